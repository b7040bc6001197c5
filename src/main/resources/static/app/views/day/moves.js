/** @import {Day, PlannedDay} from "./day.js" */
import { go } from "../../address.js";
import { moveInPlan } from "../../api/plans.js";
import { toastFailure } from "../../ui/states.js";

/** The route that serves a stop, and the stop's index on it. @param {Day} day @param {string} id */
export function placeInPlan({ plan }, id) {
  for (const route of plan?.routes ?? []) {
    const index = route.stops.findIndex((stop) => stop.id === id);
    if (index >= 0) return { route, index, stop: route.stops[index] };
  }
  return null;
}

/** Selects a stop together with its route. @param {Day} day @param {string} id */
export function selectStop(day, id) {
  day.selection.set({ stop: id, driver: placeInPlan(day, id)?.route.driver ?? null });
}

/** Shows the draft in which the stop has moved. Without a position, it takes the cheapest.
 * @param {Day & {plan: {id: string}}} day
 * @param {string} stop
 * @param {string} driver
 * @param {number | null} position from 1
 */
export async function moveStop({ depot, plan, selection }, stop, driver, position) {
  const draft = await moveInPlan(depot.id, plan.id, { stop, driver, position });
  go({ plan: draft.id, driver: selection.driver && driver });
}

/** Lets a row with `data-stop` be dragged onto another, whose position it takes, or onto a driver's row.
 * @param {PlannedDay} day
 * @param {HTMLElement} list
 */
export function dragStopsIn(day, list) {
  /** @type {string | undefined} */
  let dragged;
  /** @param {Event} event @returns {HTMLElement | null} */
  const rowAt = ({ target }) => (target instanceof Element ? target.closest("[data-stop], [data-driver]") : null);
  /** @param {HTMLElement | null} row */
  function markTarget(row) {
    list.querySelector(".drop-target")?.classList.remove("drop-target");
    if (dragged !== undefined) row?.classList.add("drop-target");
  }
  list.addEventListener("dragstart", (event) => {
    dragged = rowAt(event)?.dataset.stop;
    event.dataTransfer?.setData("text/plain", dragged ?? "");
  });
  list.addEventListener("dragover", (event) => markTarget(rowAt(event)));
  list.addEventListener("dragend", () => {
    dragged = undefined;
    markTarget(null);
  });
  list.addEventListener("drop", (event) => {
    const { stop, driver } = rowAt(event)?.dataset ?? {};
    if (dragged === undefined || stop === dragged) return;
    const onto = stop === undefined ? null : placeInPlan(day, stop);
    if (onto) moveStop(day, dragged, onto.route.driver, onto.index + 1).catch(toastFailure);
    else if (driver !== undefined && driver !== placeInPlan(day, dragged)?.route.driver)
      moveStop(day, dragged, driver, null).catch(toastFailure);
  });
}
