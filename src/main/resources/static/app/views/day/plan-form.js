/** @import {Pin, Plan} from "../../api/types.js" */
/** @import {Day} from "./day.js" */
import { replace } from "../../address.js";
import { Problem } from "../../api/http.js";
import { startPlan } from "../../api/plans.js";
import { dutyOn, wallClock } from "../../dates.js";
import {
  actions,
  checkbox,
  field,
  fields,
  folded,
  form,
  input,
  numberOrNull,
  select,
  submit,
  tick,
  ticks,
} from "../../ui/controls.js";
import { openDialog } from "../../ui/dialog.js";
import { h } from "../../ui/dom.js";
import { clock } from "../../ui/format.js";
import { POLICIES } from "../policies.js";

/** The time of day that the reader is looking at, if there is one. @param {Day} day */
export function timeShown({ query, depot, date }) {
  const present = wallClock(depot.timeZone);
  return query.now ?? (present.date === date ? present.time : null);
}

/** From when a new plan should start, if the vans are known to have left. @param {Day} day */
export function underWayFrom(day) {
  const earlier = day.plan?.origin.now ? clock(day.plan.origin.now) : null;
  const left = day.query.now || earlier || [...day.stops.values()].some(({ status }) => status);
  return left ? (timeShown(day) ?? earlier) : null;
}

/** Brings the plan shown up to date with the day's stops, on its own terms. @param {Day & {plan: Plan}} day */
export async function updatePlan(day) {
  const job = await startPlan(day.depot.id, day.date, { basedOn: day.plan.id, now: underWayFrom(day) });
  replace({ job: job.id });
}

/** @param {Day} day @param {string} title @param {string | null} now */
export function openPlanForm(day, title, now) {
  const dialog = openDialog(
    title,
    planForm(day, now, () => dialog.close()),
  );
  dialog.classList.add("wide");
}

/** Starts from the plan shown, if there is one. @param {Day} day @param {string | null} [now] @param {() => void} [onStart] */
export function planForm(day, now, onStart) {
  const { depot, drivers, date, plan, entries } = day;
  const origin = plan?.origin;
  const due = drivers.roster.filter((driver) => dutyOn(driver, date) === "works");
  const off = drivers.roster.filter((driver) => ["day-off", "away"].includes(dutyOn(driver, date)));
  const absent = driverTicks(day, "Absent on this day", due, origin?.absentDrivers);
  const present = driverTicks(day, "Off by their calendar, but working", off, origin?.presentDrivers);
  const pins = pinList(day);

  const choices = ["adaptive", "core", "no-core"].map((value) => ({ value, label: POLICIES[value].name }));
  const policy = select(choices, origin?.policy ?? null);
  const seconds = input("number", null, { min: 0.1, placeholder: "Automatic" });
  const balance = input("number", origin?.balance, { min: 0, max: 1, placeholder: depot.balance ?? 0 });
  const least = input("number", origin?.minDrivers, { min: 0, step: 1, placeholder: depot.minDrivers || "Any" });
  const hour = input("number", origin?.hourConsistency, { min: 0, max: 1, placeholder: depot.hourConsistency });
  const from = input("time", now);
  const afresh = checkbox(false);
  afresh.addEventListener("change", () => (from.disabled = afresh.checked));

  async function start() {
    const basedOn = afresh.checked ? null : plan?.id;
    // An empty field means the depot's value, but left out it would mean that of the earlier plan.
    const dial = (/** @type {HTMLInputElement} */ control, /** @type {number | null | undefined} */ usual) =>
      numberOrNull(control) ?? (control.defaultValue === "" ? null : (usual ?? 0));
    const working = [...due.map(({ id }) => id), ...present.read()].filter((id) => !absent.read().includes(id));
    const job = await startPlan(depot.id, date, {
      policy: policy.value,
      timeLimitSeconds: numberOrNull(seconds),
      absentDrivers: absent.read(),
      presentDrivers: present.read(),
      pins: pins.read(working),
      balance: dial(balance, depot.balance),
      minDrivers: dial(least, depot.minDrivers),
      hourConsistency: dial(hour, depot.hourConsistency),
      basedOn,
      now: (basedOn && from.value) || null,
    });
    onStart?.();
    replace({ job: job.id });
  }
  return form(
    start,
    plan && h("p", { class: "muted" }, "This starts from the plan shown, keeps your moves, and changes little else."),
    entries.some(({ status }) => status === "committed") &&
      field(
        "The vans are out, and it is now",
        from,
        "What is done stays done, and parcels stay on their van. Leave it empty before the vans leave.",
      ),
    absent.node,
    present.node,
    pins.node,
    folded(
      "More options",
      fields(
        field("Even days", balance, "0 saves most time; 1 makes routes equally long."),
        field("Least drivers", least, "Use at least this many."),
        field("Same hour", hour, "0 to 1: how much a door’s usual time counts."),
      ),
      fields(field("Policy", policy), field("Seconds to search", seconds)),
      pins.adder,
    ),
    plan && tick("Start afresh instead", afresh),
    actions(submit("Plan routes")),
  );
}

/** @param {Day} day @param {string} legend @param {{id: string}[]} among @param {string[]} [ticked] */
function driverTicks({ drivers }, legend, among, ticked = []) {
  const boxes = among.map(({ id }) => ({ id, box: checkbox(ticked.includes(id)) }));
  return {
    node:
      boxes.length > 0 &&
      ticks(
        legend,
        boxes.map(({ id, box }) => tick(drivers.tag(id), box)),
      ),
    read: () => boxes.filter(({ box }) => box.checked).map(({ id }) => id),
  };
}

/** The plan's pins, each with a tick that keeps it, and the fields for one more. @param {Day} day */
function pinList({ plan, drivers, stops, cells }) {
  const kept = (plan?.origin.pins ?? [])
    .filter(({ stop, cell }) => (stop ? stops.has(stop) : cells.has(cell ?? "")))
    .map((pin) => ({ pin, box: checkbox(true) }));
  const label = (/** @type {Pin} */ { stop, cell, driver }) =>
    h("bdi", {}, `${stop ? `Stop ${stop}` : `Cell ${cell}`} stays with ${drivers.name(driver)}`);
  const subject = input("text", "", { placeholder: "Order number or cell" });
  const driver = select(drivers.options(), null);

  /** @returns {Pin[]} */
  function typed() {
    const id = subject.value.trim();
    if (!id) return [];
    if (stops.has(id)) return [{ stop: id, driver: driver.value }];
    if (cells.has(id)) return [{ cell: id, driver: driver.value }];
    throw new Problem({ status: 422, detail: `"${id}" is no stop of this day and no cell, so it cannot be pinned.` });
  }
  return {
    node:
      kept.length > 0 &&
      ticks(
        "Pins",
        kept.map(({ pin, box }) => tick(label(pin), box)),
      ),
    adder: fields(field("Pin", subject), field("to the driver", driver)),
    /** @param {string[]} working a pin on anybody else lapses */
    read: (working) => [
      ...kept.filter(({ pin, box }) => box.checked && working.includes(pin.driver)).map(({ pin }) => pin),
      ...typed(),
    ],
  };
}
