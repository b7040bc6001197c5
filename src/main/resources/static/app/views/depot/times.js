/** @import {TimeErrors, TimeFit} from "../../api/types.js" */
/** @import {Context} from "../view.js" */
import { reload, replace } from "../../address.js";
import { adoptTimeFit, dropTimeFit, startTimeFit } from "../../api/times.js";
import { card, numeric, table } from "../../ui/content.js";
import { actions, button, checkbox, tick } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { moment, number, percent, signed } from "../../ui/format.js";
import { jobCard } from "../../ui/job-card.js";
import { notice, toast } from "../../ui/states.js";
import { reworded } from "../../ui/wording.js";

/** Minutes at a stop and on the road, as the depot's own delivery times show them.
 * @param {Context} context
 * @param {TimeFit | undefined} newest
 * @param {TimeFit | null} active
 */
export function timesCard({ depot, query, signal }, newest, active) {
  const byDriver = checkbox(false);
  const fit = async () => replace({ job: (await startTimeFit(depot.id, byDriver.checked)).id, task: "times" });
  /** @param {() => Promise<unknown>} change @param {string} done */
  const then = (change, done) => async () => {
    await change();
    toast(done);
    reload();
  };
  const offered = newest && newest.id !== active?.id ? newest : null;
  const running = query.task === "times" && query.job;
  return card(
    "Times",
    active
      ? `Plans use the times fitted on ${moment(active.createdAt)}: ${summary(active)}.`
      : "Plans use the minutes and the speed in the settings. If your history or your drivers’ reports have times of delivery, truer ones can be fitted to them.",
    offered && outcome(offered),
    running
      ? jobCard(running, signal, { title: "Fitting times", onSuccess: () => replace({ job: null, task: null }) })
      : actions(
          offered?.verdict === "fitted" &&
            button(
              "Use these times",
              then(() => adoptTimeFit(depot.id, offered.id), "New plans will use these times."),
              { kind: "primary", icon: "check" },
            ),
          button(newest ? "Fit times again" : "Fit times", fit),
          tick("With each driver’s own pace", byDriver),
          active &&
            button(
              "Stop using them",
              then(() => dropTimeFit(depot.id), "New plans will use the settings."),
              { kind: "quiet" },
            ),
        ),
  );
}

/** @param {TimeFit} fit */
const summary = ({ serviceMinutes, timeFactor }) =>
  `${number(serviceMinutes ?? 0, 1)} minutes at a stop, and driving times × ${number(timeFactor ?? 1, 2)}`;

/** @param {TimeFit} fit */
function outcome(fit) {
  const { heldOut } = fit;
  const row = (/** @type {string} */ name, /** @type {TimeErrors} */ { routeError, bias }) => [
    name,
    percent(routeError),
    `${signed(100 * bias)}%`,
  ];
  return notice(
    "info",
    fit.verdict === "fitted" && `Fitted: ${summary(fit)}`,
    h("p", {}, reworded(fit.message)),
    heldOut &&
      table(
        "Errors on days not used for the fit",
        ["Times", numeric("A route is off by"), numeric("All together")],
        [row("Those in use then", heldOut.current), row("Fitted", heldOut.fitted)],
      ),
  );
}
