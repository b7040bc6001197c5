/** @import {Depot, SimulationEntry} from "../../api/types.js" */
/** @import {Query, Screen} from "../view.js" */
import { go, replace } from "../../address.js";
import { listDays } from "../../api/depots.js";
import { resultId } from "../../api/jobs.js";
import { listSimulations, readSimulation } from "../../api/simulations.js";
import { card, heading } from "../../ui/content.js";
import { select } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { moment, number, shortDate } from "../../ui/format.js";
import { jobCard } from "../../ui/job-card.js";
import { emptyState } from "../../ui/states.js";
import { results } from "./results.js";
import { simulationForm } from "./simulation-form.js";

const TITLE = "What if";

/** This view also works before there is any depot.
 * @param {{depot: Depot | null, query: Query, signal: AbortSignal}} context
 * @returns {Promise<Screen>}
 */
export async function whatIfView({ depot, query, signal }) {
  const [all, days] = await Promise.all([listSimulations(), depot ? listDays(depot.id) : []]);
  const entries = all.filter((entry) => entry.generate || entry.depot === depot?.id);
  const id = query.simulation ?? entries.at(0)?.id;
  const simulation = id ? await readSimulation(id) : null;
  const recorded = days.filter((day) => day.recorded).map((day) => day.date);

  const running =
    query.job &&
    jobCard(query.job, signal, {
      title: "Simulating",
      onSuccess: (job) => replace({ job: null, simulation: resultId(job) }),
    });
  const outcome = simulation
    ? results(simulation, subject(simulation))
    : h(
        "div",
        { class: "card" },
        running
          ? emptyState("chart", "No results yet", "They appear here when the simulation ends.")
          : emptyState(
              "chart",
              "No simulation yet",
              "Run one to see what territories and familiarity are worth. It changes none of your data.",
            ),
      );
  const options = entries.map((entry) => ({
    value: entry.id,
    label: `${moment(entry.createdAt)} · ${subject(entry)}`,
  }));
  const onchange = (/** @type {string} */ chosen) => go({ simulation: chosen });
  const content = h(
    "div",
    { class: "page" },
    heading(
      TITLE,
      "The same days under each policy, with drivers who learn as they go.",
      options.length > 1 &&
        select(options, id ?? null, { id: "simulation-picker", "aria-label": "Simulation", onchange }),
    ),
    h(
      "div",
      { class: "columns with-aside" },
      running || card("New simulation", "", simulationForm(depot, recorded, simulation)),
      h("div", { class: "stack" }, outcome),
    ),
  );
  return { title: TITLE, layout: "page", content };
}

/** @param {SimulationEntry} entry */
function subject({ generate, depot, from, to }) {
  if (generate) return `Generated, ${number(generate.customers)} customers`;
  return `History of ${depot}${from && to ? `, ${shortDate(from)} to ${shortDate(to)}` : ""}`;
}
