/** @import {Design, DesignChanges, DesignEntry, DesignHealth, Job, Outline, Polygons, Relief} from "./types.js" */
import { call, download, find, get, newest, path } from "./http.js";

/** @param {string} depot @returns {Promise<DesignEntry[]>} */
export const listDesigns = (depot) => newest(path`/depots/${depot}/designs`);

/** @param {string} depot @param {string} id @returns {Promise<Design>} */
export const readDesign = (depot, id) => get(path`/depots/${depot}/designs/${id}`);

/** @param {string} depot @returns {Promise<Design | null>} */
export const findActiveDesign = (depot) => find(path`/depots/${depot}/designs/active`);

/** A design names the cells that it was made on. This gives it those that have replaced them since.
 * @param {string} depot
 * @param {Design} design
 * @returns {Promise<Design>}
 */
export async function onTodaysCells(depot, design) {
  if (!design.outdated) return design;
  /** @type {{cell: string, zone: string, driver: string | null}[]} */
  const parts = await get(path`/depots/${depot}/designs/${design.id}/cells`);
  const cells = (/** @type {string} */ zone, /** @type {string | null} */ driver = null) =>
    parts.filter((part) => part.zone === zone && part.driver === driver).map((part) => part.cell);
  const coreAreas = design.coreAreas.map((core) => ({ ...core, cells: cells("core", core.driver) }));
  return { ...design, coreAreas, flexZone: cells("flex"), unassignedCells: cells("unassigned") };
}

/** @param {string} depot @param {string} id @returns {Promise<Outline[]>} */
export async function readOutlines(depot, id) {
  /** @type {{features: {properties: {driver: string | null}, geometry: Polygons | null}[]}} */
  const { features } = await get(path`/depots/${depot}/designs/${id}?format=geojson`);
  return features.flatMap(({ properties: { driver }, geometry }) => (driver && geometry ? { driver, geometry } : []));
}

/** Against the active design. @param {string} depot @param {string} id @returns {Promise<DesignChanges>} */
export const readChanges = (depot, id) => get(path`/depots/${depot}/designs/${id}/changes`);

/** @param {string} depot @param {string} id @returns {Promise<DesignHealth>} */
export const readHealth = (depot, id) => get(path`/depots/${depot}/designs/${id}/health`);

/**
 * @param {string} depot
 * @param {{coreAreas: number | null, flexZoneShare: number, basedOn: string | null, activate: boolean}} request
 * @returns {Promise<Job>}
 */
export const startDesign = (depot, request) => call("POST", path`/depots/${depot}/designs`, request);

/** @param {string} depot @param {string} id @param {string[]} cells @param {string | null} driver @returns {Promise<Design>} */
export const moveDesignCells = (depot, id, cells, driver) =>
  call("POST", path`/depots/${depot}/designs/${id}/move`, { cells, driver });

/** @param {string} depot @param {string} id @param {string} driver the core area's owner @param {Relief[]} relief @returns {Promise<Design>} */
export const setRelief = (depot, id, driver, relief) =>
  call("POST", path`/depots/${depot}/designs/${id}/relief`, { driver, relief });

/** @param {string} depot @param {string} id */
export const activateDesign = (depot, id) => call("POST", path`/depots/${depot}/designs/${id}/activate`);

/** @param {string} depot @param {string} id @param {string} format */
export const exportDesign = (depot, id, format) =>
  download(path`/depots/${depot}/designs/${id}?format=${format}`, `${depot}-territories.${format}`);
