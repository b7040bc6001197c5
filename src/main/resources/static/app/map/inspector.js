/** @import {CellArea} from "../api/types.js" */
/** @import {Selection} from "../selection.js" */
/** @import {Child} from "../ui/dom.js" */
import { field, form, iconButton, input, select, submit } from "../ui/controls.js";
import { fill, h } from "../ui/dom.js";
import { naturalOrder } from "../ui/format.js";

/**
 * A card about the selected cell, and the search box that selects one by keyboard.
 *
 * @param {Map<string, CellArea>} cells
 * @param {Selection} selection
 * @param {(cell: CellArea) => Child} describe
 */
export function cellInspector(cells, selection, describe) {
  if (cells.size === 0) return null;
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
  const card = h("section", { class: "inspector stack", "aria-label": "Selected cell" });
  const close = () => {
    search.value = "";
    selection.set({ cell: null });
  };
  search.addEventListener("input", () => {
    search.setCustomValidity("");
    if (cells.has(search.value)) selection.set({ cell: search.value });
  });
  search.addEventListener("keydown", ({ key }) => {
    if (key !== "Enter") return;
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
    fill(
      card,
      cell && [h("header", {}, h("h2", {}, `Cell ${cell.id}`), iconButton("close", "Deselect", close)), describe(cell)],
    );
  });
  return [search, ids, card];
}

/**
 * @param {{value: string, label: string}[]} targets
 * @param {string} hint
 * @param {(target: string) => Promise<void>} move
 */
export function moveForm(targets, hint, move) {
  if (targets.length === 0) return null;
  const target = select(targets, null, { id: "move-target", "aria-describedby": "move-hint" });
  const go = submit("Move cell");
  go.id = "move-cell";
  return form(
    () => move(target.value),
    h("div", { class: "inline" }, field("Move to", target), go),
    h("small", { id: "move-hint", class: "muted" }, hint),
  );
}
