/**
 * What the phone keeps for a link, so that a reload without a signal loses nothing.
 *
 * @typedef {object} Stop
 * @property {string} id
 * @property {"open" | "delivered" | "failed"} status
 * @property {number} lat
 * @property {number} lon
 * @property {boolean} delivers
 * @property {boolean} collects
 * @property {number} [trip]
 * @property {string} [reason]
 * @property {string} [eta]
 * @property {string} [windowStart]
 * @property {string} [windowEnd]
 * @property {string} [name]
 * @property {string} [address]
 * @property {string} [phone]
 * @property {string} [note]
 *
 * @typedef {{date: string, driver: string, now: string, expiresAt: string, stops: Stop[]}} Route
 * @typedef {{id: string, status: "delivered" | "failed", reason?: string, servedAt: string}} Tap
 *
 * @typedef {object} Kept
 * @property {Route | null} route as last read
 * @property {Tap[]} taps those that the service has not answered yet, oldest first
 * @property {string[]} notices shown until the driver dismisses them
 * @property {number} clockOffset milliseconds to add to the phone's clock to get the service's
 */

const PREFIX = "driver-link:";

export class Memory {
  /** @type {Kept} */
  #kept = { route: null, taps: [], notices: [], clockOffset: 0 };
  #key;

  /** False once the browser has refused to store. The page then works on, for as long as it stays open. */
  lasting = true;

  /** @param {string} token */
  constructor(token) {
    this.#key = PREFIX + token;
    this.#withStorage(forgetPastRoutes);
  }

  /** Reads afresh each time, since the link may be open in two tabs. */
  read() {
    this.#withStorage(() => {
      this.#kept = JSON.parse(localStorage.getItem(this.#key) ?? "null") ?? this.#kept;
    });
    return this.#kept;
  }

  /** @param {(kept: Kept) => void} change */
  update(change) {
    change(this.read());
    this.#withStorage(() => localStorage.setItem(this.#key, JSON.stringify(this.#kept)));
  }

  /** @param {() => void} action */
  #withStorage(action) {
    try {
      if (this.lasting) action();
    } catch {
      this.lasting = false;
    }
  }
}

/** Customers' details leave the phone once their link has run out. Unsent taps stay, for the driver to pass on. */
function forgetPastRoutes() {
  for (const key of Object.keys(localStorage).filter((each) => each.startsWith(PREFIX))) {
    /** @type {Kept} */
    const kept = JSON.parse(localStorage.getItem(key) ?? "{}");
    if (kept.route && Date.parse(kept.route.expiresAt) > Date.now() + kept.clockOffset) continue;
    if (kept.taps?.length) localStorage.setItem(key, JSON.stringify({ ...kept, route: null, notices: [] }));
    else localStorage.removeItem(key);
  }
}

/** The stops as the driver knows them: the route with the unsent taps applied. @param {Kept} kept */
export function stopsWithTaps({ route, taps }) {
  return (route?.stops ?? []).map((stop) => {
    const tap = taps.findLast((each) => each.id === stop.id);
    return tap ? { ...stop, status: tap.status, reason: tap.reason } : stop;
  });
}

/** @param {Stop} stop */
export function label(stop) {
  return stop.address ?? stop.name ?? `Stop ${stop.id}`;
}
