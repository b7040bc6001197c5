/** @import {Job} from "../api/types.js" */
import { replace } from "../address.js";
import { Problem } from "../api/http.js";
import { cancelJob, finishJob, followJob } from "../api/jobs.js";
import { actions, button } from "./controls.js";
import { fill, h } from "./dom.js";
import { percent } from "./format.js";
import { problemNotice, toast } from "./states.js";

/**
 * Shows the progress of the job named in the address, so a reload picks it up again.
 *
 * @param {string} id
 * @param {AbortSignal} signal
 * @param {{title: string, canFinishEarly?: boolean, onSuccess: (job: Job) => void}} task
 */
export function jobCard(id, signal, { title, canFinishEarly, onSuccess }) {
  const bar = h("progress", { max: 1, "aria-label": title });
  const share = h("span", { class: "muted" });
  const status = h("p", { class: "muted", role: "status" }, "Starting.");
  const finish = button("Keep the best so far", () => finishJob(id), { id: "finish-job", disabled: true });
  const card = h(
    "div",
    { class: "job stack" },
    h("header", {}, h("strong", {}, title), share),
    bar,
    status,
    actions(
      button("Cancel", () => cancelJob(id), { id: "cancel-job" }),
      canFinishEarly && finish,
    ),
  );

  /** @param {Job} job */
  function showProgress(job) {
    const running = job.status === "running";
    const text = running
      ? "This goes on if you leave the page."
      : "Waiting for a free worker. You can wait, or cancel.";
    if (status.textContent !== text) status.textContent = text;
    finish.disabled = !running;
    if (!running) return;
    bar.value = job.progress;
    share.textContent = percent(job.progress);
  }

  /** @param {unknown} error @param {boolean} ended whether the job is known to be over */
  function showFailure(error, ended) {
    const back = button("Go back", () => replace({ job: null }));
    fill(card, problemNotice(error), actions(!ended && button("Check again", () => replace({})), back));
  }

  /** @param {Job} job */
  function showEnd(job) {
    if (job.status === "succeeded") return onSuccess(job);
    if (job.status === "failed") return showFailure(new Problem(job.error ?? { status: 500 }), true);
    toast("Cancelled.");
    replace({ job: null });
  }

  followJob(id, signal, showProgress).then(showEnd, (error) => signal.aborted || showFailure(error, false));
  return card;
}
