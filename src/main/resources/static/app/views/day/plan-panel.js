/** @import {Plan, PlanChanges} from "../../api/types.js" */
/** @import {Drivers} from "../../ui/drivers.js" */
/** @import {PlannedDay} from "./day.js" */
import { addressOf, go, replace } from "../../address.js";
import { commitPlan, exportPlan } from "../../api/plans.js";
import { badge, figures, section, table } from "../../ui/content.js";
import { actions, button, linkButton, menu, select, textButton } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { count, duration, moment, number, percent, signed } from "../../ui/format.js";
import { notice, toast, warningNotice } from "../../ui/states.js";
import { reworded } from "../../ui/wording.js";
import { liveSection } from "./live.js";
import { openPlanForm, underWayFrom, updatePlan } from "./plan-form.js";
import { detailLines } from "./stop-details.js";
import { timelines } from "./timelines.js";

const STATUS = { draft: "Draft", committed: "Committed", superseded: "Superseded" };

/** A reason's short name. Its message says what to do about it. @type {Record<string, string>} */
const REASONS = {
  "not-located": "Address not located",
  "no-road": "No road",
  "too-far": "Too far",
  "too-long": "Too long",
  "too-large": "Too large",
  "window-unreachable": "Window out of reach",
  "no-driver-suits": "No driver suits",
  "no-driver-free": "No driver free",
  "no-skill": "No driver has the skills",
  "ready-too-late": "Ready too late",
  "vans-have-left": "The vans have left",
  "on-absent-van": "On an absent driver’s van",
  "already-done": "Done by an unknown driver",
  "not-routed": "Not routed",
};

/** @param {PlannedDay} day */
export function planPanel(day) {
  const { plan, drivers, query } = day;
  const { summary } = plan;
  const inForce = day.entries.find(({ status }) => status === "committed");
  return [
    !query.job && toolbar(day),
    plan.stale &&
      !query.job &&
      notice(
        "warning",
        "The day’s stops or drivers have changed since this plan was made.",
        actions(button("Update the plan", () => updatePlan(day), { kind: "primary" })),
      ),
    inForce &&
      inForce.id !== plan.id &&
      h(
        "p",
        { class: "muted" },
        "Drivers follow ",
        textButton("the committed plan", () => go({ plan: inForce.id })),
        " until you commit this one.",
      ),
    plan.changes && plan.status === "draft" && changeNotice(drivers, plan, plan.changes),
    plan.violations.length > 0 && violations(drivers, plan),
    plan.unassigned.length > 0 && unassigned(day),
    figures([
      ["Drivers", number(summary.drivers)],
      ["Stops", number(summary.stops)],
      ["Time", duration(summary.durationMinutes)],
      ["km", number(summary.distanceKm)],
      ["Familiar", percent(summary.familiarShare)],
    ]),
    warningNotice(plan.warnings),
    day.progress && liveSection(day),
    plan.routes.length > 0 && timelines(day),
    idleDrivers(drivers, plan),
  ];
}

/** @param {PlannedDay} day */
function toolbar(day) {
  const { plan, entries } = day;
  const depot = day.depot.id;
  const listed = entries.some(({ id }) => id === plan.id) ? entries : [...entries, plan];
  const options = listed.map(({ id, status, origin, summary, createdAt }, i) => ({
    value: id,
    label: [
      `Plan ${listed.length - i}`,
      status === "committed" ? "committed" : origin.kind === "planned" ? origin.basedOn && "replanned" : "edited",
      `cost ${number(summary.costMinutes)} min`,
      moment(createdAt),
    ]
      .filter(Boolean)
      .join(" · "),
  }));
  async function commit() {
    await commitPlan(depot, plan.id);
    toast("Committed the plan.");
    replace({ plan: plan.id });
  }
  const save = (/** @type {string} */ format) => () => exportPlan(depot, plan, format);
  return h(
    "div",
    { class: "stack" },
    h(
      "div",
      { class: "plan-picker" },
      badge(STATUS[plan.status], plan.status === "committed" ? "good" : "warning"),
      options.length > 1
        ? select(options, plan.id, {
            id: "plan-picker",
            "aria-label": "Plan",
            onchange: (/** @type {string} */ id) => go({ plan: id }),
          })
        : h("span", { class: "muted" }, `Made ${moment(plan.createdAt)}`),
    ),
    actions(
      plan.status !== "committed" && button("Commit", commit, { kind: "primary", icon: "check", disabled: plan.stale }),
      button("Plan again", () => openPlanForm(day, "Plan again", underWayFrom(day))),
      menu("Export", "download", [
        ["Excel workbook", save("xlsx")],
        ["CSV", save("csv")],
        ["GPX", save("gpx")],
        ["GeoJSON", save("geojson")],
      ]),
      linkButton("Sheets", addressOf(depot, "sheet", { plan: plan.id }), { icon: "print" }),
    ),
  );
}

/** @param {PlannedDay} day */
function unassigned({ selection, plan }) {
  const rows = plan.unassigned.map((stop) => [
    [textButton(stop.id, () => selection.set({ stop: stop.id })), detailLines(stop)],
    [
      h("strong", {}, REASONS[stop.reason] ?? stop.reason.replaceAll("-", " ")),
      h(
        "small",
        {},
        stop.reason === "not-located"
          ? textButton("Place it", () => selection.set({ stop: stop.id }))
          : reworded(stop.message),
      ),
    ],
  ]);
  return section(
    "Unassigned stops",
    null,
    notice(
      "warning",
      `No route serves ${count(rows.length, "stop")}`,
      table("Unassigned stops", ["Stop", "Why"], rows),
    ),
  );
}

/** Why a driver who has a territory has no route. @param {Drivers} drivers @param {Plan} plan */
function idleDrivers(drivers, { idleDrivers: idle = [] }) {
  const rows = idle.map(({ driver, message }) => [drivers.tag(driver), reworded(message)]);
  return rows.length > 0 && section("Without a route", null, table("Drivers without a route", ["Driver", "Why"], rows));
}

/** @param {Drivers} drivers @param {Plan} plan @param {PlanChanges} changes */
function changeNotice(drivers, plan, changes) {
  const takers = new Set(changes.moved.map(({ to }) => to));
  const [taker] = takers;
  const moved = `${count(changes.moved.length, "stop")} moved${takers.size === 1 && taker !== null ? ` to ${drivers.name(taker)}` : " to another driver"}`;
  const parts = [
    changes.resequenced?.length && `${number(changes.resequenced.length)} in another order`,
    changes.retimed?.length && `${number(changes.retimed.length)} at another time`,
    changes.added.length > 0 && `${number(changes.added.length)} added`,
    changes.removed.length > 0 && `${number(changes.removed.length)} removed`,
    `time ${signed(changes.durationMinutes, 1)} min`,
    `${signed(changes.distanceKm, 1)} km`,
    changes.drivers !== 0 && `drivers ${signed(changes.drivers)}`,
  ];
  return notice(
    "info",
    `Cost change: ${signed(changes.costMinutes, 1)} min`,
    h("p", {}, [moved, ...parts].filter(Boolean).join(" · ")),
    textButton("Back to the plan before", () => go({ plan: plan.origin.basedOn })),
  );
}

/** @param {Drivers} drivers @param {Plan} plan */
function violations(drivers, plan) {
  const rows = plan.violations.map(({ driver, message }) => [drivers.tag(driver), reworded(message)]);
  return notice(
    "error",
    `This plan breaks ${count(rows.length, "limit")}. Move stops away, plan again, or go back.`,
    table("Limits broken", ["Driver", "Limit"], rows),
  );
}
