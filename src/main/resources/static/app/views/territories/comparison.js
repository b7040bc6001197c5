/** @import {Design, DesignChanges} from "../../api/types.js" */
/** @import {Selection} from "../../selection.js" */
/** @import {Drivers} from "../../ui/drivers.js" */
import { numeric, section, table } from "../../ui/content.js";
import { h } from "../../ui/dom.js";
import { cellLink } from "../../ui/driver-rows.js";
import { count, number, percent, signed } from "../../ui/format.js";
import { notice } from "../../ui/states.js";

/**
 * Who gains and loses what if this design replaces the active one.
 *
 * @param {Drivers} drivers
 * @param {Selection} selection
 * @param {DesignChanges} changes
 * @param {Design} design
 * @param {Design} active
 */
export function comparison(drivers, selection, changes, design, active) {
  const title = "Against the active design";
  const moved = changes.movedCells;
  if (moved.length === 0) return section(title, null, notice("info", null, "Every cell keeps its driver."));

  const minutes = (/** @type {Design} */ of, /** @type {string} */ driver) =>
    of.coreAreas.find((core) => core.driver === driver)?.meanMinutes ?? 0;
  const gains = changes.drivers
    .filter(({ gainedCells, lostCells }) => gainedCells.length + lostCells.length > 0)
    .map(({ driver, gainedCells, lostCells }) => [
      drivers.tag(driver),
      number(gainedCells.length),
      number(lostCells.length),
      signed(minutes(design, driver) - minutes(active, driver)),
    ]);
  const owner = (/** @type {string | null} */ driver) => (driver === null ? "No core area" : drivers.name(driver));
  return section(
    title,
    null,
    notice(
      "info",
      `${count(moved.length, "cell")} moved, with ${percent(changes.movedShare, 1)} of the stops`,
      `Expected work: ${signed(design.objectiveMinutes - active.objectiveMinutes, 1)} minutes a day.`,
    ),
    table(
      "Gains and losses",
      ["Driver", numeric("Cells gained"), numeric("Cells lost"), numeric("Minutes a day")],
      gains,
    ),
    h(
      "details",
      {},
      h("summary", { class: "muted" }, "Which cells"),
      table(
        "Moved cells",
        ["Cell", "From", "To"],
        moved.map(({ cell, from, to }) => [cellLink(selection, cell), owner(from), owner(to)]),
      ),
    ),
  );
}
