/** @import {DriverLink, Plan, Route} from "../../api/types.js" */
/** @import {Context, Screen} from "../view.js" */
import { addressOf } from "../../address.js";
import { Problem } from "../../api/http.js";
import { readPlan } from "../../api/plans.js";
import { card, figures, heading, numeric, table } from "../../ui/content.js";
import { button, linkButton } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { clock, longDate, number } from "../../ui/format.js";
import { emptyState, notice, warningNotice } from "../../ui/states.js";
import { linkOf, qrCode } from "./links.js";
import { detailLines, doneText, hasDetails, windowOf } from "./stop-details.js";

/** The sheet of one driver, or of all, to print. @param {Context} context @returns {Promise<Screen>} */
export async function sheetView(context) {
  const { depot, query } = context;
  if (!query.plan)
    throw new Problem({ status: 404, detail: "This address names no plan. Open a day and choose Sheets." });
  const plan = await readPlan(depot.id, query.plan);
  const routes = plan.routes.filter(({ driver }) => !query.driver || driver === query.driver);
  // A sheet is of use without its code, as for a key that may only read.
  const link = (/** @type {Route} */ { driver }) => linkOf(depot.id, plan.date, driver).catch(() => null);
  const links = plan.status === "committed" ? await Promise.all(routes.map(link)) : [];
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
    warningNotice(links[0]?.warnings ?? []),
    routes.map((route, i) => sheet(context, plan, route, links[i])),
  );
  return { title: `Sheets for ${plan.date}`, layout: "page", content };
}

/** What a driver must know before they trust this sheet. It is printed with it. @param {Context} context @param {Plan} plan */
function caution({ depot, query }, { status, stale, supersededBy, date }) {
  const toDay = h("a", { href: addressOf(depot.id, "day", { date }) }, "Open the day");
  if (supersededBy || status === "superseded") {
    const present = addressOf(depot.id, "sheet", { plan: supersededBy, driver: query.driver });
    const title = supersededBy
      ? "Do not drive this: another plan is committed for this day."
      : "Do not drive this: the plan has been superseded.";
    return notice("error", title, supersededBy ? h("a", { href: present }, "Open the present sheet") : toDay);
  }
  if (stale)
    return notice("error", "Out of date: the day’s stops or drivers have changed since this plan was made.", toDay);
  return status === "draft" && notice("warning", "Draft: this plan is not committed.");
}

/** @param {Context} context @param {Plan} plan @param {Route} route @param {DriverLink | null | undefined} link */
function sheet(context, plan, route, link) {
  const { depot, drivers } = context;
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
      [clock(stop.serviceStart), i > 0 && stop.trip !== route.stops[i - 1].trip && h("small", {}, "Reload first")],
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
    `${depot.name ?? depot.id} · ${longDate(plan.date)}`,
    link && !link.warnings.some(({ code }) => code === "run-out") && qrCode(link, drivers.name(route.driver)),
    caution(context, plan),
    figures([
      ["Leave", clock(route.departure)],
      ["Break", route.breakStart && route.breakEnd ? `${clock(route.breakStart)}–${clock(route.breakEnd)}` : "–"],
      [route.returns === false ? "End" : "Back", clock(route.end)],
      ["Stops", number(route.stops.length)],
      ["km", number(route.distanceKm, 1)],
    ]),
    table("Stops in order", ["No.", "At", "Stop", ...columns, numeric("Done")], rows),
  );
  // A table's head is printed on every page, so a loose page still says whose it is.
  const whose = h("th", { colspan: 8 }, h("bdi", {}, drivers.name(route.driver)), ` · ${longDate(plan.date)}`);
  node.querySelector("thead")?.prepend(h("tr", { class: "running-head" }, whose));
  node.classList.add("sheet");
  node.classList.toggle("detailed", detailed);
  return node;
}
