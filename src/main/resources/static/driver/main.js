/** @import { Kept, Stop } from "./memory.js" */
import { Connection } from "./connection.js";
import { label, Memory, stopsWithTaps } from "./memory.js";
import { stopCard } from "./stop-card.js";

const POLL_MILLIS = 20_000;

/** The next stop's buttons appear where the finger is, so a double tap would mark two stops. */
const DOUBLE_TAP_MILLIS = 600;

// Messengers may add punctuation to a link, which a header could not carry.
const token = location.hash.match(/[\w-]+/)?.[0] ?? "";
const memory = new Memory(token);
const connection = new Connection(token, memory, render);
const reasons = /** @type {HTMLDialogElement} */ (byId("reasons"));
let lastMark = -Infinity;
let shownStops = "";

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** An element without text is hidden. @param {string} id @param {string} text */
function say(id, text) {
  if (byId(id).textContent !== text) byId(id).textContent = text;
  byId(id).hidden = !text;
}

/** @param {Stop} stop @param {"delivered" | "failed"} status */
function onMark(stop, status) {
  if (performance.now() - lastMark < DOUBLE_TAP_MILLIS) return;
  if (status === "delivered") return mark(stop, status);
  say("reasons-stop", label(stop));
  reasons.returnValue = "";
  reasons.onclose = () => reasons.returnValue && mark(stop, status, reasons.returnValue);
  reasons.showModal();
}

/** @param {Stop} stop @param {"delivered" | "failed"} status @param {string} [reason] */
function mark(stop, status, reason) {
  lastMark = performance.now();
  memory.update((kept) => {
    kept.taps.push({ id: stop.id, status, reason, servedAt: new Date(Date.now() + kept.clockOffset).toISOString() });
  });
  render();
  scrollTo(0, 0);
  connection.sync();
}

function render() {
  const kept = memory.read();
  const stops = stopsWithTaps(kept);
  const done = stops.filter((stop) => stop.status !== "open").length;
  say("driver", kept.route?.driver ?? "Your route");
  say("date", kept.route ? longDate(kept.route.date) : "");
  say("count", stops.length ? `${done} of ${stops.length} done` : "");
  Object.assign(byId("progress"), { max: stops.length || 1, value: done, hidden: !stops.length });
  say("signal", connection.offline ? noSignal(kept.taps.length) : "");
  say("message", message(kept, stops.length, done));
  showNotices(kept);
  showStops(stops, kept);
}

/** @param {string} date */
function longDate(date) {
  return new Date(date).toLocaleDateString("en-GB", {
    weekday: "long",
    day: "numeric",
    month: "long",
    timeZone: "UTC",
  });
}

/** @param {number} taps */
function noSignal(taps) {
  if (!taps) return "No connection. You can go on: your taps are sent later.";
  const waiting = taps === 1 ? "1 tap is" : `${taps} taps are`;
  const advice = memory.lasting ? "Open this page again when you have a signal." : "Do not close this page.";
  return `No connection. ${waiting} waiting to be sent. ${advice}`;
}

/** @param {Kept} kept @param {number} stops @param {number} done */
function message(kept, stops, done) {
  if (connection.ended) return connection.ended;
  if (!kept.route) return connection.offline ? "Your route appears here once there is a connection." : "Loading…";
  if (!stops) return "You have no route at the moment. It appears here as soon as it is planned.";
  return done === stops ? "All stops are done." : "";
}

/** @param {Kept} kept */
function showNotices({ notices, taps }) {
  const lines = connection.ended
    ? taps.map(
        (tap) =>
          `Not sent, so tell your dispatcher: stop ${tap.id} ${tap.status} at ${new Date(tap.servedAt).toLocaleTimeString()}.`,
      )
    : notices;
  // A screen reader would announce them again at every poll.
  if (byId("notice-list").textContent !== lines.join("")) {
    const items = lines.map((line) => Object.assign(document.createElement("li"), { textContent: line }));
    byId("notice-list").replaceChildren(...items);
  }
  byId("notices").hidden = !lines.length;
  byId("dismiss").hidden = Boolean(connection.ended);
}

/** Cards are replaced only when something has changed, and those that the driver opened stay open. @param {Stop[]} stops @param {Kept} kept */
function showStops(stops, { taps }) {
  const unsent = connection.offline ? taps.map((tap) => tap.id) : [];
  const state = JSON.stringify([stops, unsent]);
  if (state === shownStops) return;
  shownStops = state;

  const opened = [...document.querySelectorAll("details[open]")].map((details) => details.parentElement?.dataset);
  const open = stops.filter((stop) => stop.status === "open");
  const done = stops.filter((stop) => stop.status !== "open");
  const reloads = open.filter((stop, index) => (stop.trip ?? 1) > (open[index - 1]?.trip ?? latestTrip(done)));
  for (const [id, list] of Object.entries({ next: open.slice(0, 1), later: open.slice(1), done: done.reverse() })) {
    const cards = list.map((stop) => {
      const look = {
        open: id === "next" || opened.some((card) => card?.stop === stop.id && card.status === stop.status),
        unsent: unsent.includes(stop.id),
        afterReload: reloads.includes(stop),
      };
      return stopCard(stop, look, onMark);
    });
    byId(id).hidden = !cards.length;
    byId(id)
      .querySelector("ol")
      ?.replaceChildren(...cards);
  }
}

/** @param {Stop[]} stops */
function latestTrip(stops) {
  return Math.max(1, ...stops.map((stop) => stop.trip ?? 1));
}

function syncIfNeeded() {
  if (!document.hidden || memory.read().taps.length) connection.sync();
}

byId("dismiss").addEventListener("click", () => {
  memory.update((kept) => (kept.notices = []));
  render();
});
addEventListener("online", () => connection.sync());
addEventListener("hashchange", () => location.reload());
document.addEventListener("visibilitychange", syncIfNeeded);
setInterval(syncIfNeeded, POLL_MILLIS);
// Browsers offer this over HTTPS only. Without it taps are still kept, but loading the page needs a signal.
navigator.serviceWorker?.register("offline.js").catch(() => {});
render();
connection.sync();
