import { currentAddress, remember } from "./address.js";

/** What is picked in a view, shared by its panel and its map. The driver, cell and stop are kept in the address. */
export class Selection {
  /** @type {(() => void)[]} */
  #watchers = [];
  /** @type {string | null} */
  driver = currentAddress().query.driver ?? null;
  /** @type {string | null} */
  cell = currentAddress().query.cell ?? null;
  /** @type {string | null} */
  stop = currentAddress().query.stop ?? null;
  /** Several cells, picked in place of one. @type {string[]} */
  group = [];

  /** A cell, a stop and a group each take the place of the others, since they share one card.
   * @param {{driver?: string | null, cell?: string | null, stop?: string | null, group?: string[]}} changes
   */
  set(changes) {
    const onCard = "cell" in changes || "stop" in changes || "group" in changes;
    Object.assign(this, onCard && { cell: null, stop: null, group: [] }, changes);
    remember({ driver: this.driver, cell: this.cell, stop: this.stop });
    this.#watchers.forEach((watcher) => watcher());
  }

  /** Every cell that is picked. */
  get cells() {
    return this.cell === null ? this.group : [this.cell];
  }

  /** @param {string[]} cells */
  addCells(cells) {
    this.#pickCells([...new Set([...this.cells, ...cells])]);
  }

  /** @param {string} cell */
  toggleCell(cell) {
    this.#pickCells(this.cells.includes(cell) ? this.cells.filter((other) => other !== cell) : [...this.cells, cell]);
  }

  /** @param {string[]} cells */
  #pickCells(cells) {
    this.set(cells.length === 1 ? { cell: cells[0] } : { group: cells });
  }

  /** @param {string} driver */
  toggleDriver(driver) {
    this.set({ driver: this.driver === driver ? null : driver });
  }

  /** Calls the listener when another driver is picked, not for the one in the address. @param {(driver: string) => void} listener */
  onDriverPicked(listener) {
    let last = this.driver;
    this.#watchers.push(() => {
      if (this.driver !== null && this.driver !== last) listener(this.driver);
      last = this.driver;
    });
  }

  /** Calls the watcher now, and after every change. @param {() => void} watcher */
  watch(watcher) {
    this.#watchers.push(watcher);
    watcher();
  }
}
