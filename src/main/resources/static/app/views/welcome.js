/** @import {Query, Screen} from "./view.js" */
import { addressOf, go, visit } from "../address.js";
import { createDemo, listDepots, saveDepot } from "../api/depots.js";
import { Problem } from "../api/http.js";
import { resultId } from "../api/jobs.js";
import { card } from "../ui/content.js";
import { actions, button, field, form, input, linkButton, submit } from "../ui/controls.js";
import { h, svg } from "../ui/dom.js";
import { COLOURS } from "../ui/drivers.js";
import { jobCard } from "../ui/job-card.js";
import { RecordFields } from "../ui/record-fields.js";
import { placeFields } from "./depot/settings.js";

/** The first visit, and where a depot is added. @param {Query} query @param {AbortSignal} signal @returns {Screen} */
export function welcomeView(query, signal) {
  const intro = h(
    "header",
    { class: "welcome" },
    h("h1", {}, "Keep drivers on the streets they know"),
    h(
      "p",
      {},
      "Design a territory for each driver from your past deliveries, then plan every morning’s routes around it.",
    ),
  );
  const choices = h("div", { class: "columns choices" }, demoCard(query, signal), newDepotCard());
  return { title: "Welcome", layout: "page", content: h("div", { class: "page narrow" }, intro, choices) };
}

/** @param {Query} query @param {AbortSignal} signal */
function demoCard(query, signal) {
  const start = async () => go({ job: (await createDemo()).id });
  return card(
    "Look around first",
    "A generated depot with territories and planned days.",
    illustration(),
    query.job
      ? jobCard(query.job, signal, {
          title: "Building the demonstration depot",
          onSuccess: (job) => {
            history.replaceState(null, "", "#/");
            visit(addressOf(resultId(job), "territories"));
          },
        })
      : actions(
          button("Load the demonstration depot", start, { kind: "primary" }),
          linkButton("Run a simulation", addressOf(null, "what-if"), { kind: "quiet" }),
        ),
  );
}

function newDepotCard() {
  const id = input("text", "", {
    required: true,
    maxlength: 64,
    pattern: "[A-Za-z0-9._\\-]*[A-Za-z0-9_\\-][A-Za-z0-9._\\-]*",
    placeholder: "north",
  });
  const defaults = { timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone };
  const settings = new RecordFields(defaults);
  async function create() {
    // Saving would replace the settings of a depot that has this id already.
    if ((await listDepots()).some((depot) => depot.id === id.value)) {
      throw new Problem({
        status: 409,
        detail: `There is a depot "${id.value}" already. Pick it in the top bar, or choose another id.`,
      });
    }
    await saveDepot(id.value, settings.apply(defaults));
    visit(addressOf(id.value, "territories"));
  }
  return card(
    "Set up your depot",
    "Next, you drop a file of past deliveries on it.",
    form(
      create,
      field("Id", id, "Letters, digits, dots and dashes. It cannot be changed."),
      placeFields(settings),
      actions(submit("Create depot")),
    ),
  );
}

/** Five territories round a depot, in hexagons. */
function illustration() {
  const hexagons = [];
  for (let row = -5; row <= 5; row++) {
    for (let column = -7; column <= 7; column++) {
      const [x, y] = [(column + (row % 2) / 2) * 22, row * 19];
      const distance = Math.hypot(x / 1.45, y);
      if (distance > 92) continue;
      const sector = Math.floor(((Math.atan2(y, x / 1.45) + Math.PI + distance / 200) * 5) / (2 * Math.PI)) % 5;
      const [fill, opacity] =
        distance === 0 ? ["#14252e", 1] : distance < 24 ? ["#fff", 1] : [COLOURS[sector], 0.85 - distance / 170];
      hexagons.push(svg("path", { d: `M${x} ${y - 11.5}l10 5.75v11.5l-10 5.75-10-5.75v-11.5z`, fill, opacity }));
    }
  }
  return svg("svg", { class: "sample-territories", viewBox: "-180 -110 360 220", "aria-hidden": "true" }, hexagons);
}
