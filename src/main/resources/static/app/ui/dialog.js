/** @import {Child} from "./dom.js" */
import { actions, button, form, iconButton, submit } from "./controls.js";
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

/** A dialog with one form. It closes once the action has succeeded, and shows a refusal in place.
 * @param {string} title
 * @param {string} verb on its button
 * @param {() => unknown} action
 * @param {Child[]} children
 */
export function openForm(title, verb, action, ...children) {
  async function run() {
    await action();
    dialog.close();
  }
  const dialog = openDialog(
    title,
    form(
      run,
      children,
      actions(
        submit(verb),
        button("Go back", () => dialog.close(), { kind: "quiet" }),
      ),
    ),
  );
  return dialog;
}
