/** @import {Generated, Job, Simulation, SimulationEntry} from "./types.js" */
import { call, get, newest, path } from "./http.js";

/** @returns {Promise<SimulationEntry[]>} */
export const listSimulations = () => newest("/simulations");

/** @param {string} id @returns {Promise<Simulation>} */
export const readSimulation = (id) => get(path`/simulations/${id}`);

/**
 * @param {({generate: Generated} | {depot: string, from: string, to: string})
 *   & {runs: {policy: string, improve: boolean}[], secondsPerDay: number}} request
 * @returns {Promise<Job>}
 */
export const startSimulation = (request) => call("POST", "/simulations", request);
