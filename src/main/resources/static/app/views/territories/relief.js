/** @import {CoreArea, Design} from "../../api/types.js" */
/** @import {Drivers} from "../../ui/drivers.js" */
/** @import {Context} from "../view.js" */
import { go } from "../../address.js";
import { setRelief } from "../../api/designs.js";
import { dayName, WEEKDAYS } from "../../dates.js";
import { field, fields, select } from "../../ui/controls.js";
import { openForm } from "../../ui/dialog.js";
import { h } from "../../ui/dom.js";

/** @param {Drivers} drivers @param {CoreArea} core */
export function reliefText(drivers, { relief = [] }) {
  return relief
    .map(({ driver, days }) => `${drivers.name(driver)}${days.length > 0 ? ` (${days.map(dayName).join(", ")})` : ""}`)
    .join("; ");
}

/** A driver for each of the owner's days off, or for every day if they have none. @param {Context} context @param {Design} design @param {CoreArea} core */
export function openReliefForm({ depot, drivers }, design, core) {
  const workdays = (/** @type {string} */ id) =>
    drivers.roster.find((driver) => driver.id === id)?.workdays ?? WEEKDAYS;
  const holder = (/** @type {string} */ day) => core.relief?.find(({ days }) => days.includes(day))?.driver ?? null;
  const daysOff = WEEKDAYS.filter((day) => !workdays(core.driver).includes(day) || holder(day) !== null);
  const pickers = (daysOff.length > 0 ? daysOff : WEEKDAYS).map((day) => {
    const others = drivers.options().filter(({ value }) => value !== core.driver && workdays(value).includes(day));
    return { day, control: select([{ value: "", label: "Nobody" }, ...others], holder(day)) };
  });
  async function save() {
    const relief = [...new Set(pickers.map(({ control }) => control.value).filter(Boolean))].map((driver) => ({
      driver,
      days: pickers.filter(({ control }) => control.value === driver).map(({ day }) => day),
    }));
    go({ design: (await setRelief(depot.id, design.id, core.driver, relief)).id });
  }
  openForm(
    `Relief for ${drivers.name(core.driver)}`,
    "Save relief",
    save,
    h(
      "p",
      { class: "muted" },
      "Who takes this core area on its driver’s days off, and first when they are away. This makes a new design to look over.",
    ),
    fields(pickers.map(({ day, control }) => field(dayName(day), control))),
  );
}
