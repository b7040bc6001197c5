/** @import {SimulationEntry} from "../../api/types.js" */
/** @import {Asking, Answer} from "./what-if.js" */
import { go, replace } from "../../address.js";
import { resultId } from "../../api/jobs.js";
import { listSimulations, readSimulation } from "../../api/simulations.js";
import { card } from "../../ui/content.js";
import { select } from "../../ui/controls.js";
import { moment, number, shortDate } from "../../ui/format.js";
import { jobCard } from "../../ui/job-card.js";
import { results } from "./results.js";
import { simulationForm } from "./simulation-form.js";

/** The same days under each policy. It also works before there is any depot. @param {Asking} asking @returns {Promise<Answer>} */
export async function comparePolicies({ depot, query, signal, recorded }) {
  const all = await listSimulations();
  const entries = all.filter((entry) => entry.generate || entry.depot === depot?.id);
  const id = query.simulation ?? entries.at(0)?.id;
  const simulation = id ? await readSimulation(id) : null;

  const running =
    query.job &&
    jobCard(query.job, signal, {
      title: "Simulating",
      onSuccess: (job) => replace({ job: null, simulation: resultId(job) }),
    });
  const options = entries.map((entry) => ({
    value: entry.id,
    label: `${moment(entry.createdAt)} · ${subject(entry)}`,
  }));
  const onchange = (/** @type {string} */ chosen) => go({ simulation: chosen });
  return {
    form:
      running ||
      card(
        "New simulation",
        "The same days under each policy, with drivers who learn as they go.",
        simulationForm(depot, recorded, simulation?.saving ? null : simulation),
      ),
    result: simulation && [
      options.length > 1 &&
        select(options, id ?? null, { id: "simulation-picker", "aria-label": "Simulation", onchange }),
      results(simulation, subject(simulation)),
    ],
  };
}

/** @param {SimulationEntry} entry */
function subject({ generate, depot, from, to }) {
  if (generate) return `Generated, ${number(generate.customers)} customers`;
  return `History of ${depot}${from && to ? `, ${shortDate(from)} to ${shortDate(to)}` : ""}`;
}
