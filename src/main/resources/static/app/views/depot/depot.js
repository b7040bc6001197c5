/** @import {DayEntry} from "../../api/types.js" */
/** @import {Context, Screen} from "../view.js" */
import { reload, replace } from "../../address.js";
import { generateCells, listCells, listDays, saveDepot } from "../../api/depots.js";
import { card, heading } from "../../ui/content.js";
import { actions, button, field, form, input, numberOrNull, submit } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { count, longDate } from "../../ui/format.js";
import { importZone, openImport } from "../../ui/import-dialog.js";
import { jobCard } from "../../ui/job-card.js";
import { toast } from "../../ui/states.js";
import { cellsImport, historyImport } from "./imports.js";
import { rosterCard } from "./roster.js";
import { settingsFields } from "./settings.js";

/** What plans are made from: history, drivers, cells and settings. @param {Context} context @returns {Promise<Screen>} */
export async function depotView(context) {
  const { depot } = context;
  const [days, cells] = await Promise.all([listDays(depot.id), listCells(depot.id)]);
  const content = h(
    "div",
    { class: "page" },
    heading(depot.name ?? depot.id, "What territories and routes are made from."),
    h(
      "div",
      { class: "columns" },
      h("div", { class: "stack" }, historyCard(context, days), rosterCard(context)),
      h("div", { class: "stack" }, settingsCard(context), cellsCard(context, cells.length)),
    ),
  );
  return { title: "Depot", layout: "page", content };
}

/** @param {Context} context @param {DayEntry[]} days newest first */
function historyCard({ depot }, days) {
  const last = days.find((day) => day.recorded);
  const text = last
    ? `The last recorded day is ${longDate(last.date)}. Each committed plan adds its day.`
    : "No day is recorded yet. A few weeks of deliveries are enough to design territories.";
  return card("History", text, importZone(historyImport(depot.id)));
}

/** @param {Context} context */
function settingsCard({ depot }) {
  const settings = settingsFields(depot);
  async function save() {
    await saveDepot(depot.id, settings.read());
    toast("Saved the settings.");
    reload();
  }
  return card("Settings", "", form(save, settings.place, settings.work, actions(submit("Save settings"))));
}

/** @param {Context} context @param {number} cells */
function cellsCard({ depot, query, signal }, cells) {
  const wanted = input("number", null, { min: 1, step: 1, placeholder: "Automatic" });
  const generate = async () => replace({ job: (await generateCells(depot.id, numberOrNull(wanted))).id });
  const onSuccess = () => {
    toast("Generated new cells.");
    replace({ job: null });
  };
  return card(
    "Cells",
    cells > 0
      ? `${count(cells, "cell")}: small neighbourhoods, each served by one driver a day. Generating or importing replaces them all.`
      : "None yet. The first design generates them from the history, or you can import your own.",
    query.job
      ? jobCard(query.job, signal, { title: "Generating cells", onSuccess })
      : form(
          generate,
          h(
            "div",
            { class: "inline" },
            field("Number of cells", wanted),
            submit("Generate cells", false),
            button("Import cells", () => openImport(cellsImport(depot.id)), { kind: "quiet" }),
          ),
        ),
  );
}
