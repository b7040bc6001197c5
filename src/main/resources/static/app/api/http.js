/** @import {MapSettings, ProblemDocument} from "./types.js" */
import { storedKey } from "./key.js";

const PAGE_SIZE = 100;

/** A request that failed, with the service's problem document. Status 0 means that no answer came. */
export class Problem extends Error {
  /** @param {ProblemDocument} document */
  constructor(document) {
    super(document.detail ?? document.title ?? `The service answered ${document.status}.`);
    this.status = document.status;
    this.errors = document.errors ?? [];
  }
}

/** @type {(refused: boolean) => Promise<boolean>} */
let askForKey = async () => false;

/** @param {typeof askForKey} ask is told whether a key was refused, and answers whether to try again */
export function whenKeyNeeded(ask) {
  askForKey = ask;
}

/** A template tag for API paths, which keeps each value inside its own segment or parameter.
 * @param {TemplateStringsArray} parts
 * @param {(string | number)[]} values
 */
export function path(parts, ...values) {
  return String.raw({ raw: parts }, ...values.map(encodeURIComponent));
}

/** @param {string} address @param {RequestInit} [request] */
async function reach(address, request) {
  try {
    return await fetch(address, request);
  } catch {
    throw new Problem({ status: 0, detail: "The service does not answer." });
  }
}

/**
 * @param {string} method
 * @param {string} apiPath
 * @param {object} [body] sent as JSON, unless it is form data
 * @param {{ifMatch?: string | null, cache?: RequestCache}} [extras]
 * @returns {Promise<Response>}
 */
async function send(method, apiPath, body, extras = {}) {
  const key = storedKey();
  const json = body !== undefined && !(body instanceof FormData);
  const response = await reach(`api/v1${apiPath}`, {
    method,
    cache: extras.cache ?? "no-store",
    headers: {
      ...(key && { Authorization: `Bearer ${key}` }),
      ...(json && { "Content-Type": "application/json" }),
      ...(extras.ifMatch && { "If-Match": extras.ifMatch }),
    },
    body: json ? JSON.stringify(body) : body,
  });
  if (response.ok) return response;
  if (response.status === 401 && (key !== storedKey() || (await askForKey(key !== null)))) {
    return send(method, apiPath, body, extras);
  }
  const document = await response.json().catch(() => ({}));
  throw new Problem({ ...document, status: response.status });
}

/** @param {string} method @param {string} apiPath @param {object} [body] */
export async function call(method, apiPath, body) {
  const text = await (await send(method, apiPath, body)).text();
  return text ? JSON.parse(text) : null;
}

/** @param {string} apiPath */
export function get(apiPath) {
  return call("GET", apiPath);
}

/** As `get`, for what the browser may keep as long as the service allows. @param {string} apiPath */
export async function getCached(apiPath) {
  return (await send("GET", apiPath, undefined, { cache: "default" })).json();
}

/** Reads something, changes it and puts it back. A change that someone else makes in between is refused, not lost.
 * @template T
 * @param {string} apiPath
 * @param {(stored: T) => object} change
 */
export async function update(apiPath, change) {
  const read = await send("GET", apiPath);
  return (await send("PUT", apiPath, change(await read.json()), { ifMatch: read.headers.get("ETag") })).json();
}

/** Answers null where the service has no such thing. @param {string} apiPath */
export async function find(apiPath) {
  try {
    return await get(apiPath);
  } catch (error) {
    if (error instanceof Problem && error.status === 404) return null;
    throw error;
  }
}

/** The first page of a list, which holds its newest entries. @param {string} apiPath */
export async function newest(apiPath) {
  return (await get(`${apiPath}?size=${PAGE_SIZE}`)).items;
}

/** Saves an export. A plain link could not carry the API key. @param {string} apiPath @param {string} fileName */
export async function download(apiPath, fileName) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await (await send("GET", apiPath)).blob());
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** @returns {Promise<MapSettings>} */
export async function readMapSettings() {
  const response = await reach("map-settings");
  if (!response.ok) throw new Problem({ status: response.status });
  return response.json();
}
