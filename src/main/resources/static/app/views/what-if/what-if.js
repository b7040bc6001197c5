/** @import {Depot} from "../../api/types.js" */
/** @import {Child} from "../../ui/dom.js" */
/** @import {Drivers} from "../../ui/drivers.js" */
/** @import {Query, Screen} from "../view.js" */
import { addressOf } from "../../address.js";
import { listDays } from "../../api/depots.js";
import { heading } from "../../ui/content.js";
import { linkButton } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { emptyState } from "../../ui/states.js";
import { comparePolicies } from "./policies.js";
import { absence, fleet, saving } from "./questions.js";

/**
 * @typedef {{depot: Depot | null, query: Query, signal: AbortSignal, recorded: string[]}} Asking
 *   `recorded` are the depot's recorded days, newest first
 * @typedef {Asking & {depot: Depot, drivers: Drivers}} AskingOfDepot
 * @typedef {{form: Child, result: Child}} Answer
 */

const TITLE = "What if";
const POLICIES = "policies";

/** By their name in the address. @type {Record<string, {title: string, text: string, ask: (asking: AskingOfDepot) => Promise<Answer>}>} */
const QUESTIONS = {
  saving: { title: "What would planning save?", text: "Your days as driven, beside ours", ask: saving },
  absence: { title: "What if a driver is ill?", text: "Whose absence costs most", ask: absence },
  fleet: { title: "How many drivers do we need?", text: "With more orders, or fewer", ask: fleet },
  [POLICIES]: { title: "Compare policies", text: "With territories and without", ask: comparePolicies },
};

/** @param {{depot: Depot | null, drivers: Drivers, query: Query, signal: AbortSignal}} context @returns {Promise<Screen>} */
export async function whatIfView(context) {
  const { depot, query } = context;
  const days = depot ? await listDays(depot.id) : [];
  const recorded = days.filter((day) => day.recorded).map((day) => day.date);
  const named = Object.keys(QUESTIONS).find((name) => name === query.question);
  const chosen = named ?? (query.simulation || query.job ? POLICIES : "saving");

  const content = h(
    "div",
    { class: "page" },
    heading(TITLE, "Each answer plans days again in a simulation. None changes your data."),
    depot && h("nav", { class: "questions", "aria-label": "Questions" }, questionLinks(depot, chosen)),
    !depot
      ? layOut(await comparePolicies({ ...context, recorded }), query)
      : recorded.length > 0 || chosen === POLICIES
        ? layOut(await QUESTIONS[chosen].ask({ ...context, depot, recorded }), query)
        : noHistory(depot),
  );
  return { title: TITLE, layout: "page", content };
}

/** @param {Depot} depot @param {string} chosen */
function questionLinks(depot, chosen) {
  return Object.entries(QUESTIONS).map(([question, { title, text }]) =>
    h(
      "a",
      {
        id: `question-${question}`,
        href: addressOf(depot.id, "what-if", { question }),
        "aria-current": question === chosen && "page",
        "aria-label": title,
      },
      h("strong", {}, title),
      h("small", {}, text),
    ),
  );
}

/** @param {Answer} answer @param {Query} query */
function layOut({ form, result }, query) {
  const none = emptyState(
    "chart",
    "No answer yet",
    query.job ? "It appears here when the simulation ends." : "Ask, and it appears here.",
  );
  return h(
    "div",
    { class: "columns with-aside" },
    form,
    h("div", { class: "stack" }, result || h("div", { class: "card" }, none)),
  );
}

/** @param {Depot} depot */
function noHistory(depot) {
  const toImport = linkButton("Import past deliveries", addressOf(depot.id, "depot"), { kind: "primary" });
  return h(
    "div",
    { class: "card" },
    emptyState("upload", "No day is recorded yet", "This question is answered from your own days.", toImport),
  );
}
