/** @import {MaybePoint, Stop, StopDetails} from "../../api/types.js" */
import { h } from "../../ui/dom.js";
import { clock, number } from "../../ui/format.js";

/** @type {Record<string, string>} */
const COARSE = {
  street: "Approximate: only the street was found",
  area: "Approximate: only the area was found",
};

/** @template {MaybePoint} T @param {T} stop @returns {stop is T & {lat: number, lon: number}} */
export const isLocated = (stop) => typeof stop.lat === "number";

/** @param {Stop} stop */
export function windowOf({ windowStart, windowEnd, windows }) {
  return (windows ?? [{ start: windowStart, end: windowEnd }])
    .map(({ start, end }) =>
      start && end ? `${clock(start)}–${clock(end)}` : start ? `from ${clock(start)}` : end ? `by ${clock(end)}` : "",
    )
    .join(", ");
}

/** Whether there is anything to show beside the stop's id. @param {StopDetails} stop */
export const hasDetails = (stop) => detailLines(stop).length > 0;

/** Who and where the stop is, a line each. @param {StopDetails} stop */
export function detailLines({ name, address, geocode, phone, note, extra, pickupSize, skills, attempt }) {
  const line = (/** @type {string} */ kind, /** @type {string | undefined} */ text) =>
    text ? [h("bdi", { class: `stop-line ${kind}` }, text)] : [];
  const own = Object.entries(extra ?? {}).map(([key, value]) => `${key}: ${value}`);
  const work = [
    pickupSize && `Collect ${number(pickupSize, Number.isInteger(pickupSize) ? 0 : 1)}`,
    skills?.length && `Needs ${skills.join(", ")}`,
    attempt && attempt > 1 && `Attempt ${attempt}`,
  ];
  return [
    ...line("stop-name", name),
    ...line("stop-address", address),
    ...line("stop-coarse", geocode && COARSE[geocode]),
    ...line("stop-phone", phone),
    ...line("stop-note", note),
    ...line("stop-work", work.filter(Boolean).join(" · ")),
    ...line("stop-extra", own.join(" · ")),
  ];
}

/**
 * @param {{done?: boolean, doneBy?: string, status?: string | null, reason?: string | null, statusReason?: string}} stop
 * @param {{name: (driver: string) => string}} drivers
 */
export function doneText({ done, doneBy, status, statusReason, reason = statusReason }, drivers) {
  const by = doneBy ? ` by ${drivers.name(doneBy)}` : "";
  if (status === "failed") return `Failed${reason ? `: ${reason}` : ""}`;
  return status === "delivered" ? `Delivered${by}` : done || doneBy ? `Done${by}` : "";
}
