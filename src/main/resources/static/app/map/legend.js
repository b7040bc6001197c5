/** @import {Child} from "../ui/dom.js" */
/** @import {Paint} from "../ui/patterns.js" */
import { h } from "../ui/dom.js";
import { swatch } from "../ui/patterns.js";

/** @param {Node} sample @param {string} label */
export const keyEntry = (sample, label) => h("span", { class: "legend-entry" }, sample, label);

/** @param {Paint} paint @param {string} label */
export const paintEntry = (paint, label) => keyEntry(swatch(paint), label);

/** A small round mark that holds a number or a sign. @param {string | number} text @param {string} [colour] */
export const mark = (text, colour) => h("span", { class: "map-mark", "--colour": colour }, text);

/** A driver's name as it stands on the map. @param {string} name @param {string} colour */
export const nameLabel = (name, colour) => h("bdi", { class: "map-label", "--colour": colour }, name);

/** A tooltip's content, as an element: Leaflet would parse a string as HTML. @param {string} title @param {Child[]} lines */
export function tooltip(title, ...lines) {
  return h(
    "div",
    {},
    h("strong", {}, title),
    lines.map((line) => line && h("span", {}, line)),
  );
}
