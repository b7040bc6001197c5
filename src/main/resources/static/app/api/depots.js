/** @import {CellArea, DayEntry, Depot, DepotSettings, Driver, ImportResult, Job, Level, Polygons, Stop, StreetTile, TableReport} from "./types.js" */
import { call, find, get, getCached, newest, path, update } from "./http.js";

/** @typedef {[name: string, value: string][]} Options how to read a file, and `dryRun` */

/** @returns {Promise<Depot[]>} */
export const listDepots = () => get("/depots");

/** @param {string} depot @returns {Promise<Depot>} */
export const readDepot = (depot) => get(path`/depots/${depot}`);

/** @param {string} depot @param {DepotSettings} settings */
export const saveDepot = (depot, settings) => call("PUT", path`/depots/${depot}`, settings);

/** @param {string} depot @param {(stored: Depot) => DepotSettings} change @returns {Promise<ImportResult>} */
export const changeDepot = (depot, change) => update(path`/depots/${depot}`, change);

/** @returns {Promise<Job>} */
export const createDemo = () => call("POST", "/demo");

/** @param {string} depot @returns {Promise<Driver[]>} */
export const listDrivers = (depot) => get(path`/depots/${depot}/drivers`);

/** @param {string} depot @param {(stored: Driver[]) => Driver[]} change @returns {Promise<ImportResult>} */
export const changeRoster = (depot, change) => update(path`/depots/${depot}/drivers`, change);

/** @param {string} depot @param {string} id @param {(stored: Driver) => Driver} change */
export const changeDriver = (depot, id, change) =>
  changeRoster(depot, (roster) => roster.map((driver) => (driver.id === id ? change(driver) : driver)));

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

/**
 * @param {string} depot
 * @param {string} date
 * @param {{put?: Partial<Stop>[], remove?: string[]}} changes
 * @returns {Promise<ImportResult>} once new addresses have been looked up, or after ten seconds
 */
export const patchStops = (depot, date, changes) =>
  call("PATCH", path`/depots/${depot}/days/${date}/stops?wait=10`, changes);

/** @param {string} depot @param {number} zoom @param {number} x @param {number} y @returns {Promise<StreetTile>} */
export const readStreets = (depot, zoom, x, y) => getCached(path`/depots/${depot}/streets/${zoom}/${x}/${y}`);

/** @param {string} depot @returns {Promise<Level[]>} */
export const listLevels = async (depot) => (await get(path`/depots/${depot}/familiarity`)).levels;

/** @param {string} method @param {string} apiPath @param {File} file @param {Options} options */
function upload(method, apiPath, file, options) {
  const body = new FormData();
  body.set("file", file);
  return call(method, `${apiPath}?${new URLSearchParams(options.filter(([, value]) => value))}`, body);
}

/** @param {string} method @param {string} apiPath @returns {(file: File, options: Options) => Promise<ImportResult>} */
const uploader = (method, apiPath) => (file, options) => upload(method, apiPath, file, options);

/** A file's headers and first values. @param {string} depot @param {File} file @param {Options} options @returns {Promise<TableReport>} */
export const previewColumns = (depot, file, options) =>
  upload("POST", path`/depots/${depot}/columns/preview`, file, options);

/** Adds to what the depot knows of its headers. A header without a field is forgotten.
 * @param {string} depot
 * @param {Map<string, string>} fieldByHeader
 */
export const rememberColumns = (depot, fieldByHeader) =>
  update(path`/depots/${depot}/columns`, (/** @type {Record<string, string>} */ kept) =>
    Object.fromEntries([...new Map([...Object.entries(kept), ...fieldByHeader])].filter(([, field]) => field)),
  );

/** @param {string} depot */
export const historyUploader = (depot) => uploader("POST", path`/depots/${depot}/history`);

/** @param {string} depot @param {string} date */
export const stopsUploader = (depot, date) => uploader("PUT", path`/depots/${depot}/days/${date}/stops`);

/** @param {string} depot */
export const rosterUploader = (depot) => uploader("PUT", path`/depots/${depot}/drivers`);

/** @param {string} depot */
export const cellsUploader = (depot) => uploader("PUT", path`/depots/${depot}/cells`);
