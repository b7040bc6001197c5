/** @import {Driver} from "../../api/types.js" */
/** @import {Context} from "../view.js" */
import { reload } from "../../address.js";
import { saveDrivers } from "../../api/depots.js";
import { card, table } from "../../ui/content.js";
import { actions, button, form, iconButton, input, numberOrNull, submit } from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";
import { count } from "../../ui/format.js";
import { openImport } from "../../ui/import-dialog.js";
import { toast } from "../../ui/states.js";
import { rosterImport } from "./imports.js";

/** @param {Context} context */
export function rosterCard({ depot, drivers }) {
  let lines = drivers.roster.map((driver) => line(driver, true));
  const list = h("div", { class: "roster" });

  /** @param {Driver} driver @param {boolean} stored whether its id has a past, and so cannot be edited */
  function line(driver, stored) {
    const label = (/** @type {string} */ what) => ({ "aria-label": `${what} of ${driver.id}` });
    const id = input("text", driver.id, { required: true, maxlength: 200, readonly: stored, ...label("Id") });
    const name = input("text", driver.name, { maxlength: 200, ...label("Name") });
    const shift = input("number", driver.shiftMinutes, { min: 1, placeholder: depot.shiftMinutes, ...label("Shift") });
    const capacity = input("number", driver.capacity, { min: 0, placeholder: depot.capacity, ...label("Capacity") });
    const remove = iconButton("close", `Remove ${driver.id}`, () => show(lines.filter((other) => other.id !== id)));
    const read = () => ({
      ...driver,
      id: id.value,
      name: name.value.trim() || null,
      shiftMinutes: numberOrNull(shift),
      capacity: numberOrNull(capacity),
    });
    return { id, cells: [id, name, shift, capacity, remove], read };
  }

  /** @param {typeof lines} shown */
  function show(shown) {
    lines = shown;
    const columns = ["Id", "Name", "Shift, minutes", "Capacity", ""];
    fill(
      list,
      lines.length > 0 &&
        table(
          "Drivers",
          columns,
          lines.map(({ cells }) => cells),
        ),
    );
  }

  function add() {
    let number = lines.length + 1;
    while (lines.some(({ id }) => id.value === `d${number}`)) number++;
    const added = line({ id: `d${number}` }, false);
    show([...lines, added]);
    added.id.focus();
  }

  async function save() {
    await saveDrivers(
      depot.id,
      lines.map(({ read }) => read()),
    );
    toast(`Saved ${count(lines.length, "driver")}.`);
    reload();
  }

  show(lines);
  return card(
    "Drivers",
    lines.length > 0
      ? "An empty field takes the depot’s value. A driver who is removed keeps their past."
      : "Nobody is on the roster. Add drivers here, or import a history that names them.",
    form(
      save,
      list,
      actions(
        submit("Save drivers"),
        button("Add a driver", add, { icon: "plus" }),
        button("Import a roster", () => openImport(rosterImport(depot.id)), { kind: "quiet" }),
      ),
    ),
  );
}
