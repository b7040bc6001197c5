// A service worker that keeps the page's own files, so that it loads without a signal. Routes and taps pass it by.

const CACHE = "driver-page";
const FILES = ["./", "driver.css", "icon.svg", "main.js", "connection.js", "memory.js", "stop-card.js"];
const PATHS = FILES.map((file) => new URL(file, location.href).pathname);

/** On a weak signal, the kept copy is better than a long wait. */
const PATIENCE_MILLIS = 3000;

/** @typedef {Event & {request: Request, waitUntil(work: Promise<unknown>): void, respondWith(answer: Promise<Response>): void}} WorkerEvent */

addEventListener("install", (event) => {
  /** @type {WorkerEvent} */ (event).waitUntil(caches.open(CACHE).then((cache) => cache.addAll(PATHS)));
});

addEventListener("fetch", (untyped) => {
  const event = /** @type {WorkerEvent} */ (untyped);
  const url = new URL(event.request.url);
  if (url.origin === location.origin && PATHS.includes(url.pathname)) event.respondWith(freshOrKept(url.pathname));
});

/** @param {string} path */
async function freshOrKept(path) {
  const cache = await caches.open(CACHE);
  const kept = await cache.match(path);
  if (!kept) return fetch(path);
  try {
    const fresh = await fetch(path, { signal: AbortSignal.timeout(PATIENCE_MILLIS), redirect: "error" });
    if (!fresh.ok) return kept;
    await cache.put(path, fresh.clone());
    return fresh;
  } catch {
    return kept;
  }
}
