/** @import {CoreArea, Design, DesignHealth} from "../../api/types.js" */
/** @import {Selection} from "../../selection.js" */
/** @import {Drivers} from "../../ui/drivers.js" */
/** @import {Context} from "../view.js" */
import { facts, numeric, section, table } from "../../ui/content.js";
import { actions, button } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { cellLink, driverRows, meter } from "../../ui/driver-rows.js";
import { count, duration, number, percent } from "../../ui/format.js";
import { openReliefForm, reliefText } from "./relief.js";

/** A busy day is this many standard deviations above the mean: about one day in forty is busier. */
const BUSY = 2;
/** Above this chance of passing its shift, a core area is called out in words. */
const RISKY = 0.05;

/** @param {CoreArea} core */
const busyMinutes = (core) => core.meanMinutes + BUSY * core.stdDevMinutes;

/** Each core area's work against its driver's shift, all on one scale.
 * @param {Context} context
 * @param {Selection} selection
 * @param {Design} design
 * @param {DesignHealth} health its figures follow the present settings, where the design's are those of its making
 */
export function workloads(context, selection, design, health) {
  const { drivers } = context;
  const coreAreas = design.coreAreas.map((core) => ({
    ...(health.coreAreas.find(({ driver }) => driver === core.driver) ?? core),
    cells: core.cells,
    relief: core.relief,
  }));
  const scale = 1.03 * Math.max(...coreAreas.flatMap((core) => [core.shiftMinutes, busyMinutes(core)]));
  const rows = coreAreas.map((core) => ({
    driver: core.driver,
    figure: `${duration(core.meanMinutes)} of ${duration(core.shiftMinutes)}`,
    body: [
      meter(core.meanMinutes / scale, busyMinutes(core) / scale, core.shiftMinutes / scale),
      core.overloadProbability > RISKY &&
        h("small", { class: "over" }, `Over the shift on ${percent(core.overloadProbability)} of days`),
      Boolean(core.relief?.length) && h("small", {}, `Relief: ${reliefText(drivers, core)}`),
    ],
    details: () => [
      details(selection, core),
      actions(button("Set relief drivers", () => openReliefForm(context, design, core))),
    ],
  }));
  return section(
    "Workload against shift",
    null,
    h("p", {}, "Solid: an average day. Pale: a busy day. Upright line: the shift."),
    driverRows(drivers, selection, rows),
  );
}

/** @param {Selection} selection @param {CoreArea} core */
function details(selection, core) {
  return facts([
    ["Stops a day", number(core.meanStops, 1)],
    ["A busy day", duration(busyMinutes(core))],
    ["Over the shift", `${percent(core.overloadProbability, 1)} of days`],
    ["Shape", count(core.pieces, "piece")],
    [
      count(core.cells.length, "cell"),
      h(
        "span",
        { class: "cell-links" },
        core.cells.map((cell) => cellLink(selection, cell)),
      ),
    ],
  ]);
}

/** The routes that only busy days need, with their standing drivers. @param {Drivers} drivers @param {Design} design */
export function busyDayRoutes(drivers, { busyDayRoutes: routes = [] }) {
  const rows = routes.map(({ driver, cells, share }) => [drivers.tag(driver), number(cells.length), percent(share)]);
  return (
    rows.length > 0 &&
    section(
      "Extra routes on busy days",
      null,
      table("Extra routes", ["Driver", numeric("Cells"), numeric("Days needed")], rows),
    )
  );
}
