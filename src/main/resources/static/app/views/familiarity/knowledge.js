/** @import {Level} from "../../api/types.js" */
import { naturalOrder } from "../../ui/format.js";

/** The levels under 1, by driver and by cell. */
export class Knowledge {
  /** @type {Map<string, Map<string, number>>} */
  #byDriver = new Map();
  /** @type {Map<string, Level[]>} */
  #byCell = new Map();

  /** @param {Level[]} levels */
  constructor(levels) {
    for (const entry of levels.toSorted((a, b) => a.level - b.level)) {
      this.#byDriver.set(entry.driver, this.cellsOf(entry.driver).set(entry.cell, entry.level));
      this.#byCell.set(entry.cell, [...this.knowers(entry.cell), entry]);
    }
  }

  /** @param {string} driver @returns {Map<string, number>} */
  cellsOf(driver) {
    return this.#byDriver.get(driver) ?? new Map();
  }

  /** Fastest first. @param {string} cell */
  knowers(cell) {
    return this.#byCell.get(cell) ?? [];
  }

  /** @param {string} driver */
  knownOnlyBy(driver) {
    return [...this.cellsOf(driver).keys()].filter((cell) => this.knowers(cell).length === 1).sort(naturalOrder);
  }
}
