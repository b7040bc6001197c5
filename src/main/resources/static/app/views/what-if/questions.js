/** @import {Period} from "../../api/simulations.js" */
/** @import {Job, Simulation} from "../../api/types.js" */
/** @import {Child} from "../../ui/dom.js" */
/** @import {Answer, AskingOfDepot} from "./what-if.js" */
import { replace } from "../../address.js";
import { resultId } from "../../api/jobs.js";
import {
  listSimulations,
  newestAbsenceCosts,
  newestFleetSizing,
  readSimulation,
  startAbsenceCosts,
  startFleetSizing,
  startSimulation,
} from "../../api/simulations.js";
import { badge, card, figures, numeric, table } from "../../ui/content.js";
import { actions, field, fields, folded, form, input, numberOrNull, submit } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { count, moment, number, percent, signed } from "../../ui/format.js";
import { jobCard } from "../../ui/job-card.js";
import { warningNotice } from "../../ui/states.js";
import { reworded } from "../../ui/wording.js";
import { results } from "./results.js";

/** How many of the depot's newest simulations are searched for an earlier answer. */
const SEARCHED = 5;

/**
 * The form of a question about recorded days, or its job while that runs.
 *
 * @param {AskingOfDepot} asking
 * @param {{question: string, text: string, verb: string, start: (period: Period) => Promise<Job>}} what
 * @param {Child[]} children
 */
function askCard({ query, signal }, { question, text, verb, start }, ...children) {
  if (query.job) {
    const onSuccess = (/** @type {Job} */ job) =>
      replace({ job: null, simulation: question === "saving" ? resultId(job) : null });
    return jobCard(query.job, signal, { title: "Simulating", canFinishEarly: true, onSuccess });
  }
  const [from, to] = [input("date", null), input("date", null)];
  const seconds = input("number", null, { min: 0.01, placeholder: "Automatic" });
  async function ask() {
    const job = await start({
      from: from.value || undefined,
      to: to.value || undefined,
      secondsPerDay: numberOrNull(seconds),
    });
    replace({ question, job: job.id });
  }
  const period = folded(
    "Days and effort",
    fields(field("From", from), field("To", to)),
    field("Seconds to search each day", seconds, "With no dates, the latest recorded days are used."),
  );
  return card("Ask", text, form(ask, children, period, actions(submit(verb))));
}

/** @param {AskingOfDepot} asking @returns {Promise<Answer>} */
export async function saving(asking) {
  const { depot, query } = asking;
  const runs = [{ policy: "as-driven" }, { policy: "adaptive" }];
  const simulation = query.simulation ? await readSimulation(query.simulation) : await newestSaving(depot.id);
  const saved = simulation?.saving;
  return {
    form: askCard(asking, {
      question: "saving",
      text: "Your recorded days are planned again, at the same times and with the same drivers on duty.",
      verb: "Compare",
      start: (period) => startSimulation({ ...period, depot: depot.id, runs }),
    }),
    result: simulation &&
      saved && [
        card(
          "Our plans against yours, each day",
          `Asked ${moment(simulation.createdAt)}`,
          figures([
            ["Minutes", signed(-saved.minutes)],
            ["km", signed(-saved.distanceKm)],
            ["Drivers", signed(-saved.drivers, 1)],
            ["Consistency, points", signed(100 * saved.consistency)],
          ]),
          h("p", {}, reworded(saved.message)),
        ),
        results(simulation, "Your history"),
      ],
  };
}

/** @param {string} depot @returns {Promise<Simulation | undefined>} */
async function newestSaving(depot) {
  for (const { id } of (await listSimulations()).filter((entry) => entry.depot === depot).slice(0, SEARCHED)) {
    const simulation = await readSimulation(id);
    if (simulation.saving) return simulation;
  }
}

/** @param {AskingOfDepot} asking @returns {Promise<Answer>} */
export async function absence(asking) {
  const { depot, drivers } = asking;
  const costs = await newestAbsenceCosts(depot.id);
  const rows = costs?.drivers.map(({ driver, extraMinutes, extraOvertimeMinutes, extraUnassigned }) => [
    drivers.tag(driver),
    signed(extraMinutes),
    signed(extraOvertimeMinutes),
    signed(extraUnassigned, 1),
  ]);
  return {
    form: askCard(asking, {
      question: "absence",
      text: "Recorded days are planned again without each driver in turn.",
      verb: "Price each absence",
      start: (period) => startAbsenceCosts(depot.id, period),
    }),
    result:
      costs &&
      card(
        "What a day without each driver costs",
        `Asked ${moment(costs.createdAt)}, over ${count(costs.days, "day")}`,
        h("p", {}, reworded(costs.message)),
        warningNotice(costs.warnings),
        table(
          "Absences",
          ["Without", numeric("Minutes"), numeric("Overtime, minutes"), numeric("Unassigned stops")],
          rows ?? [],
        ),
      ),
  };
}

/** @param {AskingOfDepot} asking @returns {Promise<Answer>} */
export async function fleet(asking) {
  const { depot } = asking;
  const sizing = await newestFleetSizing(depot.id);
  const growth = sizing ? Math.round(100 * (sizing.demandFactor - 1)) : 30;
  const more = input("number", growth, { min: -90, required: true });
  const rows = sizing?.options.map(({ drivers, daysServedInFull, unassigned, overtimeMinutes }) => [
    [h("strong", {}, drivers), " ", drivers === sizing.recommendedDrivers && badge("Recommended", "good")],
    percent(daysServedInFull),
    number(unassigned, 1),
    number(overtimeMinutes),
  ]);
  const orders =
    growth === 0 ? "today’s orders" : `${number(Math.abs(growth))}% ${growth > 0 ? "more" : "fewer"} orders`;
  return {
    form: askCard(
      asking,
      {
        question: "fleet",
        text: "Days are drawn from your history, so its places and its busy days are kept.",
        verb: "Size the fleet",
        start: (period) => startFleetSizing(depot.id, { ...period, demandFactor: 1 + more.valueAsNumber / 100 }),
      },
      field("More orders, %", more, "0 for today’s; below 0 for fewer."),
    ),
    result:
      sizing &&
      card(
        `Drivers for ${orders}`,
        `Asked ${moment(sizing.createdAt)}, over ${count(sizing.days, "day")}`,
        h("p", {}, reworded(sizing.message)),
        warningNotice(sizing.warnings),
        table(
          "Fleet sizes",
          [
            "Drivers on duty",
            numeric("Days served in full"),
            numeric("Unassigned stops a day"),
            numeric("Overtime, minutes a day"),
          ],
          rows ?? [],
        ),
      ),
  };
}
