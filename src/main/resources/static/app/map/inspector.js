/** @import {CellArea} from "../api/types.js" */
/** @import {Selection} from "../selection.js" */
/** @import {Child} from "../ui/dom.js" */
import { field, form, iconButton, input, select, submit } from "../ui/controls.js";
import { fill, h } from "../ui/dom.js";
import { naturalOrder } from "../ui/format.js";

/** @typedef {{name: string, title: string, body: Child}} Card `name` is what a screen reader calls it */

/**
 * A card about the selected cell, and the search box that selects one by keyboard.
 *
 * @param {Map<string, CellArea>} cells
 * @param {Selection} selection
 * @param {(cell: CellArea) => Child} describe
 * @param {{other?: () => Card | null, tools?: Child}} [more] the card for a selection that is no single cell, and
 *   what stands beside the search box
 */
export function cellInspector(cells, selection, describe, { other, tools } = {}) {
  const search = input("search", "", {
    id: "find-cell",
    list: "cell-ids",
    placeholder: "Find a cell",
    "aria-label": "Find a cell",
  });
  const ids = h(
    "datalist",
    { id: "cell-ids" },
    [...cells.keys()].sort(naturalOrder).map((id) => h("option", { value: id })),
  );
  const card = h("section", { class: "inspector stack" });
  const close = () => {
    search.value = "";
    selection.set({ cell: null });
  };
  // What was selected before this name was typed. Shift and Enter add the named cell to that.
  let before = selection.cells;
  search.addEventListener("focus", () => (before = selection.cells));
  search.addEventListener("input", () => {
    search.setCustomValidity("");
    if (cells.has(search.value)) selection.set({ cell: search.value });
  });
  search.addEventListener("keydown", ({ key, shiftKey }) => {
    if (key !== "Enter") return;
    if (shiftKey && tools && cells.has(search.value)) {
      selection.addCells(before);
      before = selection.cells;
      search.value = "";
      return;
    }
    if (cells.has(search.value)) return selection.set({ cell: search.value });
    search.setCustomValidity("No cell has that name. Pick one from the list, or on the map.");
    search.reportValidity();
  });
  card.addEventListener("keydown", ({ key }) => {
    if (key !== "Escape") return;
    close();
    search.focus();
  });
  selection.watch(() => {
    const cell = cells.get(selection.cell ?? "");
    const shown = cell ? { name: "Selected cell", title: `Cell ${cell.id}`, body: describe(cell) } : other?.();
    card.ariaLabel = shown?.name ?? null;
    fill(
      card,
      shown && [h("header", {}, h("h2", {}, shown.title), iconButton("close", "Deselect", close)), shown.body],
    );
  });
  return [cells.size > 0 && h("div", { class: "actions" }, search, ids, tools), card];
}

/**
 * @param {{value: string, label: string}[]} targets
 * @param {string} hint
 * @param {(target: string) => Promise<void>} move
 * @param {string} [verb]
 */
export function moveForm(targets, hint, move, verb = "Move cell") {
  if (targets.length === 0) return null;
  const target = select(targets, null, { id: "move-target", "aria-describedby": "move-hint" });
  const go = submit(verb);
  go.id = "move-cell";
  return form(
    () => move(target.value),
    h("div", { class: "inline" }, field("Move to", target), go),
    h("small", { id: "move-hint", class: "muted" }, hint),
  );
}
