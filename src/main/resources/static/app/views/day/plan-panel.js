/** @import {Plan, PlanChanges, PlanEntry} from "../../api/types.js" */
/** @import {Selection} from "../../selection.js" */
/** @import {Drivers} from "../../ui/drivers.js" */
/** @import {Context} from "../view.js" */
import { addressOf, go, replace } from "../../address.js";
import { commitPlan, exportPlan } from "../../api/plans.js";
import { badge, figures, section, table } from "../../ui/content.js";
import { actions, button, linkButton, menu, select } from "../../ui/controls.js";
import { openDialog } from "../../ui/dialog.js";
import { h } from "../../ui/dom.js";
import { cellLink } from "../../ui/driver-rows.js";
import { count, duration, moment, number, percent, signed } from "../../ui/format.js";
import { openImport } from "../../ui/import-dialog.js";
import { notice, toast, warningNotice } from "../../ui/states.js";
import { stopsImport } from "../depot/imports.js";
import { planForm } from "./plan-form.js";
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
  "not-routed": "Not routed",
};

/** @param {Context} context @param {Selection} selection @param {Plan} plan @param {PlanEntry[]} entries */
export function planPanel(context, selection, plan, entries) {
  const { summary } = plan;
  return [
    !context.query.job && toolbar(context, plan, entries),
    plan.stale &&
      notice(
        "warning",
        "The day’s stops have changed since this plan was made.",
        "Choose Plan again to bring it up to date.",
      ),
    plan.unassigned.length > 0 && unassigned(selection, plan),
    plan.changes && changeNotice(context.drivers, plan, plan.changes),
    plan.violations.length > 0 && violations(context.drivers, plan),
    figures([
      ["Drivers", number(summary.drivers)],
      ["Stops", number(summary.stops)],
      ["Time", duration(summary.durationMinutes)],
      ["km", number(summary.distanceKm)],
      ["Familiar", percent(summary.familiarShare)],
    ]),
    warningNotice(plan.warnings),
    plan.routes.length > 0 && timelines(context, selection, plan),
  ];
}

/** @param {Context} context @param {Plan} plan @param {PlanEntry[]} entries */
function toolbar(context, plan, entries) {
  const depot = context.depot.id;
  const options = (entries.some(({ id }) => id === plan.id) ? entries : [...entries, plan]).map((entry) => ({
    value: entry.id,
    label: `${moment(entry.createdAt)} · cost ${number(entry.summary.costMinutes)} min${entry.status === "committed" ? " · committed" : ""}`,
  }));
  async function commit() {
    await commitPlan(depot, plan.id);
    toast("Committed. Later plans will know who served what.");
    replace({ plan: plan.id });
  }
  function planAgain() {
    const dialog = openDialog(
      "Plan again",
      planForm(context, plan.date, plan, () => dialog.close()),
    );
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
      button("Replace stops", () => openImport(stopsImport(depot, plan.date)), { kind: "quiet" }),
    ),
    actions(
      plan.status !== "committed" && button("Commit", commit, { kind: "primary", icon: "check", disabled: plan.stale }),
      button("Plan again", planAgain),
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

/** @param {Selection} selection @param {Plan} plan */
function unassigned(selection, plan) {
  const rows = plan.unassigned.map((stop) => [
    [stop.id, detailLines(stop), stop.cell !== null && h("small", {}, cellLink(selection, stop.cell))],
    [h("strong", {}, REASONS[stop.reason] ?? stop.reason), h("small", {}, stop.message)],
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

/** @param {Drivers} drivers @param {Plan} plan @param {PlanChanges} changes */
function changeNotice(drivers, plan, changes) {
  const takers = new Set(changes.moved.map(({ to }) => to));
  const [taker] = takers;
  const moved = `${count(changes.moved.length, "stop")} moved${takers.size === 1 && taker !== null ? ` to ${drivers.name(taker)}` : ""}`;
  const parts = [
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
    h(
      "button",
      { type: "button", class: "link", onclick: () => go({ plan: plan.origin.basedOn }) },
      "Back to the plan before",
    ),
  );
}

/** @param {Drivers} drivers @param {Plan} plan */
function violations(drivers, plan) {
  const rows = plan.violations.map(({ driver, message }) => [drivers.tag(driver), message]);
  return notice(
    "error",
    `This plan breaks ${count(rows.length, "limit")}. Move a cell away, or go back.`,
    table("Limits broken", ["Driver", "Limit"], rows),
  );
}
