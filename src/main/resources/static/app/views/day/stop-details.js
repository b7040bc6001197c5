/** @import {StopDetails} from "../../api/types.js" */
import { h } from "../../ui/dom.js";

/** @type {Record<string, string>} */
const COARSE = {
  street: "Approximate: only the street was found",
  area: "Approximate: only the area was found",
};

/** Whether there is anything to show beside the stop's id. @param {StopDetails} stop */
export const hasDetails = (stop) => Boolean(stop.name || stop.address || stop.phone || stop.note || stop.extra);

/** Who and where the stop is, a line each. @param {StopDetails} stop */
export function detailLines({ name, address, geocode, phone, note, extra }) {
  const line = (/** @type {string} */ kind, /** @type {string | undefined} */ text) =>
    text ? [h("bdi", { class: `stop-line ${kind}` }, text)] : [];
  const own = Object.entries(extra ?? {}).map(([key, value]) => `${key}: ${value}`);
  return [
    ...line("stop-name", name),
    ...line("stop-address", address),
    ...line("stop-coarse", geocode && COARSE[geocode]),
    ...line("stop-phone", phone),
    ...line("stop-note", note),
    ...line("stop-extra", own.join(" · ")),
  ];
}

/** @param {{done?: boolean, doneBy?: string}} stop @param {{name: (driver: string) => string}} drivers */
export const doneText = ({ done, doneBy }, drivers) =>
  doneBy ? `Done by ${drivers.name(doneBy)}` : done ? "Done" : "";
