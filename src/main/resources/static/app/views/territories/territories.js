/** @import {CellArea, Design, DesignEntry, DesignHealth} from "../../api/types.js" */
/** @import {Context, Screen} from "../view.js" */
import { addressOf, go, replace } from "../../address.js";
import { listDays, readCellAreas } from "../../api/depots.js";
import {
  activateDesign,
  exportDesign,
  findActiveDesign,
  listDesigns,
  onTodaysCells,
  readChanges,
  readDesign,
  readHealth,
  readOutlines,
} from "../../api/designs.js";
import { resultId } from "../../api/jobs.js";
import { Selection } from "../../selection.js";
import { badge, figures, heading } from "../../ui/content.js";
import { actions, button, linkButton, menu, select } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { count, moment, number, percent } from "../../ui/format.js";
import { importZone } from "../../ui/import-dialog.js";
import { jobCard } from "../../ui/job-card.js";
import { emptyState, notice, toast, warningNotice, warningText } from "../../ui/states.js";
import { historyImport } from "../depot/imports.js";
import { explain } from "../words.js";
import { comparison } from "./comparison.js";
import { openDesignDialog } from "./design-dialog.js";
import { drawBareCells, drawTerritories } from "./territories-map.js";
import { busyDayRoutes, workloads } from "./workloads.js";

const TITLE = "Territories";

/** @param {Context} context @returns {Promise<Screen>} */
export async function territoriesView(context) {
  const { depot, query } = context;
  const [cells, entries] = await Promise.all([readCellAreas(depot.id), listDesigns(depot.id)]);
  const active = entries.length > 0 ? await findActiveDesign(depot.id) : null;
  const id = query.design ?? active?.id ?? entries[0]?.id;
  if (!id) return undesigned(context, cells);

  const design = await onTodaysCells(depot.id, id === active?.id ? active : await readDesign(depot.id, id));
  const [outlines, changes, health] = await Promise.all([
    readOutlines(depot.id, id),
    active && !design.active ? readChanges(depot.id, id) : null,
    readHealth(depot.id, id),
  ]);
  const selection = new Selection();
  const content = [
    heading(TITLE, null, badge(design.active ? "Active" : "Not active", design.active ? "good" : "warning")),
    designJob(context) ?? toolbar(context, design, entries, active !== null),
    headline(design),
    h(
      "details",
      { class: "folded", open: entries.length <= 1 },
      h("summary", {}, "What the words mean"),
      explain("cell", "core area", "flex zone", "open cell"),
    ),
    design.outdated &&
      notice(
        "info",
        null,
        "The cells were replaced after this design was made, so it is laid over the new ones. A new design would fit them better.",
      ),
    healthNotice(health),
    warningNotice(design.warnings.filter(({ code }) => !health.findings.some((finding) => finding.code === code))),
    changes && active && comparison(context.drivers, selection, changes, design, active),
    workloads(context, selection, design, health),
    busyDayRoutes(context.drivers, design),
  ];
  const shown = { design, cells, outlines, changes };
  return { title: TITLE, layout: "map", content, draw: (map) => drawTerritories(map, context, selection, shown) };
}

/** @param {Context} context @param {Map<string, CellArea>} cells @returns {Promise<Screen>} */
async function undesigned(context, cells) {
  const { depot, drivers } = context;
  const hasDemand = cells.size > 0 || (await listDays(depot.id)).some((day) => day.recorded);
  const step = !hasDemand
    ? [
        emptyState(
          "upload",
          "Start with your past deliveries",
          "Territories are designed from where your stops have been. A few weeks are enough.",
        ),
        importZone(historyImport),
      ]
    : drivers.roster.length === 0
      ? emptyState(
          "van",
          "Add your drivers",
          "Each territory needs a driver, and nobody is on the roster yet.",
          linkButton("Add drivers", addressOf(depot.id, "drivers"), { kind: "primary" }),
        )
      : emptyState(
          "territories",
          "No territories yet",
          "Give each driver a core area: the neighbourhoods that they keep from day to day. You can look it over before you put it to use.",
          button("Design territories", () => openDesignDialog(context, false), { kind: "primary" }),
        );
  return {
    title: TITLE,
    layout: "map",
    content: [heading(TITLE, null), designJob(context) ?? step],
    draw: (map) => drawBareCells(map, cells),
  };
}

/** @param {Context} context */
function designJob({ query, signal }) {
  if (!query.job) return null;
  return jobCard(query.job, signal, {
    title: "Designing territories",
    canFinishEarly: true,
    onSuccess: (job) => replace({ job: null, design: resultId(job), driver: null, cell: null }),
  });
}

/** @param {Context} context @param {Design} design @param {DesignEntry[]} entries @param {boolean} hasActive */
function toolbar(context, design, entries, hasActive) {
  const depot = context.depot.id;
  const listed = entries.some(({ id }) => id === design.id) ? entries : [...entries, design];
  const options = listed.map(({ id, active, createdAt, origin }, i) => ({
    value: id,
    label: `Design ${listed.length - i}${active ? " · active" : ""} · ${origin === "move" ? "edited" : "made"} ${moment(createdAt)}`,
  }));
  async function activate() {
    await activateDesign(depot, design.id);
    toast("This design is active. New plans will use it.");
    replace({ design: design.id });
  }
  return h(
    "div",
    { class: "stack" },
    options.length > 1 &&
      select(options, design.id, {
        id: "design-picker",
        "aria-label": "Design",
        onchange: (/** @type {string} */ id) => go({ design: id }),
      }),
    actions(
      !design.active && button("Activate", activate, { kind: "primary", icon: "check" }),
      button("New design", () => openDesignDialog(context, hasActive), { icon: "plus" }),
      menu("Export", "download", [
        ["Cells as CSV", () => exportDesign(depot, design.id, "csv")],
        ["Outlines as GeoJSON", () => exportDesign(depot, design.id, "geojson")],
      ]),
    ),
  );
}

/** @param {Design} design */
function headline({ coreAreas, coreShare, flexZone, unassignedCells }) {
  return figures([
    ["Core areas", number(coreAreas.length)],
    ["Stops in them", percent(coreShare)],
    ["Cells outside", number(flexZone.length + unassignedCells.length)],
  ]);
}

/** @param {DesignHealth} health */
function healthNotice({ fits, findings, days }) {
  const lately = days > 0 ? `the last ${count(days, "recorded day")}` : "recent demand";
  const texts = findings.map(warningText);
  const reasons = texts.length > 2 ? h("details", {}, h("summary", {}, count(texts.length, "finding")), texts) : texts;
  if (!fits) return notice("warning", `Health: this design does not fit ${lately}.`, reasons);
  return (
    (days > 0 || texts.length > 0) && notice(texts.length > 0 ? "info" : "good", `Health: it fits ${lately}.`, reasons)
  );
}
