/** @import {AbsenceCosts, FleetSizing, Generated, Job, Simulation, SimulationEntry} from "./types.js" */
import { call, get, newest, path } from "./http.js";

/** @returns {Promise<SimulationEntry[]>} */
export const listSimulations = () => newest("/simulations");

/** @param {string} id @returns {Promise<Simulation>} */
export const readSimulation = (id) => get(path`/simulations/${id}`);

/**
 * @param {({generate: Generated} | {depot: string, from?: string, to?: string})
 *   & {runs: {policy: string, improve?: boolean}[], secondsPerDay?: number | null}} request
 * @returns {Promise<Job>}
 */
export const startSimulation = (request) => call("POST", "/simulations", request);

/** @typedef {{from?: string, to?: string, secondsPerDay?: number | null}} Period */

/** @param {string} depot @param {Period} request @returns {Promise<Job>} */
export const startAbsenceCosts = (depot, request) => call("POST", path`/depots/${depot}/absence-costs`, request);

/** @param {string} depot @returns {Promise<AbsenceCosts | undefined>} */
export const newestAbsenceCosts = async (depot) => (await get(path`/depots/${depot}/absence-costs?size=1`)).items[0];

/** @param {string} depot @param {Period & {demandFactor: number}} request @returns {Promise<Job>} */
export const startFleetSizing = (depot, request) => call("POST", path`/depots/${depot}/fleet-sizings`, request);

/** @param {string} depot @returns {Promise<FleetSizing | undefined>} */
export const newestFleetSizing = async (depot) => (await get(path`/depots/${depot}/fleet-sizings?size=1`)).items[0];
