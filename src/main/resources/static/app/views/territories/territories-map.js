/** @import {CellArea, Design, DesignChanges, Outline} from "../../api/types.js" */
/** @import {DepotMap} from "../../map/depot-map.js" */
/** @import {Selection} from "../../selection.js" */
/** @import {Context} from "../view.js" */
import { go } from "../../address.js";
import { moveDesignCells } from "../../api/designs.js";
import { CellLayer, corners, NEUTRAL } from "../../map/cell-layer.js";
import { cellInspector, moveForm } from "../../map/inspector.js";
import { middleFirst } from "../../map/labels.js";
import { lasso } from "../../map/lasso.js";
import { keyEntry, nameLabel, paintEntry, tooltip } from "../../map/legend.js";
import { facts } from "../../ui/content.js";
import { h } from "../../ui/dom.js";
import { COLOURS } from "../../ui/drivers.js";
import { count, number } from "../../ui/format.js";

/** @typedef {{design: Design, cells: Map<string, CellArea>, outlines: Outline[], changes: DesignChanges | null}} Shown */

/** @param {{meanStops: number}} cell */
const demand = (cell) => `${number(cell.meanStops, 1)} stops a day`;

/** @param {DepotMap} map @param {Map<string, CellArea>} cells */
export function drawBareCells(map, cells) {
  map.frame(corners(map, cells));
  new CellLayer(map, cells, { describe: (cell) => tooltip(`Cell ${cell.id}`, demand(cell)) }).paint(() => NEUTRAL.open);
}

/** @param {DepotMap} map @param {Context} context @param {Selection} selection @param {Shown} shown */
export function drawTerritories(map, { depot, drivers }, selection, { design, cells, outlines, changes }) {
  const owners = new Map(design.coreAreas.flatMap(({ driver, cells: ids }) => ids.map((id) => [id, driver])));
  const flex = new Set(design.flexZone);
  const moved = new Map(changes?.movedCells.map((move) => [move.cell, move.from]));
  const status = (/** @type {string} */ id) => {
    const owner = owners.get(id);
    return owner !== undefined ? drivers.name(owner) : flex.has(id) ? "Flex zone" : "Open cell";
  };
  const before = (/** @type {string} */ id) => {
    const owner = moved.get(id);
    return typeof owner === "string" ? drivers.name(owner) : "No core area";
  };

  map.frame(corners(map, cells));
  const layer = new CellLayer(map, cells, {
    describe: (cell) =>
      tooltip(`Cell ${cell.id}`, status(cell.id), moved.has(cell.id) && `Was: ${before(cell.id)}`, demand(cell)),
    pick: (cell, withShift) => (withShift ? selection.toggleCell(cell) : selection.set({ cell })),
  });
  selection.watch(() => {
    layer.paint((id) => {
      const owner = owners.get(id);
      if (owner === undefined) return flex.has(id) ? NEUTRAL.flex : NEUTRAL.open;
      return drivers.paint(owner, selection.driver === null ? undefined : selection.driver === owner ? 0.55 : 0.1);
    });
    for (const { driver, geometry } of outlines) {
      layer.outline(geometry, { color: drivers.colour(driver), weight: driver === selection.driver ? 3 : 1.5 });
    }
    moved.forEach((_, id) => layer.outlineCell(id, { weight: 2, dashArray: "4 4" }));
    layer.highlight(selection.cells);
  });
  selection.onDriverPicked((picked) =>
    map.focusOn(layer.centres([...owners.keys()].filter((id) => owners.get(id) === picked))),
  );
  map.labels.set(
    design.coreAreas.map(({ driver, cells: ids }) => ({
      places: middleFirst(layer.centres(ids)),
      node: nameLabel(drivers.name(driver), drivers.colour(driver)),
    })),
  );
  map.setLegend(
    paintEntry({ colour: COLOURS[0], motif: "rising", tint: 0.34 }, "A driver’s core area"),
    paintEntry(NEUTRAL.flex, "Flex zone"),
    paintEntry(NEUTRAL.open, "Open cell"),
    moved.size > 0 && keyEntry(h("span", { class: "swatch dashed" }), "Moved"),
  );

  /** Offers every core area that lacks one of these cells. @param {string[]} ids @param {string} verb */
  function mover(ids, verb) {
    const targets = drivers
      .options()
      .filter(({ value }) => design.coreAreas.some(({ driver }) => driver === value))
      .concat({ value: "", label: "No core area" })
      .filter(({ value }) => ids.some((id) => (owners.get(id) ?? "") !== value));
    const move = async (/** @type {string} */ driver) =>
      go({ design: (await moveDesignCells(depot.id, design.id, ids, driver || null)).id });
    return moveForm(targets, "Makes a new design to look over. Shift-click to select more cells.", move, verb);
  }

  /** @param {CellArea} cell */
  function inspect(cell) {
    const owner = owners.get(cell.id);
    return [
      facts([
        ["Belongs to", owner === undefined ? status(cell.id) : drivers.tag(owner)],
        moved.has(cell.id) && ["Was", before(cell.id)],
        ["Demand", demand(cell)],
        ["A stop takes", `${number(cell.minutesPerStop, 1)} minutes`],
      ]),
      mover([cell.id], "Move cell"),
    ];
  }

  function inspectGroup() {
    const { group } = selection;
    if (group.length === 0) return null;
    const meanStops = group.reduce((sum, id) => sum + (cells.get(id)?.meanStops ?? 0), 0);
    const body = [
      facts([
        ["Belong to", [...new Set(group.map(status))].join(", ")],
        ["Demand", demand({ meanStops })],
      ]),
      mover(group, "Move cells"),
    ];
    return { name: "Selected cells", title: count(group.length, "cell"), body };
  }
  map.setTools(cellInspector(cells, selection, inspect, { other: inspectGroup, tools: lasso(map, cells, selection) }));
}
