/** @import {CellArea, Depot, MaybePoint, Plan, Point, Route, Stop} from "../../api/types.js" */
/** @import {DepotMap} from "../../map/depot-map.js" */
/** @import {Selection} from "../../selection.js" */
/** @import {Drivers} from "../../ui/drivers.js" */
/** @import {Context} from "../view.js" */
import { go } from "../../address.js";
import { movePlanCell } from "../../api/plans.js";
import { CellLayer, corners, NEUTRAL } from "../../map/cell-layer.js";
import { cellInspector, moveForm } from "../../map/inspector.js";
import { middleFirst, pin } from "../../map/labels.js";
import { keyEntry, mark, nameLabel, tooltip } from "../../map/legend.js";
import { RouteLayer } from "../../map/route-layer.js";
import { facts } from "../../ui/content.js";
import { h } from "../../ui/dom.js";
import { clock, count, number } from "../../ui/format.js";
import { windowOf } from "./sheet.js";
import { detailLines, doneText } from "./stop-details.js";

const ALERT = "#a3281f";
const UNROUTED = "#3f505a";
/** Beyond this many, unassigned stops are dots on the canvas: an element for each would slow the map. */
const MOST_MARKS = 60;

/** @template {MaybePoint} T @param {T} stop @returns {stop is T & Point} */
export const isLocated = (stop) => typeof stop.lat === "number";

/** @param {DepotMap} map @param {Depot} depot @param {Map<string, CellArea>} cells @param {Stop[]} all */
export function drawStops(map, depot, cells, all) {
  const stops = all.filter(isLocated);
  // A failed geocode, far beyond any shift's drive, must not shrink the real stops to a point.
  const reachMetres = (1000 * depot.travel.speedKmh * depot.shiftMinutes) / 60;
  const near = stops.filter((stop) => map.metresFromDepot(stop) < reachMetres).map((stop) => map.at(stop));
  map.frame(near.length > 0 ? near : corners(map, cells));
  new CellLayer(map, cells, { describe: (cell) => tooltip(`Cell ${cell.id}`) }).paint(() => NEUTRAL.open);
  new RouteLayer(map, stops, {
    colour: UNROUTED,
    describe: (stop) => tooltip(`Stop ${stop.id}`, ...detailLines(stop), stop.cell && `Cell ${stop.cell}`),
  });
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

/**
 * @param {DepotMap} map
 * @param {Context} context
 * @param {Selection} selection
 * @param {{plan: Plan, cells: Map<string, CellArea>, paths: Map<string, Point[]> | null}} shown
 */
export function drawPlan(map, context, selection, { plan, cells, paths }) {
  const { drivers } = context;
  const servers = serversByCell(plan);
  const pick = (/** @type {{cell: string | null}} */ { cell }) => selection.set({ cell });
  map.frame(plan.routes.flatMap((route) => route.stops.map((stop) => map.at(stop))));
  const layer = new CellLayer(map, cells, {
    describe: ({ id }) =>
      tooltip(
        `Cell ${id}`,
        ...servers(id).map(([driver, stops]) => `${drivers.name(driver)}: ${count(stops, "stop")}`),
      ),
    pick: (cell) => pick({ cell }),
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
      (road ?? [plan.depotLocation, ...route.stops, plan.depotLocation]).map((point) => map.at(point)),
      !road,
    );
    return { route, drawn };
  });
  const unassigned = plan.unassigned.filter(isLocated);
  new RouteLayer(map, unassigned, {
    colour: ALERT,
    describe: (stop) => tooltip(`Stop ${stop.id}`, ...detailLines(stop), stop.message),
    pick,
  });
  unassigned.slice(0, MOST_MARKS).forEach((stop) => map.add(pin(map.at(stop), mark("!", ALERT), 500)));

  selection.watch(() => {
    const chosen = plan.routes.find(({ driver }) => driver === selection.driver);
    layer.paint((id) => {
      const driver = servers(id).find(([each]) => !chosen || each === chosen.driver)?.[0];
      return driver === undefined ? NEUTRAL.open : drivers.paint(driver, 0.13);
    });
    for (const { route, drawn } of routes) drawn.emphasise(!chosen ? "normal" : route === chosen ? "strong" : "faded");
    layer.highlight(selection.cell);
    map.labels.set(
      chosen ? stopNumbers(map, drivers, chosen) : plan.routes.map((route) => routeName(map, drivers, route)),
    );
  });
  selection.onDriverPicked((picked) =>
    map.focusOn(plan.routes.find(({ driver }) => driver === picked)?.stops.map((stop) => map.at(stop)) ?? []),
  );
  map.setLegend(
    keyEntry(h("span", { class: "dot" }), "Stop"),
    !paths && keyEntry(h("span", { class: "dashes" }), "To and from the depot"),
    unassigned.length > 0 && keyEntry(mark("!", ALERT), "Unassigned stop"),
  );
  map.setTools(cellInspector(cells, selection, (cell) => inspect(context, plan, cell.id, servers(cell.id))));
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

/** @param {Context} context @param {Plan} plan @param {string} cell @param {[string, number][]} servers */
function inspect({ depot, drivers }, plan, cell, servers) {
  const leftOut = plan.unassigned.filter((stop) => stop.cell === cell).length;
  const served = servers.reduce((sum, [, stops]) => sum + stops, 0);
  if (served + leftOut === 0) return h("p", { class: "muted" }, "It has no stops on this day.");
  const hasAll = (/** @type {string} */ driver) => servers[0]?.[0] === driver && servers[0][1] === served + leftOut;
  const targets = drivers
    .options()
    .filter(({ value }) => !hasAll(value) && !plan.origin.absentDrivers.includes(value))
    .map(({ value, label }) => ({
      value,
      label: plan.routes.some(({ driver }) => driver === value) ? label : `${label} (no route yet)`,
    }));
  const move = async (/** @type {string} */ driver) =>
    go({ plan: (await movePlanCell(depot.id, plan.id, cell, driver)).id });
  return [
    facts([
      served > 0 && ["Served by", servers.map(([driver]) => drivers.tag(driver))],
      ["Stops", number(served + leftOut)],
      leftOut > 0 && ["Unassigned", number(leftOut)],
    ]),
    moveForm(targets, "Makes a new draft, with its cost.", move),
  ];
}
