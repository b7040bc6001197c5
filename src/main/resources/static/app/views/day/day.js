/** @import {CellArea, DayEntry, Depot, Plan, PlanEntry, Progress, Stop} from "../../api/types.js" */
/** @import {Context, Screen} from "../view.js" */
import { addressOf, go, remember, replace } from "../../address.js";
import { listDays, listStops, readCellAreas } from "../../api/depots.js";
import { resultId } from "../../api/jobs.js";
import { findProgress, listPlans, readPlan, readRoadPaths } from "../../api/plans.js";
import { isDate, wallClock } from "../../dates.js";
import { Selection } from "../../selection.js";
import { figures, heading, section, table } from "../../ui/content.js";
import { button, linkButton, textButton } from "../../ui/controls.js";
import { datePicker, shownDate } from "../../ui/date-picker.js";
import { h } from "../../ui/dom.js";
import { count, longDate, number } from "../../ui/format.js";
import { importZone } from "../../ui/import-dialog.js";
import { jobCard } from "../../ui/job-card.js";
import { emptyState, notice } from "../../ui/states.js";
import { stopsImport } from "../depot/imports.js";
import { drawPlan, drawStops } from "./day-map.js";
import { onDuty } from "./duty.js";
import { planForm } from "./plan-form.js";
import { planPanel } from "./plan-panel.js";
import { detailLines, isLocated } from "./stop-details.js";
import { openStopForm } from "./stop-form.js";
import { stopTools } from "./stop-search.js";

/**
 * What the parts of this view share.
 *
 * @typedef {Context & {date: string, stops: Map<string, Stop>, cells: Map<string, CellArea>, selection: Selection,
 *   entries: PlanEntry[], plan: Plan | null}} Day `stops` are the day's as they are now, whatever the plan holds
 * @typedef {Day & {plan: Plan, progress: Progress | Error | null}} PlannedDay with progress if the plan is committed
 */

const TITLE = "The day";

/** @param {Context} context @returns {Promise<Screen>} */
export async function dayView(context) {
  const { depot, query, signal } = context;
  const date = query.date && isDate(query.date) ? query.date : dayToPlan(depot, await listDays(depot.id));
  signal.throwIfAborted();
  remember({ date });
  const [cells, entries, list] = await Promise.all([
    readCellAreas(depot.id),
    listPlans(depot.id, date),
    listStops(depot.id, date),
  ]);
  const stops = new Map(list.map((stop) => [stop.id, stop]));
  const day = { ...context, date, stops, cells, entries, selection: new Selection(), plan: null };
  const open = (/** @type {string} */ chosen) =>
    go({ date: chosen, plan: null, job: null, cell: null, stop: null, now: null });
  const top = heading(TITLE, longDate(date), datePicker(date, { label: "Date", unit: "day", days: 1 }, open));
  const id = query.plan ?? preferred(entries);
  if (id) return planned(day, await readPlan(depot.id, id), top);

  const empty = [
    emptyState("route", "No stops for this day yet", "Import them to plan the routes, or pick another date."),
    importZone(() => stopsImport(shownDate() ?? date)),
    h(
      "div",
      { class: "centred" },
      button("Add a stop", () => openStopForm(day, null), { kind: "quiet", icon: "plus" }),
    ),
  ];
  const content = [top, stops.size > 0 ? readyToPlan(day) : empty];
  return { title: TITLE, layout: "wide-map", content, draw: (map) => drawStops(map, day) };
}

/** @param {Day} unplanned @param {Plan} plan @param {Node} top @returns {Promise<Screen>} */
async function planned(unplanned, plan, top) {
  const { depot, date, query } = unplanned;
  const onRoads = depot.travel.model !== "straight-line";
  const [paths, progress] = await Promise.all([
    onRoads ? readRoadPaths(depot.id, plan.id).catch(() => null) : null,
    plan.status === "committed"
      ? findProgress(depot.id, date, query.now).catch((/** @type {Error} */ error) => error)
      : null,
  ]);
  const day = { ...unplanned, plan, progress };
  const content = [
    top,
    stopTools(day),
    planJob(day),
    onRoads &&
      !paths &&
      notice(
        "warning",
        null,
        "The roads could not be loaded, so routes are drawn as straight lines. Reload to try again.",
      ),
    planPanel(day),
  ];
  return { title: TITLE, layout: "wide-map", content, draw: (map) => drawPlan(map, day, paths) };
}

/** Today if it has stops; else the newest day if it still awaits its routes; else today. @param {Depot} depot @param {DayEntry[]} days */
function dayToPlan(depot, days) {
  const { date } = wallClock(depot.timeZone);
  return days.some((day) => day.date === date) || days.length === 0 || days[0].recorded ? date : days[0].date;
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

/** @param {Day} day */
function readyToPlan(day) {
  const { depot, drivers } = day;
  const stops = [...day.stops.values()];
  const step =
    drivers.roster.length > 0
      ? section("Plan the routes", null, planForm(day))
      : emptyState(
          "van",
          "Add your drivers",
          "Nobody is on the roster, so these stops cannot be planned yet.",
          linkButton("Add drivers", addressOf(depot.id, "drivers"), { kind: "primary" }),
        );
  return [
    stopTools(day),
    figures([
      ["Stops", number(stops.length)],
      ["With a window", number(stops.filter((stop) => stop.windowStart || stop.windowEnd || stop.windows).length)],
      ["Drivers on duty", number(onDuty(day).length)],
    ]),
    unlocated(
      day.selection,
      stops.filter((stop) => !isLocated(stop)),
    ),
    planJob(day) ?? step,
  ];
}

/** @param {Selection} selection @param {Stop[]} stops */
function unlocated(selection, stops) {
  return (
    stops.length > 0 &&
    notice(
      "warning",
      `No place yet for ${count(stops.length, "stop")}`,
      h("p", {}, "Until it has one, such a stop gets no route. The others are planned all the same."),
      table(
        "Stops without a place",
        ["Stop", "Deliver to", ""],
        stops.map((stop) => [
          stop.id,
          detailLines(stop),
          textButton("Place it", () => selection.set({ stop: stop.id })),
        ]),
      ),
    )
  );
}
