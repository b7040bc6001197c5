/** @import {Measures, Run, Simulation} from "../../api/types.js" */
import { currentAddress, remember } from "../../address.js";
import { card, numeric, table } from "../../ui/content.js";
import { select } from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";
import { count, number, percent, shortDate, signed } from "../../ui/format.js";
import { lineChart, seriesKey } from "../../ui/line-chart.js";
import { warningNotice } from "../../ui/states.js";
import { POLICIES } from "../policies.js";

/** @typedef {(day: Measures, baseline: Measures) => number} Measure */

/** What the chart can show. Days differ more than policies do, so the first takes the day's size out.
 * @type {Record<string, {label: string, of: Measure, format: (value: number) => string}>}
 */
const CHARTS = {
  relative: {
    label: "Minutes against the baseline",
    of: (day, baseline) => extraTime(day, baseline),
    format: (value) => `${signed(value, 1)}%`,
  },
  minutes: { label: "Minutes", of: (day) => day.durationMinutes, format: (value) => number(value) },
  drivers: { label: "Drivers", of: (day) => day.drivers, format: (value) => number(value, 1) },
  km: { label: "Kilometres", of: (day) => day.distanceKm, format: (value) => number(value) },
  consistency: { label: "Consistency so far", of: (day) => day.consistency, format: (value) => percent(value) },
  familiar: {
    label: "Stops with a familiar driver",
    of: (day) => day.familiarShare,
    format: (value) => percent(value),
  },
};

/** In percent. @type {Measure} */
function extraTime(measures, baseline) {
  return baseline.durationMinutes > 0 ? 100 * (measures.durationMinutes / baseline.durationMinutes - 1) : 0;
}

/** @param {{policy: string, improve: boolean}} run */
export function runName({ policy, improve }) {
  return `${POLICIES[policy].name}${improve || policy === "as-driven" ? "" : ", no search"}`;
}

/** @param {Simulation} simulation @param {string} subject */
export function results({ runs, warnings }, subject) {
  const baseline =
    runs.find(({ policy }) => policy === "as-driven") ?? runs.find(({ policy }) => policy === "no-core") ?? runs[0];
  const leftOut = runs.some((run) => run.unassigned > 0);
  const rows = runs.map((run, index) => [
    [h("strong", {}, seriesKey(index, runName(run))), h("small", {}, POLICIES[run.policy].meaning)],
    number(run.drivers, 1),
    number(run.durationMinutes),
    run === baseline
      ? h("span", { class: "muted" }, "baseline")
      : h("strong", {}, `${signed(extraTime(run, baseline), 1)}%`),
    number(run.distanceKm),
    percent(run.consistency),
    ...(leftOut ? [number(run.unassigned, 1)] : []),
  ]);
  const columns = ["Drivers", "Minutes", "Change", "km", "Consistency", ...(leftOut ? ["Unassigned stops"] : [])];
  return [
    card(
      "Policies side by side",
      `${subject}. Daily means over ${count(baseline.days, "day")}; the gains rest on the learning curve assumed.`,
      warningNotice(warnings),
      table("Policies", ["Policy", ...columns.map(numeric)], rows),
    ),
    byDay(runs, baseline),
  ];
}

/** @param {Run[]} runs @param {Run} baseline */
function byDay(runs, baseline) {
  const days = baseline.daily.map(({ day, date }) => (date ? shortDate(date) : `Day ${day}`));
  const plot = h("div");
  function show() {
    const { label, of, format } = CHARTS[picker.value];
    const series = runs.map((run) => ({
      name: runName(run),
      values: run.daily.map((day, i) => of(day, baseline.daily[i])),
    }));
    fill(plot, lineChart({ title: `${label}, by day`, days, series, format, width: 760, height: 220 }));
  }
  const options = Object.entries(CHARTS).map(([value, { label }]) => ({ value, label }));
  const picker = select(options, currentAddress().query.chart ?? null, {
    "aria-label": "Measure",
    onchange: (/** @type {string} */ chart) => {
      remember({ chart });
      show();
    },
  });
  show();
  return h(
    "section",
    { class: "card stack", "aria-label": "By day" },
    h("header", { class: "with-picker" }, h("h2", {}, "By day"), picker),
    plot,
  );
}
