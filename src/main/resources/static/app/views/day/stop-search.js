/** @import {Stop} from "../../api/types.js" */
/** @import {Day} from "./day.js" */
import { actions, button, input } from "../../ui/controls.js";
import { shownDate } from "../../ui/date-picker.js";
import { fill, h } from "../../ui/dom.js";
import { clock, number } from "../../ui/format.js";
import { openImport } from "../../ui/import-dialog.js";
import { stopsImport } from "../depot/imports.js";
import { placeInPlan, selectStop } from "./moves.js";
import { openStopForm } from "./stop-form.js";

const MOST_SHOWN = 8;

/** Without case and accents. @param {string} text */
const plain = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

/** Finds, adds and imports the day's stops. @param {Day} day */
export function stopTools(day) {
  const box = input("search", "", {
    id: "find-stop",
    placeholder: "Find an order, name or address",
    "aria-label": "Find a stop",
  });
  const found = h("div", { class: "found", role: "group", "aria-label": "Stops found", "aria-live": "polite" });
  /** @type {{stop: Stop, text: string}[] | undefined} */
  let index;

  function matches() {
    const words = plain(box.value).split(/\s+/).filter(Boolean);
    index ??= [...day.stops.values()].map((stop) => ({
      stop,
      text: plain(
        [stop.id, stop.name, stop.address, stop.phone, stop.note, ...Object.values(stop.extra ?? {})].join("\n"),
      ),
    }));
    const exact = (/** @type {Stop} */ stop) => Number(plain(stop.id) === words.join(" "));
    return index
      .filter(({ text }) => words.length > 0 && words.every((word) => text.includes(word)))
      .map(({ stop }) => stop)
      .sort((a, b) => exact(b) - exact(a));
  }

  /** @param {Stop} stop */
  function pick(stop) {
    box.value = "";
    box.focus();
    fill(found);
    selectStop(day, stop.id);
  }

  /** @param {Stop} stop */
  function entry(stop) {
    const place = placeInPlan(day, stop.id);
    const where = place ? `${day.drivers.name(place.route.driver)}, ${clock(place.stop.serviceStart)}` : "No route";
    return h(
      "button",
      { type: "button", class: "row", onclick: () => pick(stop) },
      h("bdi", {}, h("strong", {}, stop.id), " ", [stop.name, stop.address].filter(Boolean).join(", ")),
      h("small", {}, day.plan && where),
    );
  }

  box.addEventListener("input", () => {
    const stops = matches();
    const more = stops.length - MOST_SHOWN;
    const note =
      stops.length === 0
        ? "No stop of this day matches."
        : more > 0 && `${number(more)} more. Type on to narrow them down.`;
    fill(found, box.value.trim() && [stops.slice(0, MOST_SHOWN).map(entry), note && h("p", { class: "muted" }, note)]);
  });
  box.addEventListener("keydown", ({ key }) => {
    const [first] = key === "Enter" ? matches() : [];
    if (first) pick(first);
  });
  return h(
    "div",
    {},
    h(
      "div",
      { class: "stop-tools" },
      box,
      actions(
        button("Add a stop", () => openStopForm(day, null), { icon: "plus", id: "add-stop" }),
        button("Import stops", () => openImport(stopsImport(shownDate() ?? day.date)), { icon: "upload" }),
      ),
    ),
    found,
  );
}
