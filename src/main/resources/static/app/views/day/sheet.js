/** @import {Plan, Route, RouteStop} from "../../api/types.js" */
/** @import {Context, Screen} from "../view.js" */
import { addressOf } from "../../address.js";
import { Problem } from "../../api/http.js";
import { readPlan } from "../../api/plans.js";
import { card, figures, heading, numeric, table } from "../../ui/content.js";
import { button, linkButton } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { clock, longDate, number } from "../../ui/format.js";
import { emptyState } from "../../ui/states.js";
import { detailLines, doneText, hasDetails } from "./stop-details.js";

/** @param {RouteStop} stop */
export function windowOf({ windowStart, windowEnd }) {
  if (windowStart && windowEnd) return `${clock(windowStart)}–${clock(windowEnd)}`;
  return windowStart ? `from ${clock(windowStart)}` : windowEnd ? `by ${clock(windowEnd)}` : "";
}

/** The sheet of one driver, or of all, to print. @param {Context} context @returns {Promise<Screen>} */
export async function sheetView(context) {
  const { depot, query } = context;
  if (!query.plan)
    throw new Problem({ status: 404, detail: "This address names no plan. Open a day and choose Sheets." });
  const plan = await readPlan(depot.id, query.plan);
  const routes = plan.routes.filter(({ driver }) => !query.driver || driver === query.driver);
  const content = h(
    "div",
    { class: "page narrow" },
    heading(
      routes.length === 1 ? "Driver’s sheet" : "Drivers’ sheets",
      "Each driver starts on a new page.",
      linkButton("Back to the day", addressOf(depot.id, "day", { date: plan.date, plan: plan.id })),
      button("Print", () => print(), { kind: "primary", icon: "print", disabled: routes.length === 0 }),
    ),
    routes.length === 0 &&
      emptyState("print", "No route to print", "Go back to the day and pick a driver who has a route."),
    routes.map((route) => sheet(context, plan, route)),
  );
  return { title: `Sheets for ${plan.date}`, layout: "page", content };
}

/** @param {Context} context @param {Plan} plan @param {Route} route */
function sheet({ depot, drivers }, plan, route) {
  const caution = plan.stale ? " · OUT OF DATE" : plan.status === "committed" ? "" : ` · ${plan.status.toUpperCase()}`;
  const detailed = route.stops.some(hasDetails);
  const rows = route.stops.map((stop, i) => {
    const position = `${stop.lat.toFixed(5)}, ${stop.lon.toFixed(5)}`;
    // With addresses to show, the cell and the position give up their columns.
    const where = detailed
      ? [
          [h("strong", {}, stop.id), h("small", {}, stop.cell)],
          [detailLines(stop), (!stop.address || stop.geocode) && h("small", {}, position)],
        ]
      : [h("strong", {}, stop.id), stop.cell];
    return [
      i + 1,
      clock(stop.serviceStart),
      ...where,
      windowOf(stop),
      stop.size,
      ...(detailed ? [] : [position]),
      doneText(stop, drivers) || h("span", { class: "tick-box" }),
    ];
  });
  const columns = detailed
    ? ["Deliver to", "Window", numeric("Size")]
    : ["Cell", "Window", numeric("Size"), numeric("Position")];
  const node = card(
    drivers.name(route.driver),
    `${depot.name ?? depot.id} · ${longDate(plan.date)}${caution}`,
    figures([
      ["Leave", clock(route.departure)],
      ["Break", route.breakStart && route.breakEnd ? `${clock(route.breakStart)}–${clock(route.breakEnd)}` : "–"],
      ["Back", clock(route.end)],
      ["Stops", number(route.stops.length)],
      ["km", number(route.distanceKm, 1)],
    ]),
    table("Stops in order", ["No.", "At", "Stop", ...columns, numeric("Done")], rows),
  );
  node.classList.add("sheet");
  node.classList.toggle("detailed", detailed);
  return node;
}
