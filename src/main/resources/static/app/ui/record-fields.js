/** @import {Attributes} from "./dom.js" */
import { Problem } from "../api/http.js";
import { checkbox, field, input, numberOrNull, select, tick } from "./controls.js";

/** @typedef {Record<string, unknown>} Fields */
/** @typedef {Attributes & {hint?: string}} Look */

/**
 * Form fields for one of the API's records, each named by its path, such as `costs.driverMinutes`. Only the fields
 * that the reader has changed are written back, so whatever else the record holds by then is kept.
 */
export class RecordFields {
  #record;
  /** @type {{path: string, changed: () => boolean, read: () => unknown}[]} */
  #bound = [];

  /** @param {object} record */
  constructor(record) {
    this.#record = record;
  }

  /** @param {string} path @param {string} label @param {Look} [look] */
  number(path, label, look = {}) {
    return this.#input("number", path, label, { min: 0, ...look }, this.#text(path), numberOrNull);
  }

  /** @param {string} path @param {string} label @param {Look & {type?: "time" | "date" | "tel"}} [look] */
  text(path, label, { type, ...look } = {}) {
    return this.#input(type ?? "text", path, label, look, this.#text(path), ({ value }) => value.trim() || null);
  }

  /** Words between commas. @param {string} path @param {string} label @param {Look} [look] */
  list(path, label, look = {}) {
    const shown = /** @type {string[] | undefined} */ (this.#stored(path))?.join(", ") ?? "";
    return this.#input("text", path, label, look, shown, ({ value }) => (value.trim() ? split(value, ",") : null));
  }

  /** Numbers by name, as in `kg: 900, m3: 8`. @param {string} path @param {string} label @param {Look} [look] */
  amounts(path, label, look = {}) {
    const shown = Object.entries(this.#stored(path) ?? {}).map(([name, amount]) => `${name}: ${amount}`);
    return this.#input("text", path, label, look, shown.join(", "), ({ value }) => {
      const pairs = split(value, ",").map((part) => {
        const [, name, amount] = /^(.+?)\s*:\s*(\d+(?:\.\d+)?)$/.exec(part) ?? refuse(label, part, "kg: 900, m3: 8.5");
        return [name, Number(amount)];
      });
      return pairs.length > 0 ? Object.fromEntries(pairs) : null;
    });
  }

  /** A latitude and a longitude in one box, as maps copy them. @param {string} path @param {string} label @param {Look} [look] */
  place(path, label, look = {}) {
    const stored = /** @type {{lat: number, lon: number} | undefined} */ (this.#stored(path));
    return this.#input("text", path, label, look, stored ? `${stored.lat}, ${stored.lon}` : "", ({ value }) => {
      if (!value.trim()) return null;
      const [lat, lon, more] = split(value, ",").map(Number);
      return Number.isFinite(lat + lon) && more === undefined ? { lat, lon } : refuse(label, value, "52.52, 13.405");
    });
  }

  /** Times of day, as in `09:00-11:00; 14:00-16:00`. @param {string} path @param {string} label @param {Look} [look] */
  windows(path, label, look = {}) {
    const stored = /** @type {{start: string | null, end: string | null}[]} */ (this.#stored(path) ?? []);
    const shown = stored.map(({ start, end }) => `${start ?? ""}-${end ?? ""}`).join("; ");
    return this.#input("text", path, label, look, shown, ({ value }) => {
      const windows = split(value, ";").map((part) => {
        const [, start, end] =
          /^([\d:]*) *[-–] *([\d:]*)$/.exec(part) ?? refuse(label, part, "09:00-11:00; 14:00-16:00");
        return { start: start || null, end: end || null };
      });
      return windows.length > 0 ? windows : null;
    });
  }

  /** @param {string} path @param {string} label @param {Record<string, string>} answers by value @param {string} [hint] */
  choice(path, label, answers, hint) {
    const options = Object.entries(answers).map(([value, text]) => ({ value, label: text }));
    const control = select(options, this.#text(path));
    const first = control.value;
    const read = () => (["true", "false"].includes(control.value) ? control.value === "true" : control.value || null);
    this.#bound.push({ path, changed: () => control.value !== first, read });
    return field(label, control, hint);
  }

  /** @param {string} path @param {string} label */
  tick(path, label) {
    const box = checkbox(this.#stored(path) === true);
    this.#bound.push({ path, changed: () => box.checked !== box.defaultChecked, read: () => box.checked });
    return tick(label, box);
  }

  /** Whether the reader has changed any field. */
  changed() {
    return this.#bound.some(({ changed }) => changed());
  }

  /** A copy of the record with the changes in it. A group whose fields are all empty becomes null.
   * @template {object} T
   * @param {T} record
   * @returns {T}
   */
  apply(record) {
    const copy = /** @type {Fields} */ ({ ...record });
    for (const { path, read } of this.#bound.filter(({ changed }) => changed())) {
      const [name, inner] = path.split(".");
      const group = inner && { .../** @type {Fields | undefined} */ (copy[name]), [inner]: read() };
      copy[name] = !group ? read() : Object.values(group).some((value) => value !== null) ? group : null;
    }
    return /** @type {T} */ (copy);
  }

  /** @param {string} path @returns {{} | undefined} */
  #stored(path) {
    const [name, inner] = path.split(".");
    const value = /** @type {Fields} */ (this.#record)[name];
    return (inner ? /** @type {Fields | undefined} */ (value)?.[inner] : value) ?? undefined;
  }

  /** @param {string} path */
  #text(path) {
    return String(this.#stored(path) ?? "");
  }

  /**
   * @param {string} type
   * @param {string} path
   * @param {string} label
   * @param {Look} look
   * @param {string} shown
   * @param {(control: HTMLInputElement) => unknown} parse
   */
  #input(type, path, label, { hint, ...attributes }, shown, parse) {
    const control = input(type, shown, attributes);
    const first = control.value;
    this.#bound.push({ path, changed: () => control.value !== first, read: () => parse(control) });
    return field(label, control, hint);
  }
}

/** @param {string} text @param {string} separator */
export function split(text, separator) {
  return text
    .split(separator)
    .map((part) => part.trim())
    .filter(Boolean);
}

/** @param {string} label @param {string} text @param {string} example @returns {never} */
function refuse(label, text, example) {
  throw new Problem({ status: 422, detail: `${label}: "${text}" cannot be read. Write it like ${example}` });
}
