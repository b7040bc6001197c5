const LOCALE = "en-GB";
const MINUS = "−";

/** @param {number} value @param {number} [decimals] */
export function number(value, decimals = 0) {
  const text = Math.abs(value).toLocaleString(LOCALE, {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  });
  return value < 0 && /[1-9]/.test(text) ? MINUS + text : text;
}

/** A difference, with its sign. @param {number} value @param {number} [decimals] */
export function signed(value, decimals = 0) {
  const text = number(value, decimals);
  return value > 0 && /[1-9]/.test(text) ? `+${text}` : text;
}

/** @param {number | null | undefined} share @param {number} [decimals] */
export function percent(share, decimals = 0) {
  return typeof share === "number" ? `${number(100 * share, decimals)}%` : "–";
}

/** Minutes as "7 h 05", or "42 min" under an hour. @param {number} minutes */
export function duration(minutes) {
  const whole = Math.round(minutes);
  if (whole < 60) return `${number(whole)} min`;
  const hours = `${number(Math.floor(whole / 60))} h`;
  return whole % 60 === 0 ? hours : `${hours} ${String(whole % 60).padStart(2, "0")}`;
}

/** @param {number} amount @param {string} noun one that takes an s */
export function count(amount, noun) {
  return `${number(amount)} ${noun}${amount === 1 ? "" : "s"}`;
}

/** The depot's wall clock, read from a time of day, or from an instant that carries the depot's offset. @param {string} time */
export function clock(time) {
  return time.includes("T") ? time.slice(11, 16) : time.slice(0, 5);
}

/** @param {string} date as 2025-03-03 @param {Intl.DateTimeFormatOptions} parts */
function calendar(date, parts) {
  return new Date(date).toLocaleDateString(LOCALE, { ...parts, timeZone: "UTC" });
}

/** @param {string} date */
export const shortDate = (date) => calendar(date, { day: "numeric", month: "short" });

/** @param {string} date */
export const longDate = (date) => calendar(date, { weekday: "long", day: "numeric", month: "long", year: "numeric" });

/** @param {string} date */
export const weekdayName = (date) => calendar(date, { weekday: "short" });

/** An instant on the reader's own clock. @param {string} instant */
export function moment(instant) {
  return new Date(instant).toLocaleString(LOCALE, {
    day: "numeric",
    month: "short",
    hour: "2-digit",
    minute: "2-digit",
  });
}

/** Orders ids as people do: d2 before d10. */
export const naturalOrder = new Intl.Collator(LOCALE, { numeric: true }).compare;
