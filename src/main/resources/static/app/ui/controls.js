/** @import {Attributes, Child} from "./dom.js" */
/** @import {IconName} from "./icons.js" */
import { fill, h, uniqueId } from "./dom.js";
import { icon } from "./icons.js";
import { problemNotice, toastFailure } from "./states.js";

/** @typedef {{kind?: "primary" | "quiet", icon?: IconName, id?: string, disabled?: boolean}} Look */

/** Runs an action once at a time, and marks its control as busy meanwhile.
 * @param {Element} control
 * @param {() => unknown} action
 * @param {(error: unknown) => void} onFailure
 */
async function perform(control, action, onFailure) {
  if (control.ariaBusy === "true") return;
  control.ariaBusy = "true";
  try {
    await action();
  } catch (error) {
    onFailure(error);
  } finally {
    control.ariaBusy = null;
  }
}

/** @param {Child} label @param {() => unknown} action @param {Look} [look] */
export function button(label, action, look = {}) {
  const control = h(
    "button",
    { type: "button", class: `button ${look.kind ?? ""}`, id: look.id, disabled: look.disabled },
    look.icon && icon(look.icon),
    label,
  );
  control.addEventListener("click", () => perform(control, action, toastFailure));
  return control;
}

/** @param {IconName} name @param {string} label @param {() => void} action */
export function iconButton(name, label, action) {
  const id = label.toLowerCase().replaceAll(" ", "-");
  return h(
    "button",
    { type: "button", id, class: "icon-button", "aria-label": label, title: label, onclick: action },
    icon(name),
  );
}

/** @param {string} label @param {string} href @param {Look} [look] */
export function linkButton(label, href, look = {}) {
  return h("a", { class: `button ${look.kind ?? ""}`, href }, look.icon && icon(look.icon), label);
}

/** @param {string} label @param {boolean} [primary] */
export function submit(label, primary = true) {
  return h("button", { type: "submit", class: primary ? "button primary" : "button" }, label);
}

/** A form that shows the service's refusal beneath its fields, and keeps what was typed.
 * @param {() => unknown} action
 * @param {Child[]} children
 */
export function form(action, ...children) {
  const refusal = h("div");
  const node = h("form", { class: "stack" }, children, refusal);
  node.addEventListener("submit", (event) => {
    event.preventDefault();
    fill(refusal);
    perform(node, action, (error) => {
      fill(refusal, problemNotice(error));
      refusal.scrollIntoView({ block: "nearest" });
    });
  });
  return node;
}

/** @param {string} label @param {HTMLElement} control @param {string} [hint] */
export function field(label, control, hint) {
  control.id ||= uniqueId();
  if (hint) control.setAttribute("aria-describedby", `${control.id}-hint`);
  return h(
    "div",
    { class: "field" },
    h("label", { for: control.id }, label),
    control,
    hint && h("small", { id: `${control.id}-hint` }, hint),
  );
}

/** @param {Child[]} children */
export const fields = (...children) => h("div", { class: "fields" }, children);

/** @param {Child[]} children */
export const actions = (...children) => h("div", { class: "actions" }, children);

/** @param {string} type @param {string | number | null | undefined} value @param {Attributes} [attributes] */
export function input(type, value, attributes = {}) {
  return h("input", { type, value, step: type === "number" && "any", autocomplete: "off", ...attributes });
}

/** @param {HTMLInputElement} control */
export function numberOrNull(control) {
  return control.value === "" ? null : control.valueAsNumber;
}

/**
 * @param {{value: string, label: string}[]} options
 * @param {string | null} chosen
 * @param {Attributes & {onchange?: (value: string) => void}} [attributes]
 */
export function select(options, chosen, { onchange, ...attributes } = {}) {
  const control = h(
    "select",
    attributes,
    options.map(({ value, label }) => h("option", { value, selected: value === chosen }, label)),
  );
  control.addEventListener("change", () => onchange?.(control.value));
  return control;
}

/** @param {Child} label @param {HTMLInputElement} box */
export const tick = (label, box) => h("label", { class: "tick" }, box, label);

/** @param {boolean} checked @param {Attributes} [attributes] */
export const checkbox = (checked, attributes = {}) => h("input", { type: "checkbox", checked, ...attributes });

/** Fields that most readers never need, folded away. They open by themselves if one of them is refused.
 * @param {string} label
 * @param {Child[]} children
 */
export function folded(label, ...children) {
  const node = h("details", { class: "folded" }, h("summary", {}, label), h("div", { class: "stack" }, children));
  node.addEventListener("invalid", () => (node.open = true), { capture: true });
  return node;
}

/** A set of tick boxes under one name. @param {string} legend @param {Child[]} children */
export const ticks = (legend, ...children) =>
  h("fieldset", {}, h("legend", {}, legend), h("div", { class: "ticks" }, children));

/** A button that reads as a link. @param {Child} label @param {() => unknown} action */
export function textButton(label, action) {
  const control = h("button", { type: "button", class: "link" }, label);
  control.addEventListener("click", () => perform(control, action, toastFailure));
  return control;
}

/** A button that opens a short list of actions.
 * @param {string} label
 * @param {IconName | null} iconName
 * @param {([label: string, action: () => unknown] | false)[]} entries
 */
export function menu(label, iconName, entries) {
  const opener = h("summary", { class: "button" }, iconName && icon(iconName), label);
  const choose = (/** @type {() => unknown} */ action) => {
    node.open = false;
    opener.focus();
    perform(opener, action, toastFailure);
  };
  const items = entries.map(
    (entry) => entry && h("button", { type: "button", onclick: () => choose(entry[1]) }, entry[0]),
  );
  const node = h("details", { class: "menu" }, opener, h("div", { tabindex: -1 }, items));
  node.addEventListener("focusout", ({ relatedTarget }) => {
    if (!(relatedTarget instanceof Node && node.contains(relatedTarget))) node.open = false;
  });
  node.addEventListener("keydown", ({ key }) => key === "Escape" && choose(() => {}));
  return node;
}
