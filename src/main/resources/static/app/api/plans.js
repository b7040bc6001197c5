/** @import {Job, Plan, PlanEntry, PlanReport, Point} from "./types.js" */
import { call, download, get, newest, path } from "./http.js";

/** @param {string} depot @param {string} date @returns {Promise<PlanEntry[]>} */
export const listPlans = (depot, date) => newest(path`/depots/${depot}/days/${date}/plans`);

/** @param {string} depot @param {string} id @returns {Promise<Plan>} */
export const readPlan = (depot, id) => get(path`/depots/${depot}/plans/${id}`);

/** @param {string} depot @param {string} id @returns {Promise<Map<string, Point[]>>} by driver */
export async function readRoadPaths(depot, id) {
  /** @type {{features: {properties: {driver: string}, geometry: {type: string, coordinates: number[][] | number[][][]} | null}[]}} */
  const { features } = await get(path`/depots/${depot}/plans/${id}?format=geojson`);
  // A route that crosses the antimeridian comes in several parts.
  const lines = features.flatMap(({ properties, geometry }) =>
    geometry?.type.endsWith("LineString") ? [{ properties, ...geometry }] : [],
  );
  return new Map(
    lines.map(({ properties, type, coordinates }) => {
      const positions = /** @type {number[][]} */ (type === "LineString" ? coordinates : coordinates.flat());
      return [properties.driver, positions.map(([lon, lat]) => ({ lat, lon }))];
    }),
  );
}

/** @param {string} depot @returns {Promise<PlanReport>} */
export const readReport = (depot) => get(path`/depots/${depot}/plans/report`);

/**
 * @param {string} depot
 * @param {string} date
 * @param {{policy: string, timeLimitSeconds: number | null, absentDrivers: string[], basedOn?: string | null}} request
 * @returns {Promise<Job>}
 */
export const startPlan = (depot, date, request) => call("POST", path`/depots/${depot}/days/${date}/plans`, request);

/** @param {string} depot @param {string} id @param {string} cell @param {string} driver @returns {Promise<Plan>} */
export const movePlanCell = (depot, id, cell, driver) =>
  call("POST", path`/depots/${depot}/plans/${id}/move`, { cell, driver });

/** @param {string} depot @param {string} id */
export const commitPlan = (depot, id) => call("POST", path`/depots/${depot}/plans/${id}/commit`);

/** @param {string} depot @param {Plan} plan @param {string} format */
export const exportPlan = (depot, { id, date }, format) =>
  download(path`/depots/${depot}/plans/${id}?format=${format}`, `${depot}-${date}.${format}`);
