/** @import {Day} from "./day.js" */
import { dutyOn } from "../../dates.js";

/** The drivers who can take stops: by their calendars, and by what the plan shown was told. @param {Day} day */
export function onDuty({ drivers, date, plan }) {
  const works = (/** @type {string} */ id) =>
    plan?.origin.presentDrivers?.includes(id) ||
    drivers.roster.some((driver) => driver.id === id && dutyOn(driver, date) === "works");
  return drivers.options().filter(({ value }) => works(value) && !plan?.origin.absentDrivers.includes(value));
}

/** As the options of a select, saying who has no route. @param {Day} day */
export function takers(day) {
  return onDuty(day).map(({ value, label }) => ({
    value,
    label: day.plan?.routes.some(({ driver }) => driver === value) ? label : `${label} (no route yet)`,
  }));
}
