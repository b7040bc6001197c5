/** @import {ImportResult, TableReport} from "../api/types.js" */
import { Problem } from "../api/http.js";
import { table } from "./content.js";
import { actions, button, field, fields, input, select } from "./controls.js";
import { openDialog } from "./dialog.js";
import { fill, h } from "./dom.js";
import { count } from "./format.js";
import { icon } from "./icons.js";
import { notice, problemNotice, waiting, warningNotice } from "./states.js";

/**
 * @typedef {object} Import
 * @property {string} title
 * @property {string} help what the file must hold
 * @property {(file: File, options: Record<string, string>) => Promise<ImportResult>} send
 * @property {(result: ImportResult) => string} describe what it amounts to, such as "5 days, 310 stops"
 * @property {(result: ImportResult) => void} done
 */

const SAMPLES_SHOWN = 3;

/**
 * What the service cannot always tell from a file. Its refusal names the parameter, and the dialog then asks.
 *
 * @type {Record<string, {label: string, answers?: Record<string, string>}>}
 */
const QUESTIONS = {
  dateOrder: { label: "Dates are written", answers: { dmy: "Day first (31/12)", mdy: "Month first (12/31)" } },
  decimal: { label: "Decimals are written", answers: { point: "With a point (1.5)", comma: "With a comma (1,5)" } },
  sheet: { label: "Sheet to read (* for all)" },
  ignoreColumns: { label: "Columns to ignore" },
  charset: { label: "Encoding" },
  idProperty: { label: "Property that names each cell" },
};

/** Takes a file by drop, by click or by keyboard. @param {string} title @param {(file: File) => void} take */
export function dropZone(title, take) {
  const picker = h("input", { type: "file", "aria-label": title });
  const zone = h(
    "label",
    { class: "drop-zone" },
    picker,
    icon("upload"),
    h("strong", {}, title),
    h("small", {}, "Drop a CSV, Excel or JSON file here, or choose one"),
  );
  picker.addEventListener("change", () => {
    if (picker.files?.[0]) take(picker.files[0]);
    picker.value = "";
  });
  zone.addEventListener("dragover", () => zone.classList.add("over"));
  zone.addEventListener("dragleave", () => zone.classList.remove("over"));
  zone.addEventListener("drop", ({ dataTransfer }) => {
    zone.classList.remove("over");
    if (dataTransfer?.files[0]) take(dataTransfer.files[0]);
  });
  return zone;
}

/** A drop zone that opens the import's preview. @param {Import} task */
export const importZone = (task) => dropZone(task.title, (file) => openImport(task, file));

/** Shows how the service reads a file, and stores it only when asked to. @param {Import} task @param {File} [first] */
export function openImport(task, first) {
  const [zone, questions, outcome] = [h("div"), h("div"), h("div", { class: "stack" })];
  const dialog = openDialog(task.title, h("p", { class: "muted" }, task.help), zone, questions, outcome);
  /** @type {Record<string, string>} */
  let options = {};
  let latest = 0;

  /** @param {File} file */
  function take(file) {
    options = {};
    fill(zone, dropZone(file.name, take));
    fill(questions);
    preview(file);
  }

  /** @param {File} file */
  async function preview(file) {
    const turn = ++latest;
    fill(outcome, waiting("Reading the file. Nothing is stored yet."));
    try {
      const result = await task.send(file, { ...options, dryRun: "true" });
      if (turn !== latest) return;
      const store = button("Import", () => save(file), { kind: "primary", id: "import" });
      fill(
        outcome,
        notice("good", `Ready to import ${task.describe(result)}.`),
        result.table && columns(result.table),
        warningNotice(result.warnings ?? []),
        actions(
          store,
          button("Cancel", () => dialog.close()),
        ),
      );
      store.focus();
    } catch (error) {
      if (turn === latest) refuse(file, error);
    }
  }

  /** @param {File} file */
  async function save(file) {
    try {
      const result = await task.send(file, options);
      dialog.close();
      task.done(result);
    } catch (error) {
      refuse(file, error);
    }
  }

  /** @param {File} file @param {unknown} error */
  function refuse(file, error) {
    const asked = error instanceof Problem && ask(file, error.message + JSON.stringify(error.errors));
    const next = `Nothing was stored. ${asked ? "Answer above, or mend" : "Mend"} the file and choose it again.`;
    fill(outcome, problemNotice(error), h("p", { class: "muted" }, next));
  }

  /** @param {File} file @param {string} complaint */
  function ask(file, complaint) {
    const open = Object.entries(QUESTIONS).filter(([name]) => name in options || complaint.includes(`?${name}=`));
    const controls = open.map(([name, { label, answers }]) => {
      const choices = Object.entries({ "": "Choose…", ...answers }).map(([value, text]) => ({ value, label: text }));
      const control = answers
        ? select(choices, options[name], { id: name })
        : input("text", options[name], { id: name });
      control.addEventListener("change", () => {
        options[name] = control.value;
        preview(file);
      });
      return field(label, control);
    });
    fill(questions, controls.length > 0 && fields(controls));
    return controls.length > 0;
  }

  if (first) take(first);
  else fill(zone, dropZone("Choose a file", take));
}

/** @param {TableReport} report */
function columns(report) {
  const rows = report.columns.map(({ header, field: readAs, samples }) => [
    h("strong", {}, header),
    readAs ? inWords(readAs) : h("span", { class: "muted" }, "ignored"),
    h("span", { class: "muted" }, samples.slice(0, SAMPLES_SHOWN).join(" · ")),
  ]);
  const format = [report.format.toUpperCase(), report.encoding, ...report.sheets, count(report.rows, "row")]
    .filter(Boolean)
    .join(" · ");
  return h(
    "div",
    {},
    table("How the columns were read", ["Column in the file", "Read as", "First values"], rows),
    h("small", { class: "muted" }, format),
  );
}

/** A field's name as a dispatcher would write it: servedAt is "served at". @param {string} name */
function inWords(name) {
  return { lat: "latitude", lon: "longitude" }[name] ?? name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}
