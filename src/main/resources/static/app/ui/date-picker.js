import { isDate, plusDays } from "../dates.js";
import { iconButton, input } from "./controls.js";
import { h } from "./dom.js";

/** The date in the picker, which is ahead of the view while a date is typed or its view loads. */
export function shownDate() {
  const box = document.getElementById("date");
  return box instanceof HTMLInputElement && isDate(box.value) ? box.value : null;
}

/**
 * @param {string} date
 * @param {{label: string, unit: string, days: number}} step what the arrows move by
 * @param {(date: string) => void} open
 */
export function datePicker(date, { label, unit, days }, open) {
  const box = input("date", date, { id: "date", "aria-label": label, required: true, max: "9999-12-20" });
  let asked = date;
  // A date box reports a change after each digit, so a typed date waits for Enter or for the focus to leave.
  let typing = false;
  function accept() {
    typing = false;
    if (isDate(box.value) && box.value !== asked) open((asked = box.value));
  }
  /** @param {number} by */
  function step(by) {
    box.value = plusDays(asked, by);
    accept();
  }
  box.addEventListener("keydown", ({ key }) => (key === "Enter" ? accept() : (typing ||= /^(\d|Arrow\w+)$/.test(key))));
  box.addEventListener("pointerdown", () => (typing = false));
  box.addEventListener("change", () => typing || accept());
  box.addEventListener("blur", () => typing && accept());
  return h(
    "div",
    { class: "date-picker" },
    iconButton("previous", `Previous ${unit}`, () => step(-days)),
    box,
    iconButton("next", `Next ${unit}`, () => step(days)),
  );
}
