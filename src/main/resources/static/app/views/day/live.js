/** @import {Progress, Route, RouteStop} from "../../api/types.js" */
/** @import {Day, PlannedDay} from "./day.js" */
import { go, replace } from "../../address.js";
import { carryOver, findProgress, reportStop } from "../../api/plans.js";
import { plusDays, wallClock } from "../../dates.js";
import { figures, numeric, section, table } from "../../ui/content.js";
import { actions, button, field, fields, input, textButton } from "../../ui/controls.js";
import { openForm } from "../../ui/dialog.js";
import { fill, h } from "../../ui/dom.js";
import { clock, count, duration, longDate, number } from "../../ui/format.js";
import { problemNotice, toast } from "../../ui/states.js";
import { openLinks } from "./links.js";
import { selectStop } from "./moves.js";
import { openPlanForm, timeShown } from "./plan-form.js";
import { detailLines, windowOf } from "./stop-details.js";

const REFRESH_MILLIS = 30_000;
const MOST_LISTED = 100;

/** How a committed day is going. While it shows the present, it keeps itself up to date. @param {PlannedDay} day */
export function liveSection(day) {
  const { depot, date, query, signal, progress } = day;
  const state = h("div", { class: "stack progress" });
  /** @param {Progress | Error | null} latest */
  function show(latest) {
    const frames = () => [...state.querySelectorAll(".table-frame")];
    const scrolled = frames().map((frame) => frame.scrollTop);
    fill(state, latest instanceof Error ? problemNotice(latest) : latest && standing(day, latest));
    frames().forEach((frame, i) => (frame.scrollTop = scrolled[i] ?? 0));
  }
  show(progress);
  if (!query.now && date >= plusDays(wallClock(depot.timeZone).date, -1)) {
    const refresh = () => document.hidden || findProgress(depot.id, date).then(show, show);
    const timer = setInterval(refresh, REFRESH_MILLIS);
    signal.addEventListener("abort", () => clearInterval(timer));
  }

  const time = input("time", query.now, { id: "as-of", "aria-label": "As of", title: "Empty is the present" });
  const accept = () => time.value !== (query.now ?? "") && replace({ now: time.value });
  time.addEventListener("blur", accept);
  time.addEventListener("keydown", ({ key }) => key === "Enter" && time.blur());
  return section(
    "On the road",
    h("label", { class: "as-of" }, query.now ? "As of" : "Now, or as of", time),
    state,
    actions(
      button("Drivers’ links", () => openLinks(day), { icon: "phone" }),
      button("Replan from now", () =>
        openPlanForm(day, "Replan the rest of the day", timeShown(day) ?? wallClock(depot.timeZone).time),
      ),
      button("Carry over", () => openCarryOver(day)),
    ),
  );
}

/** @param {PlannedDay} day @param {Progress} progress */
function standing(day, { routes }) {
  const { drivers, stops } = day;
  const all = routes.flatMap((route) => route.stops.map((stop) => ({ ...stop, driver: route.driver })));
  const having = (/** @type {string} */ status) => all.filter((stop) => stop.status === status);
  // With no report, a van that is late cannot be told from a driver who does not report.
  if (having("open").length === all.length) {
    return h(
      "p",
      { class: "muted" },
      "No stop is reported yet. Drivers report through their links, and you on a stop’s card.",
    );
  }
  const atRisk = having("open").filter((stop) => stop.atRisk);
  const troubles = [...having("failed"), ...atRisk].slice(0, MOST_LISTED).map((stop) => {
    const stored = stops.get(stop.id);
    const limit = (stored && windowOf(stored)) || "the shift";
    return [
      [textButton(stop.id, () => selectStop(day, stop.id)), detailLines({ name: stop.name })],
      drivers.tag(stop.driver),
      stop.status === "failed"
        ? [h("strong", { class: "over" }, "Failed"), h("small", {}, stop.reason ?? stored?.reason)]
        : [h("strong", {}, "At risk"), h("small", {}, `Due ${stop.eta ? clock(stop.eta) : "late"}, against ${limit}`)],
    ];
  });
  const byDriver = routes.map(({ driver, left, minutesLate, end, stops: calls }) => [
    drivers.tag(driver),
    `${number(calls.length - left)} of ${number(calls.length)}`,
    minutesLate >= 1 ? h("span", { class: "over" }, duration(minutesLate)) : "–",
    clock(end),
  ]);
  return [
    figures([
      ["Delivered", number(having("delivered").length)],
      ["Failed", number(having("failed").length)],
      ["Left", number(having("open").length)],
      ["At risk", number(atRisk.length)],
    ]),
    troubles.length > 0 && table("Stops at risk or failed", ["Stop", "Driver", "Trouble"], troubles),
    table("Progress by driver", ["Driver", numeric("Done"), numeric("Late"), numeric("Back")], byDriver),
  ];
}

/** For a driver who phones in. @param {Day} day @param {{route: Route, stop: RouteStop}} place @param {"delivered" | "failed"} status */
export function openReportForm(day, { route, stop }, status) {
  const time = input("time", timeShown(day) ?? clock(stop.serviceStart), { required: true });
  const reason = input("text", "", { maxlength: 200, placeholder: "Nobody in" });
  async function send() {
    const report = {
      id: stop.id,
      driver: stop.doneBy ?? route.driver,
      status,
      reason: reason.value.trim() || null,
      servedAt: time.value,
    };
    await reportStop(day.depot.id, day.date, report);
    toast(`Recorded as ${status}.`);
    replace({});
  }
  openForm(
    `Stop ${stop.id} ${status === "failed" ? "failed" : "is delivered"}`,
    "Record",
    send,
    fields(field("At", time), status === "failed" && field("Reason", reason)),
  );
}

/** @param {PlannedDay} day */
function openCarryOver({ depot, date }) {
  const to = input("date", plusDays(date, 1), { required: true, min: plusDays(date, 1) });
  async function carry() {
    const { added, alreadyCarried, warnings } = await carryOver(depot.id, date, to.value);
    const earlier =
      alreadyCarried.length > 0 ? ` ${count(alreadyCarried.length, "stop")} had been carried over before.` : "";
    toast(`Carried ${count(added.length, "stop")} over to ${longDate(to.value)}.${earlier}`, warnings);
    if (added.length > 0) go({ date: to.value, plan: null, now: null, stop: null, cell: null, driver: null });
  }
  openForm(
    "Carry over",
    "Carry them over",
    carry,
    h(
      "p",
      {},
      "Failed and unassigned stops join another day, with a higher priority. If you import that day’s orders later, choose “Add instead”.",
    ),
    field("To", to),
  );
}
