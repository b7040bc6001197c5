/** @import {Absence, Driver} from "./api/types.js" */

// Dates are texts such as 2025-03-03, which sort and compare as they are.

const DAY_MILLIS = 86_400_000;

/** By their names in the API, from Monday. */
export const WEEKDAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];

/** @param {string} text */
export function isDate(text) {
  return /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text));
}

/** @param {string} date @param {number} days */
export const plusDays = (date, days) => new Date(Date.parse(date) + days * DAY_MILLIS).toISOString().slice(0, 10);

/** 0 for Monday. @param {string} date */
export const weekday = (date) => (new Date(date).getUTCDay() + 6) % 7;

/** @param {string} day its name in the API */
export const dayName = (day) => day[0].toUpperCase() + day.slice(1);

/** The date and the time of day at a depot. @param {string} timeZone */
export function wallClock(timeZone) {
  // Swedish writes both in the ISO order. The service knows zone names, such as UTC+2, that browsers refuse.
  let text;
  try {
    text = new Date().toLocaleString("sv", { timeZone });
  } catch {
    text = new Date().toLocaleString("sv");
  }
  return { date: text.slice(0, 10), time: text.slice(11, 16) };
}

/** What a driver's calendar says of a date. @param {Driver} driver @param {string} date */
export function dutyOn({ workdays, absences, firstDay, lastDay }, date) {
  if ((firstDay && date < firstDay) || (lastDay && date > lastDay)) return "not-employed";
  if (workdays && !workdays.includes(WEEKDAYS[weekday(date)])) return "day-off";
  return absences?.some(({ from, to }) => from <= date && date <= to) ? "away" : "works";
}

/** Adds a day to the absences, joining its neighbours, or takes it out of them.
 * @param {Absence[]} absences
 * @param {string} date
 * @param {boolean} away
 * @returns {Absence[]}
 */
export function withDay(absences, date, away) {
  const [before, after] = [plusDays(date, -1), plusDays(date, 1)];
  const others = absences.filter(({ from, to }) => to < before || from > after);
  const near = absences.filter((absence) => !others.includes(absence));
  const from = near.map((absence) => absence.from).reduce((a, b) => (a < b ? a : b), date);
  const to = near.map((absence) => absence.to).reduce((a, b) => (a > b ? a : b), date);
  const parts = away
    ? [{ from, to }]
    : [
        { from, to: before },
        { from: after, to },
      ];
  return [...others, ...parts.filter((part) => part.from <= part.to)].sort((a, b) => a.from.localeCompare(b.from));
}
