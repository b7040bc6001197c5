/** @import {Plan} from "../../api/types.js" */
/** @import {Context} from "../view.js" */
import { replace } from "../../address.js";
import { startPlan } from "../../api/plans.js";
import {
  actions,
  checkbox,
  field,
  fields,
  form,
  input,
  numberOrNull,
  select,
  submit,
  tick,
} from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { POLICIES } from "../policies.js";

/**
 * @param {Context} context
 * @param {string} date
 * @param {Plan | null} earlier a plan whose choices to start from
 * @param {() => void} [onStart]
 */
export function planForm({ depot, drivers }, date, earlier, onStart) {
  const absences = drivers.roster.map(({ id }) => ({
    id,
    box: checkbox(earlier?.origin.absentDrivers.includes(id) ?? false),
  }));
  const choices = ["adaptive", "core", "no-core"].map((value) => ({ value, label: POLICIES[value].name }));
  const policy = select(choices, earlier?.origin.policy ?? null);
  const seconds = input("number", null, { min: 0.1, placeholder: "Automatic" });
  const gentle = checkbox(earlier?.stale ?? false);
  async function start() {
    const job = await startPlan(depot.id, date, {
      policy: policy.value,
      timeLimitSeconds: numberOrNull(seconds),
      absentDrivers: absences.filter(({ box }) => box.checked).map(({ id }) => id),
      basedOn: gentle.checked ? earlier?.id : null,
    });
    onStart?.();
    replace({ job: job.id });
  }
  return form(
    start,
    h(
      "fieldset",
      {},
      h("legend", {}, "Absent on this day"),
      h(
        "div",
        { class: "ticks" },
        absences.map(({ id, box }) => tick(drivers.tag(id), box)),
      ),
    ),
    fields(field("Policy", policy), field("Seconds to search", seconds)),
    earlier && tick("Start from this plan, and move few stops", gentle),
    actions(submit("Plan routes")),
  );
}
