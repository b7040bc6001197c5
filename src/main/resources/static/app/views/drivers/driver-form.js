/** @import {Absence, Driver} from "../../api/types.js" */
/** @import {Context} from "../view.js" */
import { reload } from "../../address.js";
import { changeDriver, changeRoster } from "../../api/depots.js";
import { Problem } from "../../api/http.js";
import { dayName, WEEKDAYS } from "../../dates.js";
import { actions, button, checkbox, field, fields, folded, iconButton, input, tick, ticks } from "../../ui/controls.js";
import { openForm } from "../../ui/dialog.js";
import { h } from "../../ui/dom.js";
import { RecordFields } from "../../ui/record-fields.js";
import { toast } from "../../ui/states.js";
import { breakFields, vanFields } from "../depot/settings.js";

/** @param {Context} context @param {Driver} driver */
export function openDriverForm({ depot, drivers }, driver) {
  const name = drivers.name(driver.id);
  const bound = new RecordFields(driver);
  const days = WEEKDAYS.map((day) => ({ day, box: checkbox(driver.workdays?.includes(day) ?? true) }));
  const week = ticks(
    "Workdays",
    days.map(({ day, box }) => tick(dayName(day), box)),
  );
  week.classList.add("weekdays");
  const holidays = absenceList(driver.absences ?? []);

  async function save() {
    const workdays = days.filter(({ box }) => box.checked).map(({ day }) => day);
    if (workdays.length === 0)
      throw new Problem({ status: 422, detail: "Tick at least one workday, or give a last day." });
    const absences = holidays.read();
    const { warnings } = await changeDriver(depot.id, driver.id, (stored) => ({
      ...bound.apply(stored),
      ...(days.some(({ box }) => box.checked !== box.defaultChecked) && {
        workdays: workdays.length < WEEKDAYS.length ? workdays : null,
      }),
      ...(JSON.stringify(absences) !== JSON.stringify(driver.absences ?? []) && { absences }),
    }));
    toast("Saved the driver.", warnings);
    reload();
  }

  function askToRemove() {
    async function remove() {
      await changeRoster(depot.id, (roster) => roster.filter(({ id }) => id !== driver.id));
      dialog.close();
      toast("Removed the driver.");
      reload();
    }
    openForm(
      `Remove ${name}`,
      "Remove",
      remove,
      h("p", {}, "Their past stays on record. Others cover their core area until you design anew."),
    );
  }

  const dialog = openForm(
    name,
    "Save driver",
    save,
    fields(
      bound.text("name", "Name", { maxlength: 200, placeholder: driver.id }),
      bound.list("skills", "Skills", { placeholder: "cold, lift" }),
    ),
    week,
    holidays.node,
    h("p", { class: "muted" }, "Below, an empty field takes the depot’s value."),
    fields(
      bound.text("shiftStart", "Shift starts", { type: "time" }),
      bound.number("shiftMinutes", "Shift, minutes", { min: 1, placeholder: depot.shiftMinutes }),
      bound.number("capacity", "Van capacity", { placeholder: depot.capacity }),
    ),
    folded(
      "Van",
      vanFields(bound),
      fields(
        bound.place("start", "Starts at", { placeholder: "The depot", hint: "Latitude, longitude" }),
        bound.place("end", "Ends at", { placeholder: "The depot", hint: "Latitude, longitude" }),
      ),
      fields(
        bound.number("costs.driverMinutes", "Cost of going out, minutes"),
        bound.number("costs.minutesPerKm", "Cost of a km, minutes"),
      ),
    ),
    folded(
      "Break, overtime and employment",
      breakFields(bound),
      fields(
        bound.number("maxOvertimeMinutes", "Most overtime, minutes", { placeholder: depot.maxOvertimeMinutes }),
        bound.text("firstDay", "First day", { type: "date" }),
        bound.text("lastDay", "Last day", { type: "date" }),
      ),
      actions(button("Remove from the roster", askToRemove)),
    ),
  );
  dialog.classList.add("wide");
}

/** @param {Absence[]} stored */
function absenceList(stored) {
  /** @type {Set<() => Absence>} */
  const readers = new Set();
  const list = h("div", { class: "stack" });

  /** @param {Partial<Absence>} absence */
  function add({ from, to }) {
    const [first, last] = [input("date", from, { required: true }), input("date", to)];
    const read = () => ({ from: first.value, to: last.value || first.value });
    const remove = iconButton("close", "Remove this holiday", () => {
      readers.delete(read);
      row.remove();
    });
    remove.removeAttribute("id");
    const row = h("div", { class: "inline" }, field("Away from", first), field("Until, inclusive", last), remove);
    readers.add(read);
    list.append(row);
    return first;
  }

  stored.forEach(add);
  return {
    node: [list, actions(button("Add a holiday", () => add({}).focus(), { icon: "plus" }))],
    read: () => [...readers].map((read) => read()),
  };
}
