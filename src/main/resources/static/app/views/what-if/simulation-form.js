/** @import {Depot, Simulation} from "../../api/types.js" */
import { replace } from "../../address.js";
import { Problem } from "../../api/http.js";
import { startSimulation } from "../../api/simulations.js";
import { actions, checkbox, field, fields, form, input, select, submit, tick } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { runName } from "./results.js";

const USUAL_DAYS = 15;
const RUNS = [
  { policy: "adaptive", improve: true },
  { policy: "core", improve: true },
  { policy: "no-core", improve: true },
  { policy: "all-familiar", improve: true },
  { policy: "core", improve: false },
  { policy: "no-core", improve: false },
];
const LAYOUTS = [
  { value: "RC", label: "Partly clustered" },
  { value: "C", label: "In clusters" },
  { value: "R", label: "Evenly spread" },
];

/** @param {Depot | null} depot @param {string[]} recorded the depot's recorded days, newest first @param {Simulation | null} last */
export function simulationForm(depot, recorded, last) {
  const customers = input("number", last?.generate?.customers ?? 500, { min: 1, step: 1, required: true });
  const days = input("number", last?.generate?.days ?? USUAL_DAYS, { min: 1, step: 1, required: true });
  const layout = select(LAYOUTS, last?.generate?.layout ?? null);
  const generated = h(
    "fieldset",
    { class: "stack" },
    fields(field("Customers", customers), field("Days", days)),
    field("Customers are", layout),
  );

  // Half the history at most, which leaves earlier days to design the core areas from.
  const from = input("date", recorded.at(Math.max(0, Math.min(USUAL_DAYS, Math.floor(recorded.length / 2)) - 1)), {
    required: true,
  });
  const to = input("date", recorded.at(0), { required: true });
  const past = h("fieldset", {}, fields(field("From", from), field("To", to)));

  const sources = [{ value: "generated", label: "A generated depot" }];
  if (recorded.length > 0) sources.unshift({ value: "history", label: "This depot’s history" });
  const source = select(sources, last?.generate ? "generated" : null, { onchange: showSource });
  function showSource() {
    past.hidden = past.disabled = source.value !== "history";
    generated.hidden = generated.disabled = !past.hidden;
  }
  showSource();

  const boxes = RUNS.map((run) =>
    checkbox(last ? last.runs.some((ran) => runName(ran) === runName(run)) : run.improve),
  );
  const seconds = input("number", 0.3, { min: 0.01, required: true });
  async function start() {
    const runs = RUNS.filter((_, i) => boxes[i].checked);
    if (runs.length === 0) throw new Problem({ status: 422, detail: "Tick at least one policy to compare." });
    const subject =
      depot && source.value === "history"
        ? { depot: depot.id, from: from.value, to: to.value }
        : { generate: { customers: customers.valueAsNumber, layout: layout.value, days: days.valueAsNumber, seed: 1 } };
    replace({
      question: "policies",
      job: (await startSimulation({ ...subject, runs, secondsPerDay: seconds.valueAsNumber })).id,
    });
  }
  return form(
    start,
    field("Simulate", source),
    generated,
    past,
    h(
      "fieldset",
      {},
      h("legend", {}, "Compare"),
      h(
        "div",
        { class: "ticks" },
        RUNS.map((run, i) => tick(runName(run), boxes[i])),
      ),
    ),
    field("Seconds to search each day", seconds),
    actions(submit("Run simulation")),
  );
}
