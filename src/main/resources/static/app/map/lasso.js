/** @import {CellArea} from "../api/types.js" */
/** @import {Selection} from "../selection.js" */
/** @import {DepotMap} from "./depot-map.js" */
import { h, svg } from "../ui/dom.js";
import { icon } from "../ui/icons.js";

/** @typedef {{x: number, y: number}} Pixel */

/**
 * A button that lays a sheet over the map. A loop drawn on it adds the cells whose centres it encloses to the selection.
 *
 * @param {DepotMap} map
 * @param {Map<string, CellArea>} cells
 * @param {Selection} selection
 */
export function lasso(map, cells, selection) {
  const line = svg("polygon");
  const sheet = svg("svg", { class: "lasso", "aria-hidden": "true" }, line);
  const title = "Draw a loop round cells to select them. Shift-click adds or removes one.";
  const toggle = h(
    "button",
    { type: "button", class: "button", "aria-pressed": "false", title },
    icon("lasso"),
    "Lasso",
  );
  /** @type {Pixel[]} */
  let loop = [];

  /** @param {boolean} on */
  function arm(on) {
    toggle.ariaPressed = String(on);
    map.setCover(on && sheet);
    trace([]);
  }

  /** @param {Pixel[]} points */
  function trace(points) {
    loop = points;
    line.setAttribute("points", loop.map(({ x, y }) => `${x},${y}`).join(" "));
  }

  toggle.addEventListener("click", () => arm(toggle.ariaPressed !== "true"));
  toggle.addEventListener("keydown", ({ key }) => key === "Escape" && arm(false));
  sheet.addEventListener("pointerdown", (event) => {
    sheet.setPointerCapture(event.pointerId);
    trace([map.leaflet.mouseEventToContainerPoint(event)]);
  });
  sheet.addEventListener("pointermove", (event) => {
    if (loop.length > 0) trace([...loop, map.leaflet.mouseEventToContainerPoint(event)]);
  });
  sheet.addEventListener("pointercancel", () => trace([]));
  sheet.addEventListener("pointerup", () => {
    const caught = [...cells.values()].filter((cell) =>
      encloses(loop, map.leaflet.latLngToContainerPoint(map.at(cell))),
    );
    arm(false);
    selection.addCells(caught.map(({ id }) => id));
  });
  return toggle;
}

/** By the even-odd rule: a ray to the west crosses the loop an odd number of times. @param {Pixel[]} loop @param {Pixel} point */
function encloses(loop, { x, y }) {
  const crossings = loop.filter((a, i) => {
    const b = loop[(i + 1) % loop.length];
    return a.y > y !== b.y > y && x > a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y);
  });
  return crossings.length % 2 === 1;
}
