/** @import {Carried, DriverLink, Job, Plan, PlanEntry, PlanReport, PlanRequest, Point, Progress, Report, Why} from "./types.js" */
import { call, download, find, get, newest, path } from "./http.js";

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

/** @param {string} depot @param {string} date @param {PlanRequest} request @returns {Promise<Job>} */
export const startPlan = (depot, date, request) => call("POST", path`/depots/${depot}/days/${date}/plans`, request);

/**
 * @param {string} depot
 * @param {string} id
 * @param {{driver: string, cell?: string, stop?: string, position?: number | null}} move `position` counts from 1
 * @returns {Promise<Plan>}
 */
export const moveInPlan = (depot, id, move) => call("POST", path`/depots/${depot}/plans/${id}/move`, move);

/** @param {string} depot @param {string} id @param {string} cell @returns {Promise<Why>} */
export const readWhy = (depot, id, cell) => get(path`/depots/${depot}/plans/${id}/why?cell=${cell}`);

/** @param {string} depot @param {string} id */
export const commitPlan = (depot, id) => call("POST", path`/depots/${depot}/plans/${id}/commit`);

/** @param {string} depot @param {Plan} plan @param {string} format */
export const exportPlan = (depot, { id, date }, format) =>
  download(path`/depots/${depot}/plans/${id}?format=${format}`, `${depot}-${date}.${format}`);

/** @param {string} depot @param {string} date @param {string} [now] a clock time; else the present @returns {Promise<Progress | null>} */
export const findProgress = (depot, date, now) =>
  find(path`/depots/${depot}/days/${date}/progress` + (now ? path`?now=${now}` : ""));

/** @param {string} depot @param {string} date @param {Report} report */
export const reportStop = (depot, date, report) => call("PUT", path`/depots/${depot}/days/${date}/actuals`, [report]);

/** @param {string} depot @param {string} date @param {string} to @returns {Promise<Carried>} */
export const carryOver = (depot, date, to) => call("POST", path`/depots/${depot}/days/${date}/carry-over`, { to });

/** @param {string} depot @param {string} date @param {string} driver @returns {Promise<DriverLink>} */
export const createLink = (depot, date, driver) => call("POST", path`/depots/${depot}/days/${date}/links`, { driver });

/** @param {string} depot @param {string} date @param {string} driver */
export const revokeLinks = (depot, date, driver) =>
  call("DELETE", path`/depots/${depot}/days/${date}/links?driver=${driver}`);
