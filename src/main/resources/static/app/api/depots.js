/** @import {CellArea, DayEntry, Depot, DepotSettings, Driver, ImportResult, Job, Level, Polygons, Stop} from "./types.js" */
import { call, find, get, newest, path } from "./http.js";

/** @typedef {Record<string, string>} Options how to read a file, and `dryRun` */

/** @returns {Promise<Depot[]>} */
export const listDepots = () => get("/depots");

/** @param {string} depot @returns {Promise<Depot>} */
export const readDepot = (depot) => get(path`/depots/${depot}`);

/** @param {string} depot @param {DepotSettings} settings */
export const saveDepot = (depot, settings) => call("PUT", path`/depots/${depot}`, settings);

/** @returns {Promise<Job>} */
export const createDemo = () => call("POST", "/demo");

/** @param {string} depot @returns {Promise<Driver[]>} */
export const listDrivers = (depot) => get(path`/depots/${depot}/drivers`);

/** @param {string} depot @param {Driver[]} roster */
export const saveDrivers = (depot, roster) => call("PUT", path`/depots/${depot}/drivers`, roster);

/** @param {string} depot @returns {Promise<{id: string}[]>} */
export const listCells = (depot) => get(path`/depots/${depot}/cells`);

/** @param {string} depot @returns {Promise<Map<string, CellArea>>} by id */
export async function readCellAreas(depot) {
  /** @type {{features: {properties: Omit<CellArea, "geometry">, geometry: Polygons}[]}} */
  const { features } = await get(path`/depots/${depot}/cells?format=geojson`);
  return new Map(features.map(({ properties, geometry }) => [properties.id, { ...properties, geometry }]));
}

/** @param {string} depot @param {number | null} count @returns {Promise<Job>} */
export const generateCells = (depot, count) => call("POST", path`/depots/${depot}/cells/generate`, { count });

/** @param {string} depot @returns {Promise<DayEntry[]>} */
export const listDays = (depot) => newest(path`/depots/${depot}/days`);

/** @param {string} depot @param {string} date @returns {Promise<Stop[]>} */
export const listStops = async (depot, date) => (await find(path`/depots/${depot}/days/${date}/stops`)) ?? [];

/** @param {string} depot @returns {Promise<Level[]>} */
export const listLevels = async (depot) => (await get(path`/depots/${depot}/familiarity`)).levels;

/** @param {string} method @param {string} apiPath @returns {(file: File, options: Options) => Promise<ImportResult>} */
function uploader(method, apiPath) {
  return (file, options) => {
    const body = new FormData();
    body.set("file", file);
    const given = Object.entries(options).filter(([, value]) => value);
    return call(method, `${apiPath}?${new URLSearchParams(given)}`, body);
  };
}

/** @param {string} depot */
export const historyUploader = (depot) => uploader("POST", path`/depots/${depot}/history`);

/** @param {string} depot @param {string} date */
export const stopsUploader = (depot, date) => uploader("PUT", path`/depots/${depot}/days/${date}/stops`);

/** @param {string} depot */
export const rosterUploader = (depot) => uploader("PUT", path`/depots/${depot}/drivers`);

/** @param {string} depot */
export const cellsUploader = (depot) => uploader("PUT", path`/depots/${depot}/cells`);
