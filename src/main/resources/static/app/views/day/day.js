/** @import {CellArea, DayEntry, Depot, PlanEntry, Stop} from "../../api/types.js" */
/** @import {Context, Screen} from "../view.js" */
import { addressOf, remember, replace } from "../../address.js";
import { listDays, listStops, readCellAreas } from "../../api/depots.js";
import { resultId } from "../../api/jobs.js";
import { listPlans, readPlan, readRoadPaths } from "../../api/plans.js";
import { Selection } from "../../selection.js";
import { figures, heading, section, table } from "../../ui/content.js";
import { actions, button, linkButton } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { count, longDate, number } from "../../ui/format.js";
import { importZone, openImport } from "../../ui/import-dialog.js";
import { jobCard } from "../../ui/job-card.js";
import { emptyState, notice } from "../../ui/states.js";
import { stopsImport } from "../depot/imports.js";
import { datePicker, isDate } from "./date-picker.js";
import { drawPlan, drawStops, isLocated } from "./day-map.js";
import { planForm } from "./plan-form.js";
import { planPanel } from "./plan-panel.js";
import { detailLines } from "./stop-details.js";

const TITLE = "The day";

/** @param {Context} context @returns {Promise<Screen>} */
export async function dayView(context) {
  const { depot, query, signal } = context;
  const days = await listDays(depot.id);
  const date = query.date && isDate(query.date) ? query.date : dayToPlan(depot, days);
  signal.throwIfAborted();
  remember({ date });
  const [cells, entries] = await Promise.all([readCellAreas(depot.id), listPlans(depot.id, date)]);
  const top = heading(TITLE, longDate(date), datePicker(date));
  const id = query.plan ?? preferred(entries);
  if (!id) return unplanned(context, date, cells, top);

  const plan = await readPlan(depot.id, id);
  const onRoads = depot.travel.model !== "straight-line";
  const paths = onRoads ? await readRoadPaths(depot.id, id).catch(() => null) : null;
  const selection = new Selection();
  const content = [
    top,
    planJob(context),
    onRoads &&
      !paths &&
      notice(
        "warning",
        null,
        "The roads could not be loaded, so routes are drawn as straight lines. Reload to try again.",
      ),
    planPanel(context, selection, plan, entries),
  ];
  return {
    title: TITLE,
    layout: "wide-map",
    content,
    draw: (map) => drawPlan(map, context, selection, { plan, cells, paths }),
  };
}

/** Today if it has stops; else the newest day if it still awaits its routes; else today. @param {Depot} depot @param {DayEntry[]} days */
function dayToPlan(depot, days) {
  const date = today(depot.timeZone);
  return days.some((day) => day.date === date) || days.length === 0 || days[0].recorded ? date : days[0].date;
}

/** @param {string} timeZone */
function today(timeZone) {
  // Swedish writes dates in the ISO order. The service knows zone names, such as UTC+2, that browsers refuse.
  try {
    return new Date().toLocaleDateString("sv", { timeZone });
  } catch {
    return new Date().toLocaleDateString("sv");
  }
}

/** @param {PlanEntry[]} entries newest first */
function preferred(entries) {
  return (entries.find(({ status }) => status === "committed") ?? entries.at(0))?.id;
}

/** @param {Context} context */
function planJob({ query, signal }) {
  if (!query.job) return null;
  return jobCard(query.job, signal, {
    title: "Planning routes",
    canFinishEarly: true,
    onSuccess: (job) => replace({ job: null, plan: resultId(job), driver: null }),
  });
}

/** @param {Context} context @param {string} date @param {Map<string, CellArea>} cells @param {Node} top @returns {Promise<Screen>} */
async function unplanned(context, date, cells, top) {
  const stops = await listStops(context.depot.id, date);
  const body =
    stops.length > 0
      ? readyToPlan(context, date, stops)
      : [
          emptyState("route", "No stops for this day yet", "Import them to plan the routes, or pick another date."),
          importZone(stopsImport(context.depot.id, date)),
        ];
  return {
    title: TITLE,
    layout: "wide-map",
    content: [top, body],
    draw: (map) => drawStops(map, context.depot, cells, stops),
  };
}

/** @param {Context} context @param {string} date @param {Stop[]} stops */
function readyToPlan(context, date, stops) {
  const { depot, drivers } = context;
  const step =
    drivers.roster.length > 0
      ? section("Plan the routes", null, planForm(context, date, null))
      : emptyState(
          "familiarity",
          "Add your drivers",
          "Nobody is on the roster, so these stops cannot be planned yet.",
          linkButton("Add drivers", addressOf(depot.id, "depot"), { kind: "primary" }),
        );
  return [
    figures([
      ["Stops", number(stops.length)],
      ["Cells", number(new Set(stops.flatMap((stop) => stop.cell ?? [])).size)],
      ["With a window", number(stops.filter((stop) => stop.windowStart || stop.windowEnd).length)],
      ["On the roster", number(drivers.roster.length)],
    ]),
    unlocated(stops.filter((stop) => !isLocated(stop))),
    planJob(context) ?? [
      actions(button("Replace stops", () => openImport(stopsImport(depot.id, date)), { icon: "upload" })),
      step,
    ],
  ];
}

/** @param {Stop[]} stops */
function unlocated(stops) {
  return (
    stops.length > 0 &&
    notice(
      "warning",
      `No place yet for ${count(stops.length, "stop")}`,
      h("p", {}, "An address that is not found stays unassigned, and the other stops are planned."),
      table(
        "Stops without a place",
        ["Stop", "Deliver to"],
        stops.map((stop) => [stop.id, detailLines(stop)]),
      ),
    )
  );
}
