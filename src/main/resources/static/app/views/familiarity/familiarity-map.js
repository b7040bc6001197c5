/** @import {CellArea} from "../../api/types.js" */
/** @import {DepotMap} from "../../map/depot-map.js" */
/** @import {Selection} from "../../selection.js" */
/** @import {Drivers} from "../../ui/drivers.js" */
/** @import {Context} from "../view.js" */
/** @import {Knowledge} from "./knowledge.js" */
import { CellLayer, corners, NEUTRAL } from "../../map/cell-layer.js";
import { cellInspector } from "../../map/inspector.js";
import { middleFirst } from "../../map/labels.js";
import { keyEntry, nameLabel, paintEntry, tooltip } from "../../map/legend.js";
import { numeric, table } from "../../ui/content.js";
import { h } from "../../ui/dom.js";
import { COLOURS } from "../../ui/drivers.js";
import { percent } from "../../ui/format.js";

/** Equal steps from a stranger's time to the learning limit. They differ in lightness, so they need no hue. */
const TINTS = [0.12, 0.3, 0.5, 0.76];

/** @param {number} level */
const saving = (level) => percent(1 - level, 1);

/** @param {DepotMap} map @param {Context} context @param {Selection} selection @param {Map<string, CellArea>} cells @param {Knowledge} knowledge */
export function drawFamiliarity(map, { depot, drivers }, selection, cells, knowledge) {
  map.frame(corners(map, cells));
  const layer = new CellLayer(map, cells, {
    describe: ({ id }) =>
      tooltip(
        `Cell ${id}`,
        ...knowledge.knowers(id).map(({ driver, level }) => `${drivers.name(driver)}: ${saving(level)} less time`),
      ),
    pick: (cell) => selection.set({ cell }),
  });
  selection.watch(() => {
    const { driver } = selection;
    if (driver === null) showSoleKnowers(map, layer, drivers, knowledge);
    else showLevels(map, layer, drivers, knowledge, driver, depot.learning.limit);
    layer.highlight(selection.cells);
    map.labels.set(
      (driver === null ? drivers.roster.map(({ id }) => id) : [driver]).map((id) => ({
        places: middleFirst(
          layer.centres(driver === null ? knowledge.knownOnlyBy(id) : [...knowledge.cellsOf(id).keys()]),
        ),
        node: nameLabel(drivers.name(id), drivers.colour(id)),
      })),
    );
  });
  selection.onDriverPicked((picked) => map.focusOn(layer.centres([...knowledge.cellsOf(picked).keys()])));
  map.setTools(
    cellInspector(cells, selection, ({ id }) => {
      const rows = knowledge.knowers(id).map(({ driver, level }) => [drivers.tag(driver), saving(level)]);
      return rows.length > 0
        ? table("Who knows it", ["Driver", numeric("Less time")], rows)
        : h("p", { class: "muted" }, "Nobody on the roster knows it.");
    }),
  );
}

/** @param {DepotMap} map @param {CellLayer} layer @param {Drivers} drivers @param {Knowledge} knowledge */
function showSoleKnowers(map, layer, drivers, knowledge) {
  layer.paint((id) => {
    const knowers = knowledge.knowers(id);
    return knowers.length === 1 ? drivers.paint(knowers[0].driver) : knowers.length > 1 ? NEUTRAL.grey : NEUTRAL.open;
  });
  map.setLegend(
    paintEntry({ colour: COLOURS[0], motif: "rising", tint: 0.34 }, "Only one driver knows it"),
    paintEntry(NEUTRAL.grey, "Several do"),
    paintEntry(NEUTRAL.open, "Nobody does"),
  );
}

/** @param {DepotMap} map @param {CellLayer} layer @param {Drivers} drivers @param {Knowledge} knowledge @param {string} driver @param {number} limit */
function showLevels(map, layer, drivers, knowledge, driver, limit) {
  const step = (1 - limit) / TINTS.length;
  layer.paint((id) => {
    const level = knowledge.cellsOf(driver).get(id);
    if (level === undefined) return NEUTRAL.open;
    const shade = Math.ceil((1 - level) / step - 1e-6) - 1;
    return drivers.paint(driver, TINTS[Math.max(0, Math.min(shade, TINTS.length - 1))]);
  });
  knowledge.knownOnlyBy(driver).forEach((id) => layer.outlineCell(id, { weight: 1.5 }));
  map.setLegend(
    h("strong", {}, "Time saved, up to"),
    TINTS.map((tint, i) => paintEntry(drivers.paint(driver, tint), percent((i + 1) * step, 1))),
    paintEntry(NEUTRAL.open, "A stranger"),
    keyEntry(h("span", { class: "swatch bold" }), "Nobody else knows it"),
  );
}
