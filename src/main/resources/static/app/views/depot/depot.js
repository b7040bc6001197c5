/** @import {DayEntry} from "../../api/types.js" */
/** @import {Context, Screen} from "../view.js" */
import { reload, replace } from "../../address.js";
import { changeDepot, generateCells, listCells, listDays } from "../../api/depots.js";
import { findActiveTimeFit, newestTimeFit } from "../../api/times.js";
import { card, heading } from "../../ui/content.js";
import { actions, button, field, form, input, numberOrNull, submit } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { count, longDate } from "../../ui/format.js";
import { importZone, openImport } from "../../ui/import-dialog.js";
import { jobCard } from "../../ui/job-card.js";
import { RecordFields } from "../../ui/record-fields.js";
import { toast } from "../../ui/states.js";
import { cellsImport, historyImport } from "./imports.js";
import { placeFields, workFields } from "./settings.js";
import { timesCard } from "./times.js";

/** The settings on the screen, until they are saved. @type {{depot: string, settings: RecordFields, node: HTMLElement} | null} */
let shown = null;

/** What plans are made from: settings, history, times and cells. @param {Context} context @returns {Promise<Screen>} */
export async function depotView(context) {
  const { depot } = context;
  const [days, cells, fit, activeFit] = await Promise.all([
    listDays(depot.id),
    listCells(depot.id),
    newestTimeFit(depot.id),
    findActiveTimeFit(depot.id),
  ]);
  const content = h(
    "div",
    { class: "page" },
    heading(depot.name ?? depot.id, "What territories and routes are made from."),
    h(
      "div",
      { class: "columns" },
      h("div", { class: "stack" }, settingsCard(context)),
      h(
        "div",
        { class: "stack" },
        historyCard(days),
        timesCard(context, fit, activeFit),
        cellsCard(context, cells.length),
      ),
    ),
  );
  return { title: "Depot", layout: "page", content };
}

/** @param {DayEntry[]} days newest first */
function historyCard(days) {
  const last = days.find((day) => day.recorded);
  const text = last
    ? `The last recorded day is ${longDate(last.date)}. Each committed plan adds its day.`
    : "No day is recorded yet. A few weeks of deliveries are enough to design territories.";
  return card("History", text, importZone(historyImport));
}

/** A job or an import that ends draws the view again, and what the reader has typed meanwhile stays. @param {Context} context */
function settingsCard({ depot }) {
  if (shown?.depot === depot.id && shown.node.isConnected && shown.settings.changed()) return shown.node;
  const settings = new RecordFields(depot);
  async function save() {
    const { warnings } = await changeDepot(depot.id, (stored) => settings.apply(stored));
    toast("Saved the settings.", warnings);
    shown = null;
    reload();
  }
  const node = card(
    "Settings",
    "",
    form(save, placeFields(settings), workFields(settings), actions(submit("Save settings"))),
  );
  shown = { depot: depot.id, settings, node };
  return node;
}

/** @param {Context} context @param {number} cells */
function cellsCard({ depot, query, signal }, cells) {
  const wanted = input("number", null, { min: 1, step: 1, placeholder: "Automatic" });
  const generate = async () => replace({ job: (await generateCells(depot.id, numberOrNull(wanted))).id, task: null });
  const onSuccess = () => {
    toast("Generated new cells.");
    replace({ job: null });
  };
  return card(
    "Cells",
    cells > 0
      ? `${count(cells, "cell")}: small neighbourhoods, each served by one driver a day. Generating or importing replaces them all.`
      : "None yet. The first design generates them from the history, or you can import your own.",
    query.job && query.task !== "times"
      ? jobCard(query.job, signal, { title: "Generating cells", onSuccess })
      : form(
          generate,
          h(
            "div",
            { class: "inline" },
            field("Number of cells", wanted),
            submit("Generate cells", false),
            button("Import cells", () => openImport(cellsImport()), { kind: "quiet" }),
          ),
        ),
  );
}
