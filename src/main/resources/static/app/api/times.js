/** @import {Job, TimeFit} from "./types.js" */
import { call, find, get, path } from "./http.js";

/** @param {string} depot @param {boolean} byDriver @returns {Promise<Job>} */
export const startTimeFit = (depot, byDriver) => call("POST", path`/depots/${depot}/time-fits`, { byDriver });

/** @param {string} depot @returns {Promise<TimeFit | undefined>} */
export const newestTimeFit = async (depot) => (await get(path`/depots/${depot}/time-fits?size=1`)).items[0];

/** @param {string} depot @returns {Promise<TimeFit | null>} */
export const findActiveTimeFit = (depot) => find(path`/depots/${depot}/time-fits/active`);

/** @param {string} depot @param {string} id */
export const adoptTimeFit = (depot, id) => call("POST", path`/depots/${depot}/time-fits/${id}/activate`);

/** @param {string} depot */
export const dropTimeFit = (depot) => call("DELETE", path`/depots/${depot}/time-fits/active`);
