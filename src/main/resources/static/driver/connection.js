/** @import { Kept, Memory, Route, Stop, Tap } from "./memory.js" */
import { label } from "./memory.js";

const TIMEOUT_MILLIS = 15_000;

/** A smaller difference between the clocks is more likely the time that the answer was under way. */
const CLOCK_TOLERANCE_MILLIS = 30_000;

/** The link is unknown, revoked or has run out. */
class LinkEnded extends Error {}

/** Sends the waiting taps in order, and then reads the route. */
export class Connection {
  /** Whether the last exchange failed in a way that may pass. */
  offline = false;

  /** Why the link no longer works, in the service's words. */
  ended = "";

  #token;
  #memory;
  #onChange;
  #busy = false;
  #askedAgain = false;

  /** @param {string} token @param {Memory} memory @param {() => void} onChange */
  constructor(token, memory, onChange) {
    this.#token = token;
    this.#memory = memory;
    this.#onChange = onChange;
  }

  /** One exchange runs at a time, so that an old route never arrives after a newer tap has been answered. */
  async sync() {
    this.#askedAgain = true;
    if (this.#busy) return;
    this.#busy = true;
    while (this.#askedAgain && !this.ended) {
      this.#askedAgain = false;
      await this.#exchange();
      this.#onChange();
    }
    this.#busy = false;
  }

  async #exchange() {
    try {
      for (const tap of [...this.#memory.read().taps]) await this.#send(tap);
      const answer = await this.#call("route");
      if (!answer.ok) throw new Error(`The route was answered with ${answer.status}`);
      const route = await answer.json();
      this.#memory.update((kept) => takeRoute(kept, route));
      this.offline = false;
    } catch (failure) {
      this.offline = !(failure instanceof LinkEnded);
      if (failure instanceof LinkEnded) {
        this.ended = failure.message;
        this.#memory.update((kept) => Object.assign(kept, { route: null, notices: [] }));
      }
    }
  }

  /** A tap is dropped only when the service itself has taken or refused it. @param {Tap} tap */
  async #send(tap) {
    const answer = await this.#call("reports", tap);
    const refused = [400, 404, 422].includes(answer.status) && isProblem(answer);
    if (answer.status !== 204 && !refused) throw new Error(`A tap was answered with ${answer.status}`);
    let why = "";
    if (refused) why = answer.status === 404 ? "It is no longer on your route." : (await answer.json()).detail;
    this.#memory.update((kept) => {
      kept.taps = kept.taps.filter((each) => each.id !== tap.id || each.servedAt !== tap.servedAt);
      const stop = kept.route?.stops.find((each) => each.id === tap.id);
      if (refused) {
        kept.notices.push(
          `${stop ? label(stop) : tap.id} was not marked as ${tap.status}. ${why} Tell your dispatcher.`,
        );
      } else if (stop) {
        Object.assign(stop, { status: tap.status, reason: tap.reason });
      }
    });
  }

  /** @param {string} path @param {Tap} [tap] */
  async #call(path, tap) {
    const answer = await fetch(path, {
      method: tap ? "POST" : "GET",
      headers: { Authorization: `Bearer ${this.#token}`, "Content-Type": "application/json" },
      body: tap && JSON.stringify(tap),
      signal: AbortSignal.timeout(TIMEOUT_MILLIS),
    });
    if ([401, 410].includes(answer.status) && isProblem(answer)) throw new LinkEnded((await answer.json()).detail);
    return answer;
  }
}

/** Tells the service's refusals from the error pages of a proxy or a public network. @param {Response} answer */
function isProblem(answer) {
  return answer.headers.get("Content-Type")?.startsWith("application/problem+json") ?? false;
}

/** @param {Kept} kept @param {Route} route */
function takeRoute(kept, route) {
  const change = kept.route?.stops.length ? describeChange(kept.route.stops, route.stops) : "";
  if (change) kept.notices.push(change);
  const offset = Date.parse(route.now) - Date.now();
  kept.clockOffset = Math.abs(offset) > CLOCK_TOLERANCE_MILLIS ? offset : 0;
  kept.route = route;
}

/** What a new plan has changed among the open stops, or nothing. @param {Stop[]} before @param {Stop[]} after */
function describeChange(before, after) {
  const [was, is] = [before, after].map((stops) => stops.filter((stop) => stop.status === "open"));
  const added = is.filter((stop) => !holds(before, stop));
  const removed = was.filter((stop) => !holds(after, stop));
  const oldOrder = was.filter((stop) => holds(is, stop));
  const reordered = is.filter((stop) => holds(was, stop)).some((stop, index) => stop.id !== oldOrder[index].id);
  const parts = [
    added.length ? `New: ${listed(added)}.` : "",
    removed.length ? `Taken off: ${listed(removed)}.` : "",
    reordered ? "The order is different." : "",
  ].filter(Boolean);
  return parts.length ? ["Your route has changed.", ...parts].join(" ") : "";
}

/** @param {Stop[]} stops @param {Stop} stop */
function holds(stops, stop) {
  return stops.some((each) => each.id === stop.id);
}

/** @param {Stop[]} stops */
function listed(stops) {
  return stops.length > 3 ? `${stops.length} stops` : stops.map(label).join("; ");
}
