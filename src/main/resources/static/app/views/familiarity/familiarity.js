/** @import {PlanReport} from "../../api/types.js" */
/** @import {Drivers} from "../../ui/drivers.js" */
/** @import {Context, Screen} from "../view.js" */
import { addressOf } from "../../address.js";
import { listLevels, readCellAreas } from "../../api/depots.js";
import { readReport } from "../../api/plans.js";
import { Selection } from "../../selection.js";
import { facts, figures, heading, section } from "../../ui/content.js";
import { linkButton } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { cellLink, driverRows, meter } from "../../ui/driver-rows.js";
import { count, duration, number, percent, shortDate } from "../../ui/format.js";
import { lineChart } from "../../ui/line-chart.js";
import { emptyState, notice } from "../../ui/states.js";
import { explain } from "../words.js";
import { drawFamiliarity } from "./familiarity-map.js";
import { Knowledge } from "./knowledge.js";

const TITLE = "Familiarity";

/** @param {Context} context @returns {Promise<Screen>} */
export async function familiarityView(context) {
  const { depot, drivers } = context;
  const [cells, levels, report] = await Promise.all([
    readCellAreas(depot.id),
    listLevels(depot.id),
    readReport(depot.id),
  ]);
  const knowledge = new Knowledge(levels.filter(({ driver }) => drivers.roster.some(({ id }) => id === driver)));
  const selection = new Selection();
  const toDay = linkButton("Plan a day", addressOf(depot.id, "day"), { kind: "primary" });
  const body =
    depot.learning.limit >= 1
      ? emptyState(
          "familiarity",
          "Learning is switched off",
          "This depot’s learning limit is 1. Set a lower one under Depot to price familiarity.",
        )
      : levels.length === 0 && report.days.length === 0
        ? emptyState(
            "familiarity",
            "Nobody knows a cell yet",
            "Drivers learn the cells they serve. Commit a plan, or import a history that names the drivers.",
            toDay,
          )
        : [totals(report, depot.id), whoKnowsWhat(drivers, selection, knowledge), byDay(report)];
  return {
    title: TITLE,
    layout: "map",
    content: [heading(TITLE, "Drivers are faster where they drove lately."), explain("cell"), body],
    draw: (map) => drawFamiliarity(map, context, selection, cells, knowledge),
  };
}

/** @param {PlanReport} report @param {string} depot */
function totals(report, depot) {
  if (report.days.length === 0) {
    return notice(
      "info",
      "No plan is committed yet.",
      h(
        "p",
        {},
        h("a", { href: addressOf(depot, "day") }, "Plan and commit a day"),
        " to see consistency and the minutes saved.",
      ),
    );
  }
  return section(
    `Over ${count(report.days.length, "committed day")}`,
    null,
    figures([
      ["Consistency", percent(report.consistency)],
      ["Time saved", duration(report.minutesSavedByFamiliarity)],
      ["Familiar stops", percent(report.familiarShare)],
    ]),
    facts([
      typeof report.twoFaces === "number" && ["Visits by a cell’s two usual drivers", percent(report.twoFaces)],
      typeof report.hourDriftMinutes === "number" && [
        "Away from a cell’s usual time by",
        duration(report.hourDriftMinutes),
      ],
    ]),
    h(
      "p",
      {},
      "Consistency is how often a cell gets its usual driver. Time saved is against strangers on the same routes, by the depot’s learning curve.",
    ),
  );
}

/** @param {PlanReport} report */
function byDay(report) {
  const days = report.days.map(({ date }) => shortDate(date));
  /** @param {string} title @param {number[]} values @param {(value: number) => string} format */
  const chart = (title, values, format) =>
    section(
      title,
      null,
      lineChart({ title, days, series: [{ name: title, values }], format, width: 360, height: 130, fromZero: true }),
    );
  return (
    days.length > 1 && [
      chart(
        "Minutes saved each day",
        report.days.map(({ summary }) => summary.minutesSavedByFamiliarity),
        number,
      ),
      chart(
        "Consistency so far",
        report.days.map(({ consistency }) => consistency),
        percent,
      ),
    ]
  );
}

/** @param {Drivers} drivers @param {Selection} selection @param {Knowledge} knowledge */
function whoKnowsWhat(drivers, selection, knowledge) {
  const most = Math.max(1, ...drivers.roster.map(({ id }) => knowledge.cellsOf(id).size));
  const rows = drivers.roster.map(({ id }) => {
    const [known, alone] = [knowledge.cellsOf(id).size, knowledge.knownOnlyBy(id)];
    const links = h(
      "span",
      { class: "cell-links" },
      alone.map((cell) => cellLink(selection, cell)),
    );
    return {
      driver: id,
      figure: `${count(known, "cell")} · ${number(alone.length)} alone`,
      body: meter(alone.length / most, known / most),
      details: () => facts([["Nobody else knows", alone.length > 0 ? links : "No cell"]]),
    };
  });
  const sole = drivers.roster.reduce((sum, { id }) => sum + knowledge.knownOnlyBy(id).length, 0);
  return section(
    "Who knows what",
    `${count(sole, "cell")} known by one driver`,
    h(
      "p",
      {},
      "Solid: cells that nobody else knows, where an absence costs most. Pick a driver to shade the map by their levels.",
    ),
    driverRows(drivers, selection, rows),
  );
}
