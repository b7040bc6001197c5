import { currentAddress, remember } from "./address.js";

/** The driver and the cell picked in a view, shared by its panel and its map and kept in the address. */
export class Selection {
  /** @type {(() => void)[]} */
  #watchers = [];
  /** @type {string | null} */
  driver = currentAddress().query.driver ?? null;
  /** @type {string | null} */
  cell = currentAddress().query.cell ?? null;

  /** @param {{driver?: string | null, cell?: string | null}} changes */
  set(changes) {
    Object.assign(this, changes);
    remember(changes);
    this.#watchers.forEach((watcher) => watcher());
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
