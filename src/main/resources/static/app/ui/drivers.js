/** @import {Driver} from "../api/types.js" */
/** @import {Motif, Paint} from "./patterns.js" */
import { h } from "./dom.js";
import { naturalOrder } from "./format.js";
import { swatch } from "./patterns.js";

/** Twelve colours and seven motifs share no factor, so 84 drivers each get a pair of their own. */
export const COLOURS = [
  "#2f6fb5",
  "#d9772b",
  "#2b8f68",
  "#c04a78",
  "#7459b8",
  "#b8960f",
  "#1596ad",
  "#c7473a",
  "#33427d",
  "#c45fb5",
  "#6d9128",
  "#8c6240",
];
/** @type {Motif[]} */
const MOTIFS = ["rising", "dots", "level", "falling", "upright", "waves", "crosses"];

/** How a depot's drivers are named and painted. The roster alone decides, so every view agrees. */
export class Drivers {
  /** @type {Map<string, {name: string, place: number}>} */
  #known = new Map();

  /** @param {Driver[]} roster */
  constructor(roster) {
    this.roster = roster.toSorted((a, b) => naturalOrder(a.id, b.id));
    this.roster.forEach(({ id, name }, place) => {
      const shared = roster.some((other) => other.id !== id && other.name === name);
      this.#known.set(id, { name: !name ? id : shared ? `${name} (${id})` : name, place });
    });
  }

  /** @param {string} id */
  name(id) {
    return this.#known.get(id)?.name ?? id;
  }

  /** @param {string} id @param {number} [tint] @returns {Paint} */
  paint(id, tint = 0.34) {
    const place = this.#known.get(id)?.place ?? hash(id);
    return { colour: COLOURS[place % COLOURS.length], motif: MOTIFS[place % MOTIFS.length], tint };
  }

  /** @param {string} id */
  colour(id) {
    return this.paint(id).colour;
  }

  /** The driver's swatch and name. @param {string} id */
  tag(id) {
    return h("span", { class: "driver", title: this.name(id) }, swatch(this.paint(id)), h("bdi", {}, this.name(id)));
  }

  /** The roster, as the options of a select. */
  options() {
    return this.roster
      .map(({ id }) => ({ value: id, label: this.name(id) }))
      .sort((a, b) => naturalOrder(a.label, b.label));
  }
}

/** Gives a driver who has left the roster a lasting paint. @param {string} id */
function hash(id) {
  return [...id].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 65_521, 0);
}
