/** @import {Warning} from "../api/types.js" */
/** @import {Child} from "./dom.js" */
/** @import {IconName} from "./icons.js" */
import { addressOf, currentAddress } from "../address.js";
import { Problem } from "../api/http.js";
import { table } from "./content.js";
import { element, h } from "./dom.js";
import { count } from "./format.js";
import { icon } from "./icons.js";
import { placeInWords, reworded } from "./wording.js";

const TOAST_MILLIS = 5000;
const WARNINGS_IN_FULL = 2;

/** What to do next, for failures whose own text cannot know that it is read on this page. */
const NEXT_STEP = new Map([
  [0, "Check your connection and that the service is running, then try again."],
  [401, "Try again and enter an API key. The service’s operator has them."],
  [403, "To use another key, choose Forget key in the top bar."],
  [412, "Someone else changed this at the same moment. Try again."],
  [500, "Try again. If it happens again, ask the operator to look at the service’s log."],
  [502, "Wait a moment, then try again."],
  [504, "Wait a moment, then try again."],
]);

/** @param {"info" | "good" | "warning" | "error"} tone @param {Child} title @param {Child[]} body */
export function notice(tone, title, ...body) {
  return h(
    "div",
    { class: `notice ${tone}`, role: tone === "error" && "alert" },
    icon(tone === "good" ? "check" : tone === "info" ? "info" : "warning"),
    h("div", {}, title && h("strong", {}, title), body),
  );
}

/** @param {unknown} error */
export function problemNotice(error) {
  if (!(error instanceof Problem)) {
    reportError(error);
    return notice("error", "This page met a fault of its own.", h("p", {}, `Reload it and try again. (${error})`));
  }
  const next = NEXT_STEP.get(error.status);
  const rows = error.errors.map(({ where, message }) => [placeInWords(where), reworded(message)]);
  // The service's summary may be its first error over again.
  const [first] = error.errors;
  const repeats = first && error.message.startsWith(`${first.where}: ${first.message}`);
  const summary = rows.length > 1 ? "Several things are wrong." : rows[0]?.join(": ");
  return notice(
    "error",
    repeats ? summary : reworded(error.message),
    next && h("p", {}, next),
    rows.length > (repeats ? 1 : 0) && table("Errors", ["Where", "What is wrong"], rows),
  );
}

/** @param {Warning} warning */
export function warningText({ code, message }) {
  const toTimes = ["times-differ", "time-fit-outdated"].includes(code);
  const href = addressOf(currentAddress().depot, "depot");
  return h("p", {}, reworded(message), toTimes && [" ", h("a", { href }, "Open Depot")]);
}

/** @param {Warning[]} warnings */
export function warningNotice(warnings) {
  const texts = warnings.map(warningText);
  if (texts.length === 0) return null;
  if (texts.length <= WARNINGS_IN_FULL) return notice("warning", null, texts);
  return notice("warning", null, h("details", {}, h("summary", {}, count(texts.length, "warning")), texts));
}

/** Says why there is nothing here, and offers the step that changes that.
 * @param {IconName} iconName
 * @param {string} title
 * @param {string} text
 * @param {Child[]} steps
 */
export function emptyState(iconName, title, text, ...steps) {
  return h(
    "div",
    { class: "empty" },
    h("span", { class: "empty-icon" }, icon(iconName)),
    h("h2", {}, title),
    h("p", {}, text),
    h("div", { class: "actions" }, steps),
  );
}

/** @param {string} text */
export function waiting(text) {
  return h("p", { class: "waiting", role: "status" }, text);
}

/** Says that something is done. With warnings, it stays until it is dismissed. @param {string} text @param {Warning[]} [warnings] */
export function toast(text, warnings = []) {
  if (warnings.length > 0) return lastingToast(notice("warning", text, warnings.map(warningText)));
  const node = notice("good", text);
  element("toasts").replaceChildren(node);
  setTimeout(() => node.remove(), TOAST_MILLIS);
}

/** @param {unknown} error */
export const toastFailure = (error) => lastingToast(problemNotice(error));

/** @param {HTMLElement} node */
function lastingToast(node) {
  node.append(
    h(
      "button",
      { type: "button", class: "icon-button", "aria-label": "Dismiss", onclick: () => node.remove() },
      icon("close"),
    ),
  );
  element("toasts").replaceChildren(node);
}
