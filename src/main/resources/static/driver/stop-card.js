/** @import { Stop } from "./memory.js" */
import { label } from "./memory.js";

const TEMPLATE = /** @type {HTMLTemplateElement} */ (document.getElementById("stop"));

/**
 * One stop, from the template in index.html. Customers' text only ever becomes `textContent`.
 *
 * @param {Stop} stop
 * @param {{open: boolean, unsent: boolean, afterReload: boolean}} look
 * @param {(stop: Stop, status: "delivered" | "failed") => void} onMark
 */
export function stopCard(stop, look, onMark) {
  const card = /** @type {HTMLElement} */ (TEMPLATE.content.children[0].cloneNode(true));
  const part = (/** @type {string} */ selector) => /** @type {HTMLElement} */ (card.querySelector(selector));
  card.dataset.stop = stop.id;
  card.dataset.status = stop.status;
  part("details").toggleAttribute("open", look.open);
  part(".reload").hidden = !look.afterReload;

  const success = stop.collects && !stop.delivers ? "Collected" : "Delivered";
  const states = { open: clock(stop.eta), delivered: success, failed: "Failed" };
  const texts = {
    ".address": label(stop),
    ".name": stop.address && stop.name,
    ".window": stop.status === "open" ? [task(stop), timeWindow(stop)].filter(Boolean).join(" · ") : stop.reason,
    ".state": states[stop.status] + (look.unsent ? "\nnot sent yet" : ""),
    ".note": stop.note,
    ".facts": [`Stop ${stop.id}`, stop.phone].filter(Boolean).join(" · "),
    ".delivered": success,
  };
  for (const [selector, text] of Object.entries(texts)) {
    part(selector).textContent = text ?? "";
    part(selector).hidden = !text;
  }

  part(".navigate").setAttribute("href", directions(stop));
  part(".links").prepend(...callLinks(stop.phone ?? ""));
  for (const status of /** @type {const} */ (["delivered", "failed"])) {
    part(`.${status}`).hidden = stop.status === status;
    part(`.${status}`).addEventListener("click", () => onMark(stop, status));
  }
  return card;
}

/** The depot's clock, whatever zone the phone is set to. @param {string} [time] */
function clock(time) {
  return time?.slice(11, 16) ?? "";
}

/** @param {Stop} stop */
function task(stop) {
  if (!stop.collects) return "";
  return stop.delivers ? "Deliver and collect" : "Collect";
}

/** @param {Stop} stop */
function timeWindow({ windowStart, windowEnd }) {
  if (windowStart && windowEnd) return `${clock(windowStart)}–${clock(windowEnd)}`;
  if (windowStart) return `From ${clock(windowStart)}`;
  return windowEnd ? `By ${clock(windowEnd)}` : "";
}

/** Opens the phone's own map, with the coordinates alone. @param {Stop} stop */
function directions({ lat, lon }) {
  const place = `${lat.toFixed(6)},${lon.toFixed(6)}`;
  if (/Android/.test(navigator.userAgent)) return `geo:${place}?q=${place}`;
  if (/iPhone|iPad/.test(navigator.userAgent)) return `https://maps.apple.com/?daddr=${place}`;
  return `https://www.google.com/maps/dir/?api=1&destination=${place}`;
}

/** A link for each number in the text: merged parcels can have several. Only digits are dialled. @param {string} text */
function callLinks(text) {
  const numbers = text
    .split(/\s\/\s/)
    .flatMap((piece) => piece.match(/\+?\d[\d ()./-]{3,}\d/g) ?? [])
    .map((number) => number.replace(/\(0\)|[^\d+]/g, ""));
  return numbers.map((number) => {
    const link = document.createElement("a");
    link.href = `tel:${number}`;
    link.textContent = numbers.length > 1 ? `Call ${number}` : "Call";
    return link;
  });
}
