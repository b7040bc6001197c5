/** @import {Plan, Stop} from "../../api/types.js" */
/** @import {Card} from "../../map/inspector.js" */
/** @import {Day} from "./day.js" */
import { go } from "../../address.js";
import { moveInPlan, readWhy } from "../../api/plans.js";
import { moveForm } from "../../map/inspector.js";
import { facts } from "../../ui/content.js";
import { actions, button, field, form, input, numberOrNull, select, submit, textButton } from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";
import { cellLink } from "../../ui/driver-rows.js";
import { clock, number } from "../../ui/format.js";
import { reworded } from "../../ui/wording.js";
import { explain } from "../words.js";
import { takers } from "./duty.js";
import { openReportForm } from "./live.js";
import { moveStop, placeInPlan } from "./moves.js";
import { detailLines, doneText, isLocated, windowOf } from "./stop-details.js";
import { openCancelForm, openStopForm } from "./stop-form.js";

/** @param {Day} day @param {Stop} stop @param {{placing: boolean, startPlacing: () => void}} pin @returns {Card} */
export function stopCard(day, stop, { placing, startPlacing }) {
  const { drivers, plan, selection } = day;
  const place = placeInPlan(day, stop.id);
  const outcome = doneText({ ...place?.stop, ...stop }, drivers);
  const pinned = plan?.origin.pins.some((pin) => pin.stop === stop.id) ?? false;
  const body = [
    h("div", {}, detailLines(stop)),
    placing &&
      h(
        "p",
        { class: "prompt" },
        `${isLocated(stop) ? "Drag" : "It has no place yet. Drag"} the marker on the map to its door, or type coordinates under Edit.`,
      ),
    facts([
      place !== null && ["Driver", drivers.tag(place.route.driver)],
      place !== null && [
        "Planned",
        `${clock(place.stop.serviceStart)}, no. ${place.index + 1} of ${place.route.stops.length}${pinned ? ", pinned" : ""}`,
      ],
      plan !== null &&
        isLocated(stop) &&
        !place && [
          "No route",
          reworded(
            plan.unassigned.find(({ id }) => id === stop.id)?.message ?? "It was added after this plan was made.",
          ),
        ],
      windowOf(stop) !== "" && ["Window", windowOf(stop)],
      outcome !== "" && ["Outcome", outcome],
      stop.cell !== null && ["Cell", cellLink(selection, stop.cell)],
    ]),
    h(
      "div",
      { class: "card-links" },
      textButton("Edit", () => openStopForm(day, stop)),
      !placing && textButton("Correct its place", startPlacing),
      plan &&
        place &&
        !plan.stale &&
        !pinned &&
        !outcome &&
        textButton("Pin to this driver", () =>
          moveStop({ ...day, plan }, stop.id, place.route.driver, place.index + 1),
        ),
      textButton("Cancel stop", () => openCancelForm(day, stop)),
    ),
    plan?.status === "committed" &&
      place &&
      actions(
        button("Delivered", () => openReportForm(day, place, "delivered"), { icon: "check" }),
        button("Failed", () => openReportForm(day, place, "failed"), { icon: "close" }),
      ),
    plan && !placing && !plan.stale && !outcome && stopMoveForm({ ...day, plan }, stop),
    plan && place && stop.cell !== null && why(day, plan, stop.cell),
  ];
  return { name: "Selected stop", title: `Stop ${stop.id}`, body };
}

/** @param {Day & {plan: Plan}} day @param {Stop} stop */
function stopMoveForm(day, stop) {
  const own = placeInPlan(day, stop.id)?.route.driver;
  const options = takers(day);
  const driver = select(options, options.find(({ value }) => value !== own)?.value ?? null, { id: "move-target" });
  const position = input("number", null, { min: 1, step: 1, placeholder: "Best" });
  const send = submit("Move stop");
  send.id = "move-stop";
  return form(
    () => moveStop(day, stop.id, driver.value, numberOrNull(position)),
    h("div", { class: "inline move-stop" }, field("Move to", driver), field("Position", position)),
    actions(send, h("small", { class: "muted" }, "Or drag it on the map.")),
  );
}

/** @param {Day} day @param {Plan} plan @param {string} cell @param {[driver: string, stops: number][]} servers */
export function cellCard(day, plan, cell, servers) {
  const { depot, drivers } = day;
  const leftOut = plan.unassigned.filter((stop) => stop.cell === cell).length;
  const served = servers.reduce((sum, [, stops]) => sum + stops, 0);
  if (served + leftOut === 0) return [explain("cell"), h("p", { class: "muted" }, "It has no stops in this plan.")];
  const hasAll = (/** @type {string} */ driver) => servers[0]?.[0] === driver && servers[0][1] === served + leftOut;
  const move = async (/** @type {string} */ driver) =>
    go({ plan: (await moveInPlan(depot.id, plan.id, { cell, driver })).id });
  return [
    explain("cell"),
    facts([
      served > 0 && ["Served by", servers.map(([driver]) => drivers.tag(driver))],
      ["Stops", number(served + leftOut)],
      leftOut > 0 && ["Unassigned", number(leftOut)],
    ]),
    moveForm(
      takers(day).filter(({ value }) => !hasAll(value)),
      "Makes a new draft, with its cost.",
      move,
    ),
    served > 0 && why(day, plan, cell),
  ];
}

/** A question that gives way to its answer. @param {Day} day @param {Plan} plan @param {string} cell */
function why({ depot, drivers }, plan, cell) {
  if (plan.stale) return null;
  const node = h("div", { class: "why stack", tabindex: -1 });
  async function ask() {
    const answer = await readWhy(depot.id, plan.id, cell);
    const others = answer.alternatives.map(({ driver, explanation }) =>
      h("div", {}, drivers.tag(driver), h("p", { class: "muted" }, reworded(explanation))),
    );
    fill(
      node,
      h("h3", {}, "Why this driver?"),
      answer.drivers.map(({ explanation }) => h("p", {}, reworded(explanation))),
      others.length > 0 && [h("h3", {}, "Next best"), others],
    );
    node.focus();
  }
  fill(node, textButton("Why this driver?", ask));
  return node;
}
