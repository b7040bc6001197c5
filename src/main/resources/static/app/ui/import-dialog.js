/** @import {Options} from "../api/depots.js" */
/** @import {ImportResult} from "../api/types.js" */
import { previewColumns, rememberColumns } from "../api/depots.js";
import { Problem } from "../api/http.js";
import { ColumnMapping, inWords } from "./column-mapping.js";
import { table } from "./content.js";
import { actions, button, checkbox, field, fields, input, select, tick } from "./controls.js";
import { openDialog } from "./dialog.js";
import { fill, h } from "./dom.js";
import { dropZone } from "./drop-zone.js";
import { count } from "./format.js";
import { notice, problemNotice, toastFailure, waiting, warningNotice } from "./states.js";
import { reworded } from "./wording.js";

/**
 * @typedef {object} Import
 * @property {string} depot
 * @property {string} title
 * @property {string} help what the file must hold
 * @property {string[]} fields those that a column can be read as
 * @property {string} noun what a row is, such as "stop"
 * @property {boolean} [canAdd] whether the rows can join the stored ones instead of replacing them
 * @property {(file: File, options: Options) => Promise<ImportResult>} send
 * @property {(result: ImportResult) => string} describe what it amounts to, such as "5 days, 310 stops"
 * @property {(result: ImportResult) => void} done
 */

/**
 * What the service cannot always tell from a file. A refusal or a warning names the parameter, and the dialog then asks.
 *
 * @type {Record<string, {label: string, answers?: Record<string, string>}>}
 */
const QUESTIONS = {
  dateOrder: { label: "Dates are written", answers: { dmy: "Day first (31/12)", mdy: "Month first (12/31)" } },
  decimal: { label: "Decimals are written", answers: { point: "With a point (1.5)", comma: "With a comma (1,5)" } },
  sheet: { label: "Sheet to read (* for all)" },
  otherDates: { label: "Rows of other dates", answers: { keep: "Import them too", skip: "Leave them out" } },
  charset: { label: "Encoding" },
  idProperty: { label: "Property that names each cell" },
};

/** Warnings that the table of columns shows already. */
const SHOWN_BY_COLUMNS = ["ignored-column", "guessed-column"];

/** A drop zone that opens the import's preview. The task is made only then, for the depot and the day shown by then.
 * @param {() => Import} task
 */
export const importZone = (task) => dropZone(task().title, (file) => openImport(task(), file));

/** Shows how the service reads a file, and stores it only when asked to. @param {Import} task @param {File} [first] */
export function openImport(task, first) {
  const [zone, body] = [h("div"), h("div")];
  const dialog = openDialog(task.title, h("p", { class: "muted" }, task.help), zone, body);

  /** @param {File} file */
  function take(file) {
    fill(zone, dropZone(file.name, take));
    fill(
      body,
      preview(task, file, () => dialog.close()),
    );
  }

  if (first) take(first);
  else fill(zone, dropZone("Choose a file", take));
}

/** One file's questions, columns and outcome, which follow each answer. @param {Import} task @param {File} file @param {() => void} close */
function preview(task, file, close) {
  const [questions, verdict, columns, steps] = [h("div"), h("div", { class: "stack" }), h("div"), h("div")];
  const mapping = new ColumnMapping(task.fields, check);
  const keep = checkbox(true);
  /** @type {Record<string, string>} */
  const answers = {};
  const options = () => [...Object.entries(answers), ...mapping.options()];
  let latest = 0;

  async function check() {
    const turn = ++latest;
    fill(steps, waiting("Reading the file. Nothing is stored yet."));
    try {
      const result = await task.send(file, [...options(), ["dryRun", "true"]]);
      if (turn === latest) accept(result);
    } catch (error) {
      const report = mapping.isEmpty ? await headers() : null;
      if (turn !== latest) return;
      if (report) mapping.show(report, false);
      refuse(error);
    }
  }

  /** A refusal has no report, so the columns are asked for apart. A file that has none keeps its own refusal. */
  function headers() {
    const reading = Object.entries(answers).filter(([name]) => name === "sheet" || name === "charset");
    return previewColumns(task.depot, file, reading).catch(() => null);
  }

  /** @param {ImportResult} result */
  function accept(result) {
    const warnings = (result.warnings ?? []).filter(({ code }) => !SHOWN_BY_COLUMNS.includes(code));
    const removed = result.removed ?? 0;
    ask(JSON.stringify(warnings));
    if (result.table) mapping.show(result.table, true);
    fill(
      verdict,
      removed > 0
        ? notice(
            "warning",
            `Ready to import ${task.describe(result)}, and to remove ${count(removed, task.noun)}.`,
            `The file replaces what is stored, and ${removed === 1 ? "that one is" : "those are"} not in it.`,
          )
        : notice("good", `Ready to import ${task.describe(result)}.`),
      skipped(result.skipped ?? []),
      warningNotice(warnings.map(({ code, message }) => ({ code, message: withoutAdvice(message) }))),
    );
    fill(columns, mapping.table());
    const offerToAdd = removed > 0 && task.canAdd;
    const store = button(removed > 0 ? "Replace" : "Import", () => save([], result), { kind: "primary", id: "import" });
    fill(
      steps,
      actions(
        store,
        offerToAdd && button("Add instead", () => save([["add", "true"]], result)),
        button("Cancel", close, { kind: "quiet" }),
        mapping.choices.size > 0 && tick("Remember these columns", keep),
      ),
    );
    // Enter must not remove anything, and a reader who is still answering keeps their place.
    if (removed === 0 && latest === 1) store.focus();
  }

  /** @param {Options} more @param {ImportResult} previewed which counts the file's rows, and not those that they join */
  async function save(more, previewed) {
    try {
      await task.send(file, [...options(), ...more]);
    } catch (error) {
      return refuse(error);
    }
    close();
    task.done(previewed);
    if (keep.checked && mapping.choices.size > 0)
      await rememberColumns(task.depot, mapping.choices).catch(toastFailure);
  }

  /** @param {unknown} error */
  function refuse(error) {
    const complaint = error instanceof Problem ? error.message + JSON.stringify(error.errors) : "";
    const asked = ask(complaint);
    const unmatched = complaint.includes("?column=") && !mapping.isEmpty;
    const canSkip = complaint.includes("?skipBadRows=") && !answers.skipBadRows;
    function skip() {
      answers.skipBadRows = "true";
      return check();
    }
    const next = unmatched ? "" : `${asked ? "Answer above, or mend" : "Mend"} the file and choose it again.`;
    if (error instanceof Problem && unmatched)
      fill(
        verdict,
        notice(
          "warning",
          "Say below which column is which.",
          error.errors.map(({ message }) => h("p", {}, inPlainWords(message))),
        ),
      );
    else fill(verdict, problemNotice(error instanceof Problem ? withoutParameters(error) : error));
    fill(columns, mapping.table());
    fill(
      steps,
      actions(
        canSkip && button("Skip the bad rows", skip, { kind: "primary" }),
        h("p", { class: "muted" }, `Nothing was stored. ${next}`),
      ),
    );
  }

  /** @param {string} complaint */
  function ask(complaint) {
    const open = Object.entries(QUESTIONS).filter(([name]) => name in answers || complaint.includes(`?${name}=`));
    const controls = open.map(([name, question]) => {
      const choices = Object.entries({ "": "Choose…", ...question.answers }).map(([value, label]) => ({
        value,
        label,
      }));
      const control = question.answers
        ? select(choices, answers[name], { id: name })
        : input("text", answers[name], { id: name });
      control.addEventListener("change", () => {
        answers[name] = control.value;
        if (!question.answers) mapping.forget();
        check();
      });
      return field(question.label, control);
    });
    fill(questions, controls.length > 0 && fields(controls));
    return controls.length > 0;
  }

  steps.className = "dialog-steps";
  check();
  return h("div", { class: "stack" }, questions, verdict, columns, steps);
}

/** @param {{where: string, message: string}[]} faults */
function skipped(faults) {
  const rows = faults.slice(0, 100).map(({ where, message }) => [where, reworded(message)]);
  return (
    rows.length > 0 &&
    notice(
      "warning",
      `These rows are left out${faults.length > rows.length ? ", and more" : ""}.`,
      table("Rows left out", ["Where", "What is wrong"], rows),
    )
  );
}

/** Drops the sentences that name a query parameter, since the dialog has a control for each. @param {string} text */
function withoutAdvice(text) {
  const [first, ...rest] = text.split(/(?<=\.) (?=[A-Z])/);
  return [first, ...rest.filter((sentence) => !/\?[a-zA-Z]+=/.test(sentence))].join(" ");
}

/** @param {Problem} problem */
function withoutParameters({ status, message, errors }) {
  const plain = errors.map((error) => ({ ...error, message: withoutAdvice(error.message) }));
  return new Problem({ status, detail: withoutAdvice(message), errors: plain });
}

/** A complaint about the header, without the list of headers that the table shows anyway. @param {string} message */
function inPlainWords(message) {
  const [, missing] = /^The column (\w+) .*is missing from the header/.exec(message) ?? [];
  return missing ? `No column is known to hold the ${inWords(missing)}.` : reworded(withoutAdvice(message));
}
