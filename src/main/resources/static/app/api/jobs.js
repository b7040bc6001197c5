/** @import {Job} from "./types.js" */
import { call, get, path } from "./http.js";

/**
 * Follows a job to its end.
 *
 * @param {string} id
 * @param {AbortSignal} signal stops the following, not the job
 * @param {(job: Job) => void} onProgress
 * @returns {Promise<Job>}
 */
export async function followJob(id, signal, onProgress) {
  for (let wait = 0; ; wait = 1) {
    /** @type {Job} */
    const job = await get(path`/jobs/${id}?wait=${wait}`);
    signal.throwIfAborted();
    if (job.status !== "queued" && job.status !== "running") return job;
    onProgress(job);
  }
}

/** @param {string} id */
export const cancelJob = (id) => call("DELETE", path`/jobs/${id}`);

/** @param {string} id */
export const finishJob = (id) => call("POST", path`/jobs/${id}/finish`);

/** The id of what a job made: the last segment of its result's path. @param {Job} job */
export const resultId = (job) => job.result?.split("/").at(-1) ?? null;
