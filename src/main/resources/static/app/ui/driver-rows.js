/** @import {Selection} from "../selection.js" */
/** @import {Child} from "./dom.js" */
/** @import {Drivers} from "./drivers.js" */
import { textButton } from "./controls.js";
import { fill, h } from "./dom.js";
import { naturalOrder } from "./format.js";

/** @typedef {{driver: string, figure: Child, body: Child, details?: () => Child}} DriverRow */

/** A list in which pressing a driver selects them, on the map too, and opens their details.
 * @param {Drivers} drivers
 * @param {Selection} selection
 * @param {DriverRow[]} rows
 */
export function driverRows(drivers, selection, rows) {
  const sorted = rows.toSorted((a, b) => naturalOrder(drivers.name(a.driver), drivers.name(b.driver)));
  const items = sorted.map(({ driver, figure, body, details }) => {
    const onclick = () => selection.toggleDriver(driver);
    const row = h(
      "button",
      { type: "button", class: "row", "--colour": drivers.colour(driver), onclick },
      drivers.tag(driver),
      h("small", {}, figure),
      body,
    );
    const opened = h("div", { class: "row-details stack", hidden: true });
    selection.watch(() => {
      const selected = selection.driver === driver;
      if (row.ariaPressed === String(selected)) return;
      row.ariaPressed = String(selected);
      opened.hidden = !selected || !details;
      fill(opened, selected && details?.());
    });
    return h("li", { "data-driver": driver }, row, opened);
  });
  return h("ul", { class: "rows" }, items);
}

/** A cell's name that selects it. @param {Selection} selection @param {string} cell */
export function cellLink(selection, cell) {
  return textButton(cell, () => selection.set({ cell }));
}

/** A bar from 0 to 1, with an optional paler reach and a limit mark. @param {number} share @param {number} [reach] @param {number} [limit] */
export function meter(share, reach, limit) {
  const css = (/** @type {number} */ value) => `${(100 * Math.min(value, 1)).toFixed(1)}%`;
  return h(
    "span",
    { class: "meter", "aria-hidden": "true" },
    reach !== undefined && h("span", { class: "busy-day", "--width": css(reach) }),
    h("span", { "--width": css(share) }),
    limit !== undefined && h("span", { class: "limit", "--at": css(limit) }),
  );
}
