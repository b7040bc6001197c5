import { numeric, table } from "./content.js";
import { h, svg } from "./dom.js";

/**
 * @typedef {{name: string, values: number[]}} Series
 * @typedef {{title: string, days: string[], series: Series[], format: (value: number) => string,
 *   width: number, height: number, fromZero?: boolean}} Chart
 */

const MARGIN = { left: 48, right: 22, top: 10, bottom: 24 };
const COLOURS = ["#11665c", "#d9772b", "#586670", "#7459b8", "#c04a78", "#2f6fb5"];
const DASHES = ["", "7 4", "2 3", "10 3 2 3", "4 4", "14 4"];
const MARKERS = [
  "M-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0",
  "M-2.7-2.7h5.4v5.4h-5.4z",
  "M0-3.6l3.6 6.2h-7.2z",
  "M0-3.8L3.8 0 0 3.8-3.8 0z",
  "M0 3.6l3.6-6.2h-7.2z",
  "M-1-4h2v3h3v2h-3v3h-2v-3h-3v-2h3z",
];

/** Round values that enclose a range. @param {number} low @param {number} high */
function roundTicks(low, high) {
  const rough = (high - low || Math.abs(high) || 4) / 4;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.floor(low / step);
  const last = Math.max(Math.ceil(high / step), first + 1);
  return Array.from({ length: last - first + 1 }, (_, i) => (first + i) * step);
}

/** A series differs from the others in colour, dash and marker. @param {number} index @param {string} d */
function line(index, d) {
  return svg("path", {
    class: "line",
    d,
    stroke: COLOURS[index % COLOURS.length],
    "stroke-dasharray": DASHES[index % DASHES.length],
  });
}

/** @param {number} index @param {number} x @param {number} y @param {string} [title] */
function marker(index, x, y, title) {
  const shape = { d: MARKERS[index % MARKERS.length], fill: COLOURS[index % COLOURS.length] };
  return svg(
    "path",
    { class: "marker", ...shape, transform: `translate(${x} ${y})` },
    title && svg("title", {}, title),
  );
}

/** The series' line and marker beside its name. @param {number} index @param {string} name */
export function seriesKey(index, name) {
  const sample = svg(
    "svg",
    { viewBox: "0 0 34 10", "aria-hidden": "true" },
    line(index, "M0 5h34"),
    marker(index, 17, 5),
  );
  return h("span", { class: "series-key" }, sample, name);
}

/** Values by day, with the same figures as a table beneath. @param {Chart} chart */
export function lineChart({ title, days, series, format, width, height, fromZero }) {
  const all = series.flatMap(({ values }) => values);
  const ticks = roundTicks(Math.min(...all, fromZero ? 0 : Infinity), Math.max(...all));
  const [low, high] = [ticks[0], ticks[ticks.length - 1]];
  const [plotWidth, plotHeight] = [width - MARGIN.left - MARGIN.right, height - MARGIN.top - MARGIN.bottom];
  const x = (/** @type {number} */ day) => MARGIN.left + plotWidth * (days.length > 1 ? day / (days.length - 1) : 0.5);
  const y = (/** @type {number} */ value) => MARGIN.top + (plotHeight * (high - value)) / (high - low);
  const labelEvery = Math.ceil(days.length / (plotWidth / 60));

  const plot = svg(
    "svg",
    { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": title },
    ticks.map((value, i) => [
      svg("path", { class: "grid", d: `M${MARGIN.left} ${y(value)}h${plotWidth}` }),
      (i === 0 || format(value) !== format(ticks[i - 1])) &&
        svg("text", { x: MARGIN.left - 8, y: y(value) + 4, "text-anchor": "end" }, format(value)),
    ]),
    days.map((day, i) => i % labelEvery === 0 && svg("text", { x: x(i), y: height - 5, "text-anchor": "middle" }, day)),
    series.map(({ name, values }, index) =>
      svg(
        "g",
        { class: "series" },
        line(index, values.map((value, i) => `${i ? "L" : "M"}${x(i)} ${y(value)}`).join("")),
        values.map((value, i) => marker(index, x(i), y(value), `${name}, ${days[i]}: ${format(value)}`)),
      ),
    ),
  );
  const rows = days.map((day, i) => [day, ...series.map(({ values }) => format(values[i]))]);
  return h(
    "figure",
    { class: "chart" },
    plot,
    series.length > 1 &&
      h(
        "figcaption",
        {},
        series.map(({ name }, index) => seriesKey(index, name)),
      ),
    h(
      "details",
      {},
      h("summary", {}, "Show as a table"),
      table(title, ["Day", ...series.map(({ name }) => numeric(name))], rows),
    ),
  );
}
