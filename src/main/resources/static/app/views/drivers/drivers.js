/** @import {Driver} from "../../api/types.js" */
/** @import {Context, Screen} from "../view.js" */
import { go, reload } from "../../address.js";
import { changeDriver, changeRoster } from "../../api/depots.js";
import { Problem } from "../../api/http.js";
import { dutyOn, isDate, plusDays, wallClock, weekday, WEEKDAYS, withDay } from "../../dates.js";
import { heading, table } from "../../ui/content.js";
import { actions, button, field } from "../../ui/controls.js";
import { datePicker } from "../../ui/date-picker.js";
import { openForm } from "../../ui/dialog.js";
import { h } from "../../ui/dom.js";
import { count, duration, longDate, naturalOrder, number, shortDate, weekdayName } from "../../ui/format.js";
import { openImport } from "../../ui/import-dialog.js";
import { split } from "../../ui/record-fields.js";
import { emptyState, toast, toastFailure } from "../../ui/states.js";
import { rosterImport } from "../depot/imports.js";
import { openDriverForm } from "./driver-form.js";

const TITLE = "Drivers";
const DUTIES = { works: "Works", away: "Away", "day-off": "Off", "not-employed": "–" };

/** Quick clicks on several days are saved in turn, since each rewrites the roster. @type {Promise<unknown>} */
let saving = Promise.resolve();

/** The roster, with a week of its calendar. @param {Context} context @returns {Promise<Screen>} */
export async function driversView(context) {
  const { depot, drivers, query } = context;
  const within = query.week && isDate(query.week) ? query.week : wallClock(depot.timeZone).date;
  const monday = plusDays(within, -weekday(within));
  const steps = [
    button("Add drivers", () => openAddForm(context), {
      icon: "plus",
      kind: drivers.roster.length > 0 ? undefined : "primary",
    }),
    button("Import a roster", () => openImport(rosterImport()), { icon: "upload" }),
  ];
  const body =
    drivers.roster.length > 0
      ? [weekPicker(monday), calendar(context, monday), actions(steps)]
      : emptyState("van", "Nobody is on the roster", "Add drivers here, or import a history that names them.", steps);
  const content = h(
    "div",
    { class: "page" },
    heading(TITLE, "Press a day to mark a holiday or sickness. Press a name for workdays, shift, skills and van."),
    h("div", { class: "card stack" }, body),
  );
  return { title: TITLE, layout: "page", content };
}

/** @param {string} monday */
function weekPicker(monday) {
  return h(
    "header",
    { class: "with-picker" },
    h("h2", {}, `${shortDate(monday)} to ${shortDate(plusDays(monday, 6))}`),
    datePicker(monday, { label: "Week of", unit: "week", days: 7 }, (week) => go({ week })),
  );
}

/** @param {Context} context @param {string} monday */
function calendar(context, monday) {
  const { drivers } = context;
  const dates = WEEKDAYS.map((_, i) => plusDays(monday, i));
  const roster = drivers.roster.toSorted((a, b) => naturalOrder(drivers.name(a.id), drivers.name(b.id)));
  const rows = roster.map((driver, row) => [
    h(
      "button",
      {
        type: "button",
        class: "row",
        id: `driver-${row}`,
        "aria-label": `Edit ${drivers.name(driver.id)}`,
        onclick: () => openDriverForm(context, driver),
      },
      drivers.tag(driver.id),
      h("small", {}, ownTerms(driver)),
    ),
    ...dates.map((date) => dayButton(context, driver, date, `day-${row}-${date}`)),
  ]);
  const totals = dates.map((date) =>
    h("strong", {}, roster.filter((driver) => dutyOn(driver, date) === "works").length),
  );
  const headers = dates.map((date) => `${weekdayName(date)} ${Number(date.slice(8))}`);
  const node = table("The week", ["Driver", ...headers], [...rows, [h("strong", {}, "On duty"), ...totals]]);
  node.classList.add("week");
  return node;
}

/** @param {Context} context @param {Driver} driver @param {string} date @param {string} id */
function dayButton({ depot, drivers }, driver, date, id) {
  const duty = dutyOn(driver, date);
  if (duty === "day-off" || duty === "not-employed") return h("span", { class: "duty muted" }, DUTIES[duty]);
  function toggle() {
    const change = (/** @type {Driver} */ stored) => ({
      ...stored,
      absences: withDay(stored.absences ?? [], date, duty === "works"),
    });
    saving = saving.then(() => changeDriver(depot.id, driver.id, change)).then(reload, toastFailure);
  }
  const label = `${drivers.name(driver.id)} is away on ${longDate(date)}`;
  return h(
    "button",
    {
      type: "button",
      id,
      class: "duty",
      "aria-pressed": String(duty === "away"),
      "aria-label": label,
      onclick: toggle,
    },
    duty === "away" ? DUTIES.away : h("span", {}, DUTIES.works),
  );
}

/** What sets a driver apart from the depot's settings. @param {Driver} driver */
function ownTerms({ shiftStart, shiftMinutes, capacity, capacities, maxTrips, skills }) {
  return [
    shiftStart && `from ${shiftStart}`,
    shiftMinutes && duration(shiftMinutes),
    capacity && `van of ${number(capacity)}`,
    ...Object.entries(capacities ?? {}).map(([name, amount]) => `${amount} ${name}`),
    maxTrips && count(maxTrips, "trip"),
    ...(skills ?? []),
  ]
    .filter(Boolean)
    .join(" · ");
}

/** @param {Context} context */
function openAddForm({ depot }) {
  const names = h("textarea", { rows: 6, required: true });
  async function add() {
    const ids = [...new Set(split(names.value, "\n"))];
    const { warnings } = await changeRoster(depot.id, (roster) => {
      const known = roster.find(({ id }) => ids.includes(id));
      if (known) throw new Problem({ status: 409, detail: `"${known.id}" is on the roster already.` });
      return [...roster, ...ids.map((id) => ({ id }))];
    });
    toast(`Added ${count(ids.length, "driver")}.`, warnings);
    reload();
  }
  openForm(
    "Add drivers",
    "Add to the roster",
    add,
    field("One driver on each line", names, "Write each as your files do: a name, a number or a van."),
  );
}
