/** @import {Child} from "./dom.js" */
import { iconButton } from "./controls.js";
import { h } from "./dom.js";

/** Opens a modal dialog, which Escape closes and which leaves the page when it does.
 * @param {string} title
 * @param {Child[]} children
 */
export function openDialog(title, ...children) {
  const dialog = h("dialog", { "aria-label": title }, h("h2", {}, title), h("div", { class: "stack" }, children));
  dialog.append(iconButton("close", "Close", () => dialog.close()));
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}
