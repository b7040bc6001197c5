import { go } from "../../address.js";
import { iconButton, input } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";

const DAY_MILLIS = 86_400_000;

/** @param {string} text */
export function isDate(text) {
  return /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text));
}

/** @param {string} date */
export function datePicker(date) {
  const open = (/** @type {string} */ chosen) => go({ date: chosen, plan: null, job: null, cell: null });
  const step = (/** @type {number} */ days) =>
    open(new Date(Date.parse(date) + days * DAY_MILLIS).toISOString().slice(0, 10));
  const box = input("date", date, { id: "date", "aria-label": "Date", required: true, max: "9999-12-31" });

  // A date box reports a change after each digit, so a typed date waits for Enter or for the focus to leave.
  let typing = false;
  const accept = () => {
    typing = false;
    if (isDate(box.value) && box.value !== date) open(box.value);
  };
  box.addEventListener("keydown", ({ key }) => (key === "Enter" ? accept() : (typing ||= /^(\d|Arrow\w+)$/.test(key))));
  box.addEventListener("pointerdown", () => (typing = false));
  box.addEventListener("change", () => typing || accept());
  box.addEventListener("blur", () => typing && accept());
  return h(
    "div",
    { class: "date-picker" },
    iconButton("previous", "Previous day", () => step(-1)),
    box,
    iconButton("next", "Next day", () => step(1)),
  );
}
