/** @import {Route} from "../../api/types.js" */
/** @import {PlannedDay} from "./day.js" */
import { addressOf } from "../../address.js";
import { keyEntry } from "../../map/legend.js";
import { facts, numeric, section, table } from "../../ui/content.js";
import { actions, linkButton, textButton } from "../../ui/controls.js";
import { h, svg } from "../../ui/dom.js";
import { cellLink, driverRows } from "../../ui/driver-rows.js";
import { clock, count, duration, number } from "../../ui/format.js";
import { dragStopsIn } from "./moves.js";
import { detailLines, doneText, windowOf } from "./stop-details.js";

const WIDTH = 1000;
const HOUR_MILLIS = 3_600_000;
const MOST_TICKS = 8;

/** Each kind of time has its own height and shape, so the bar reads without colour. Top and height, of 16. */
const BANDS = {
  shift: [0, 16],
  driving: [7, 2],
  serving: [2, 12],
  waiting: [5, 6],
  break: [2.5, 11],
  overtime: [14, 2],
};

/** @param {keyof typeof BANDS} kind @param {number[][]} spans from and to */
function band(kind, spans) {
  const [top, height] = BANDS[kind];
  const d = spans
    .filter(([from, to]) => to > from)
    .map(([from, to]) => `M${from.toFixed(1)} ${top}H${to.toFixed(1)}v${height}H${from.toFixed(1)}z`);
  return d.length > 0 && svg("path", { class: `time-${kind}`, d: d.join("") });
}

/** @param {(SVGElement | false)[]} bands */
function bar(...bands) {
  return svg(
    "svg",
    { class: "timeline", viewBox: `0 0 ${WIDTH} 16`, preserveAspectRatio: "none", "aria-hidden": "true" },
    bands,
  );
}

/** @param {Route} route @param {(time: string) => number} x */
function timeline(route, x) {
  return bar(
    band("shift", [[x(route.shiftStart), x(route.shiftEnd)]]),
    band("driving", [[x(route.departure), x(route.end)]]),
    band(
      "waiting",
      route.stops.map((stop) => [x(stop.arrival), x(stop.serviceStart)]),
    ),
    band(
      "serving",
      route.stops.map((stop) => [x(stop.serviceStart), x(stop.serviceEnd)]),
    ),
    band("break", route.breakStart && route.breakEnd ? [[x(route.breakStart), x(route.breakEnd)]] : []),
    band("overtime", [[x(route.shiftEnd), x(route.end)]]),
  );
}

/** Whole hours of the depot's clock. @param {string[]} times in order @param {(millis: number) => number} share */
function axis(times, share) {
  const [first, last] = [Date.parse(times[0]), Date.parse(times[times.length - 1])];
  const offset = (/** @type {string} */ time) =>
    Date.parse(`${time.slice(0, 16)}Z`) - Math.floor(Date.parse(time) / 60_000) * 60_000;
  const step = HOUR_MILLIS * Math.max(1, Math.ceil((last - first) / HOUR_MILLIS / MOST_TICKS));
  const start = Math.ceil((first + offset(times[0])) / HOUR_MILLIS) * HOUR_MILLIS - offset(times[0]);
  const ticks = [];
  for (let at = start; share(at) < 0.92; at += step) {
    // The offset is that of the last known time, which follows the clocks when they change.
    const known = times.findLast((time) => Date.parse(time) <= at) ?? times[0];
    ticks.push(h("span", { "--at": `${100 * share(at)}%` }, clock(new Date(at + offset(known)).toISOString())));
  }
  return h("div", { class: "time-axis", "aria-hidden": "true" }, ticks);
}

/** A timeline for each driver, on one clock. @param {PlannedDay} day */
export function timelines(day) {
  const { plan, selection } = day;
  const times = plan.routes
    .flatMap((route) => [route.shiftStart, route.shiftEnd, route.end, ...route.stops.map((stop) => stop.arrival)])
    .map((time) => ({ time, millis: Date.parse(time) }))
    .sort((a, b) => a.millis - b.millis);
  const [first, last] = [times[0].millis, times[times.length - 1].millis];
  const share = (/** @type {number} */ millis) => (millis - first) / Math.max(last - first, 1);
  const rows = plan.routes.map((route) => ({
    driver: route.driver,
    figure: [
      route.overtimeMinutes >= 0.5 && h("span", { class: "over" }, `${duration(route.overtimeMinutes)} over · `),
      `${count(route.stops.length, "stop")} · ${clock(route.departure)}–${clock(route.end)}`,
    ],
    body: timeline(route, (time) => WIDTH * share(Date.parse(time))),
    details: () => details(day, route),
  }));
  const sample = (/** @type {keyof typeof BANDS} */ kind, /** @type {string} */ label) =>
    keyEntry(bar(band(kind, [[0, WIDTH]])), label);
  const key = h(
    "span",
    { class: "key" },
    sample("serving", "At stops"),
    sample("driving", "Driving"),
    plan.summary.waitingMinutes > 0 && sample("waiting", "Waiting"),
    plan.routes.some((route) => route.breakStart) && sample("break", "Break"),
    sample("shift", "Shift"),
  );
  const list = driverRows(day.drivers, selection, rows);
  dragStopsIn(day, list);
  selection.watch(() => {
    for (const row of list.querySelectorAll("tr"))
      row.classList.toggle("selected", row.dataset.stop === selection.stop);
    // Only the list scrolls, so that the panel stays where the reader left it. It is on the page by the next frame.
    requestAnimationFrame(() => {
      const row = list.querySelector("tr.selected")?.getBoundingClientRect();
      const frame = list.querySelector(".table-frame");
      const shown = frame?.getBoundingClientRect();
      if (row && shown && (row.top < shown.top || row.bottom > shown.bottom))
        frame?.scrollBy(0, row.top - shown.top - shown.height / 3);
    });
  });
  return section(
    "Routes",
    key,
    axis(
      times.map(({ time }) => time),
      share,
    ),
    list,
  );
}

/** @param {PlannedDay} day @param {Route} route */
function details({ depot, drivers, selection, plan }, route) {
  const covered = plan.covers.filter(({ driver }) => driver === route.driver).map(({ owner }) => drivers.name(owner));
  const stops = route.stops.map((stop, i) => [
    i + 1,
    [
      textButton(stop.id, () => selection.set({ stop: stop.id })),
      detailLines(stop),
      h(
        "small",
        {},
        [i > 0 && stop.trip !== route.stops[i - 1].trip && "After reloading", doneText(stop, drivers)]
          .filter(Boolean)
          .join(" · "),
      ),
    ],
    stop.cell !== null && cellLink(selection, stop.cell),
    windowOf(stop),
    [
      clock(stop.serviceStart),
      (stop.lateMinutes ?? 0) >= 0.5 && h("small", { class: "over" }, `${duration(stop.lateMinutes ?? 0)} late`),
    ],
  ]);
  const list = table("Stops in order", ["No.", "Stop", "Cell", "Window", numeric("At")], stops);
  list.querySelectorAll("tbody tr").forEach((row, i) => {
    row.setAttribute("data-stop", route.stops[i].id);
    row.setAttribute("draggable", String(!plan.stale && !route.stops[i].done));
  });
  return [
    facts([
      ["Route", `${duration(route.durationMinutes)}, ${number(route.distanceKm, 1)} km`],
      route.capacity !== null && ["Load", `${number(route.load)} of ${number(route.capacity)}`],
      route.reloads !== undefined && ["Reloads at", route.reloads.map(({ arrival }) => clock(arrival)).join(", ")],
      route.endEarliest && route.endLatest
        ? ["Likely back", `${clock(route.endEarliest)}–${clock(route.endLatest)}`]
        : false,
      ["Familiarity saves", duration(route.minutesSavedByFamiliarity)],
      covered.length > 0 && ["Covers for", covered.join(", ")],
    ]),
    actions(
      linkButton("Driver’s sheet", addressOf(depot.id, "sheet", { plan: plan.id, driver: route.driver }), {
        icon: "print",
      }),
      !plan.stale && h("small", { class: "muted" }, "Drag a stop to another position, or onto another driver."),
    ),
    list,
  ];
}
