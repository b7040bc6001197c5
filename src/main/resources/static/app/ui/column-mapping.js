/** @import {Options} from "../api/depots.js" */
/** @import {TableReport} from "../api/types.js" */
import { table } from "./content.js";
import { select } from "./controls.js";
import { h } from "./dom.js";
import { count } from "./format.js";

const SAMPLES_SHOWN = 3;
const AUTOMATIC = "?";
/** Fields that several columns may share. Any other moves to the column that is given it. */
const JOINED = ["name", "address", "phone", "note", "extra"];
/** Names that do not read well by themselves. @type {Record<string, string>} */
const WORDS = {
  lat: "latitude",
  lon: "longitude",
  cell: "cell or postcode",
  serviceMinutes: "minutes at the stop",
  extra: "other data, kept",
};

/** Which column of a file is which field: what the service found, and what the reader chose instead. */
export class ColumnMapping {
  #fields;
  #onChange;
  /** @type {TableReport | null} */
  #report = null;
  /** Whether the report says how the columns were read, or only what they are. */
  #read = false;
  /** The reader's field for each header. An empty one means that the column is ignored. @type {Map<string, string>} */
  choices = new Map();

  /** @param {string[]} fields @param {() => void} onChange */
  constructor(fields, onChange) {
    this.#fields = fields;
    this.#onChange = onChange;
  }

  get isEmpty() {
    return !this.#report || this.#report.columns.length === 0;
  }

  /** @param {TableReport} report @param {boolean} read whether it comes from an upload that was accepted */
  show(report, read) {
    this.#report = report;
    this.#read = read;
  }

  /** For when the file's headers may read differently. */
  forget() {
    this.#report = null;
    this.choices.clear();
  }

  /** @returns {Options} */
  options() {
    const shown = this.#report?.columns ?? [];
    // A choice for a joined field would silence the columns that the service found for it, so those are named too.
    const found = shown.flatMap(({ header, field }) =>
      field && field !== "extra" && JOINED.includes(field) && [...this.choices.values()].includes(field)
        ? [/** @type {const} */ ([header, field])]
        : [],
    );
    const place = (/** @type {string} */ header) => shown.findIndex((column) => column.header === header);
    return [...new Map([...found, ...this.choices])]
      .sort(([a], [b]) => place(a) - place(b))
      .map(([header, field]) =>
        field ? ["column", `${field}:${header}`] : ["ignoreColumns", header.replaceAll(",", " ")],
      );
  }

  table() {
    const report = this.#report;
    if (!report || this.isEmpty) return null;
    const rows = report.columns.map(({ header, field, samples }, i) => [
      h("strong", {}, header),
      report.format === "json" ? inWords(field ?? "ignored") : this.#picker(header, field, i),
      h("span", { class: "muted" }, samples.slice(0, SAMPLES_SHOWN).join(" · ")),
    ]);
    const format = [report.format.toUpperCase(), report.encoding, ...report.sheets, count(report.rows, "row")];
    return h(
      "div",
      { class: "column-mapping" },
      table("How the columns were read", ["Column in the file", "Read as", "First values"], rows),
      h("small", { class: "muted" }, format.filter(Boolean).join(" · ")),
    );
  }

  /** @param {string} header @param {string | null} found @param {number} index */
  #picker(header, found, index) {
    const fields = found && !this.#fields.includes(found) ? [...this.#fields, found] : this.#fields;
    const options = [
      ...(this.#read ? [] : [{ value: AUTOMATIC, label: "automatic" }]),
      { value: "", label: "ignored" },
      ...fields.map((value) => ({ value, label: inWords(value) })),
    ];
    return select(options, this.choices.get(header) ?? (this.#read ? (found ?? "") : AUTOMATIC), {
      id: `column-${index}`,
      "aria-label": `Read ${header} as`,
      onchange: (/** @type {string} */ field) => this.#choose(header, field),
    });
  }

  /** @param {string} header @param {string} field */
  #choose(header, field) {
    for (const [other, taken] of this.choices) {
      if (field && taken === field && !JOINED.includes(field)) this.choices.set(other, "");
    }
    if (field === AUTOMATIC) this.choices.delete(header);
    else this.choices.set(header, field);
    this.#onChange();
  }
}

/** A field's name as a dispatcher would write it: servedAt is "served at". @param {string} name */
export function inWords(name) {
  return WORDS[name] ?? name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}
