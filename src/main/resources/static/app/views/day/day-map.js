/** @import {Plan, Point, Route, Stop} from "../../api/types.js" */
/** @import {DepotMap} from "../../map/depot-map.js" */
/** @import {Drivers} from "../../ui/drivers.js" */
/** @import {Day, PlannedDay} from "./day.js" */
import { CellLayer, corners, NEUTRAL } from "../../map/cell-layer.js";
import { cellInspector } from "../../map/inspector.js";
import { middleFirst, pin } from "../../map/labels.js";
import { keyEntry, mark, nameLabel, tooltip } from "../../map/legend.js";
import { RouteLayer } from "../../map/route-layer.js";
import { facts } from "../../ui/content.js";
import { h } from "../../ui/dom.js";
import { clock, count, number } from "../../ui/format.js";
import { reworded } from "../../ui/wording.js";
import { explain } from "../words.js";
import { cellCard } from "./cards.js";
import { detailLines, doneText, isLocated, windowOf } from "./stop-details.js";
import { stopMarker } from "./stop-marker.js";

const ALERT = "#a3281f";
const UNROUTED = "#3f505a";
/** Beyond this many, stops that need attention are only dots on the canvas: an element for each would slow the map. */
const MOST_MARKS = 60;

/** @param {DepotMap} map @param {Day} day @param {(Stop & Point)[]} stops */
function drawUnrouted(map, { selection }, stops) {
  new RouteLayer(map, stops, {
    colour: UNROUTED,
    describe: (stop) => tooltip(`Stop ${stop.id}`, ...detailLines(stop), stop.cell && `Cell ${stop.cell}`),
    pick: ({ id }) => selection.set({ stop: id }),
  });
}

/** Marks these stops, and answers the mark's entry in the legend.
 * @param {DepotMap} map
 * @param {Point[]} stops
 * @param {string} sign
 * @param {string} colour
 * @param {string} meaning
 */
function flag(map, stops, sign, colour, meaning) {
  stops.slice(0, MOST_MARKS).forEach((stop) => map.add(pin(map.at(stop), mark(sign, colour), 500)));
  return stops.length > 0 && keyEntry(mark(sign, colour), meaning);
}

/** @param {DepotMap} map @param {Day} day */
export function drawStops(map, day) {
  const { depot, cells, selection } = day;
  const stops = [...day.stops.values()].filter(isLocated);
  // A failed geocode, far beyond any shift's drive, must not shrink the real stops to a point.
  const reachMetres = (1000 * depot.travel.speedKmh * depot.shiftMinutes) / 60;
  const near = stops.filter((stop) => map.metresFromDepot(stop) < reachMetres).map((stop) => map.at(stop));
  map.frame(near.length > 0 ? near : corners(map, cells));
  const layer = new CellLayer(map, cells, { describe: (cell) => tooltip(`Cell ${cell.id}`) });
  drawUnrouted(map, day, stops);
  selection.watch(() => {
    layer.paint(() => NEUTRAL.open);
    layer.highlight(selection.cells);
  });
  const describe = (/** @type {{id: string}} */ { id }) => [
    explain("cell"),
    facts([["Stops", number(stops.filter(({ cell }) => cell === id).length)]]),
  ];
  map.setTools(cellInspector(cells, selection, describe, { other: stopMarker(map, day) }));
}

/** By cell, how many of its stops each driver serves. @param {Plan} plan */
function serversByCell(plan) {
  /** @type {Map<string | null, Map<string, number>>} */
  const byCell = new Map();
  for (const { driver, stops } of plan.routes) {
    for (const { cell } of stops) {
      const servers = byCell.get(cell) ?? new Map();
      byCell.set(cell, servers.set(driver, (servers.get(driver) ?? 0) + 1));
    }
  }
  return (/** @type {string} */ cell) => [...(byCell.get(cell) ?? [])].sort((a, b) => b[1] - a[1]);
}

/** The places of a route in order, with the depot between its trips. @param {Plan} plan @param {Route} route */
function straightPath({ depotLocation }, { stops, startLocation, endLocation, returns }) {
  const calls = stops.flatMap((stop, i) => (i > 0 && stop.trip !== stops[i - 1].trip ? [depotLocation, stop] : [stop]));
  const end = returns === false ? stops.at(-1) : endLocation;
  return [startLocation ?? depotLocation, ...calls, end ?? depotLocation];
}

/** @param {DepotMap} map @param {PlannedDay} day @param {Map<string, Point[]> | null} paths on roads, by driver */
export function drawPlan(map, day, paths) {
  const { drivers, selection, plan, cells } = day;
  const servers = serversByCell(plan);
  const pick = (/** @type {{id: string}} */ { id }) => selection.set({ stop: id });
  const routed = plan.routes.flatMap((route) => route.stops);
  map.frame(routed.map((stop) => map.at(stop)));
  const layer = new CellLayer(map, cells, {
    describe: ({ id }) =>
      tooltip(
        `Cell ${id}`,
        ...servers(id).map(([driver, stops]) => `${drivers.name(driver)}: ${count(stops, "stop")}`),
      ),
    pick: (cell) => selection.set({ cell }),
  });
  const routes = plan.routes.map((route) => {
    const drawn = new RouteLayer(map, route.stops, {
      colour: drivers.colour(route.driver),
      describe: (stop, i) =>
        tooltip(
          `Stop ${stop.id}`,
          ...detailLines(stop),
          doneText(stop, drivers),
          `${drivers.name(route.driver)}, no. ${i + 1}, at ${clock(stop.serviceStart)}`,
          stop.cell && `Cell ${stop.cell}`,
          windowOf(stop),
        ),
      pick,
    });
    const road = paths?.get(route.driver);
    drawn.drive(
      map,
      (road ?? straightPath(plan, route)).map((point) => map.at(point)),
      !road,
    );
    return { route, drawn };
  });
  const unassigned = plan.unassigned.filter(isLocated);
  new RouteLayer(map, unassigned, {
    colour: ALERT,
    describe: (stop) => tooltip(`Stop ${stop.id}`, ...detailLines(stop), reworded(stop.message)),
    pick,
  });
  const known = new Set([...routed, ...plan.unassigned].map(({ id }) => id));
  const present = [...day.stops.values()].filter(isLocated);
  const added = present.filter(({ id }) => !known.has(id));
  drawUnrouted(map, day, added);

  selection.watch(() => {
    const chosen = plan.routes.find(({ driver }) => driver === selection.driver);
    layer.paint((id) => {
      const driver = servers(id).find(([each]) => !chosen || each === chosen.driver)?.[0];
      return driver === undefined ? NEUTRAL.open : drivers.paint(driver, 0.13);
    });
    for (const { route, drawn } of routes) drawn.emphasise(!chosen ? "normal" : route === chosen ? "strong" : "faded");
    layer.highlight(selection.cells);
    map.labels.set(
      chosen ? stopNumbers(map, drivers, chosen) : plan.routes.map((route) => routeName(map, drivers, route)),
    );
  });
  map.setLegend(
    keyEntry(h("span", { class: "dot" }), "Stop"),
    !paths && keyEntry(h("span", { class: "dashes" }), "To and from the depot"),
    flag(map, unassigned, "!", ALERT, "Unassigned stop"),
    flag(map, added, "+", UNROUTED, "Added since"),
    flag(
      map,
      present.filter(({ status }) => status === "failed"),
      "×",
      ALERT,
      "Failed",
    ),
  );
  const describe = (/** @type {{id: string}} */ { id }) => cellCard(day, plan, id, servers(id));
  map.setTools(cellInspector(cells, selection, describe, { other: stopMarker(map, day) }));
  selection.onDriverPicked((picked) =>
    map.focusOn(plan.routes.find(({ driver }) => driver === picked)?.stops.map((stop) => map.at(stop)) ?? []),
  );
}

/** @param {DepotMap} map @param {Drivers} drivers @param {Route} route */
function routeName(map, drivers, { driver, stops }) {
  return {
    places: middleFirst(stops.map((stop) => map.at(stop))),
    node: nameLabel(drivers.name(driver), drivers.colour(driver)),
  };
}

/** @param {DepotMap} map @param {Drivers} drivers @param {Route} route */
function stopNumbers(map, drivers, { driver, stops }) {
  return stops.map((stop, i) => ({ places: [map.at(stop)], node: mark(i + 1, drivers.colour(driver)) }));
}
