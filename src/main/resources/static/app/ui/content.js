/** @import {Child} from "./dom.js" */
import { h } from "./dom.js";

/** @param {string} title @param {Child} subtitle @param {Child[]} tools */
export function heading(title, subtitle, ...tools) {
  return h(
    "header",
    { class: "heading" },
    h("div", {}, h("h1", {}, title), subtitle && h("p", {}, subtitle)),
    h("div", { class: "actions" }, tools),
  );
}

/** @param {string} title @param {Child} aside @param {Child[]} children */
export function section(title, aside, ...children) {
  return h(
    "section",
    { class: "section", "aria-label": title },
    h("header", {}, h("h2", {}, title), aside && h("span", {}, aside)),
    children,
  );
}

/** A section on a card of its own. @param {string} title @param {string} text @param {Child[]} children */
export function card(title, text, ...children) {
  return h(
    "section",
    { class: "card stack", "aria-label": title },
    h("header", {}, h("h2", {}, title), text && h("p", { class: "muted" }, text)),
    children,
  );
}

/** Headline figures. @param {[label: string, value: string][]} entries */
export function figures(entries) {
  return h(
    "dl",
    { class: "figures" },
    entries.map(([label, value]) => h("div", {}, h("dt", {}, label), h("dd", {}, value))),
  );
}

/** Labels and values, a line each. @param {([label: string, value: Child] | false)[]} entries */
export function facts(entries) {
  return h(
    "dl",
    { class: "facts" },
    entries.map((entry) => entry && [h("dt", {}, entry[0]), h("dd", {}, entry[1])]),
  );
}

/** @param {string} text @param {"good" | "warning" | "neutral"} tone */
export const badge = (text, tone) => h("span", { class: `badge ${tone}` }, text);

/** A column of figures, which is set flush right. @param {string} label */
export const numeric = (label) => ({ label });

/**
 * @param {string} name what a screen reader calls it
 * @param {(string | {label: string})[]} columns
 * @param {Child[][]} rows
 */
export function table(name, columns, rows) {
  const classes = columns.map((column) => typeof column !== "string" && "numeric");
  const header = columns.map((column, i) =>
    h("th", { scope: "col", class: classes[i] }, typeof column === "string" ? column : column.label),
  );
  const body = rows.map((row) =>
    h(
      "tr",
      {},
      row.map((cell, i) => h("td", { class: classes[i] }, cell)),
    ),
  );
  return h(
    "div",
    { class: "table-frame" },
    h("table", { "aria-label": name }, h("thead", {}, h("tr", {}, header)), h("tbody", {}, body)),
  );
}
