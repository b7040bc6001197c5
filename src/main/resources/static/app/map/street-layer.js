/** @import {Depot, StreetTile} from "../api/types.js" */
/** @import {Frame, MapCanvas} from "./map-canvas.js" */
import { readStreets } from "../api/depots.js";
import { Problem } from "../api/http.js";
import { drawTile } from "./street-drawing.js";

/** @typedef {{key: string, zoom: number, x: number, y: number, left: number, top: number, side: number}} Slot a tile's numbers in the API, and its place in a frame */

/** The zooms of the API's tiles. */
const LEAST_ZOOM = 8;
const MOST_ZOOM = 18;
/** The coarsest tile that holds every kind of road. It is some 3 km wide. */
const PROBED_ZOOM = 13;
const RETRY_MILLIS = 5000;
const MOST_KEPT = 200;

/** Whether the operator's file has roads round this depot. While that cannot be told, it is taken to. @param {Depot} depot */
export function hasStreets({ id, location: { lat, lon } }) {
  const tiles = 2 ** PROBED_ZOOM;
  const x = Math.floor((tiles * (lon + 180)) / 360);
  const y = Math.floor(tiles * (0.5 - Math.asinh(Math.tan((lat * Math.PI) / 180)) / (2 * Math.PI)));
  return readStreets(id, PROBED_ZOOM, x, y).then(
    ({ streets }) => streets.length > 0,
    () => true,
  );
}

/** The roads and names of the operator's own map, as the backdrop of the map's canvas. */
export class StreetLayer {
  #canvas;
  #depot;
  /** Oldest first. Null stands for a tile that is on its way. @type {Map<string, StreetTile | null>} */
  #tiles = new Map();
  /** The tiles that the canvas shows, or waits for. @type {Slot[]} */
  #slots = [];

  /** @param {MapCanvas} canvas @param {string} depot */
  constructor(canvas, depot) {
    this.#canvas = canvas;
    this.#depot = depot;
    canvas.setBackdrop((pen, frame) => {
      this.#slots = slotsIn(frame);
      for (const slot of this.#slots) {
        if (this.#tiles.has(slot.key)) this.#draw(pen, slot, frame);
        else this.#load(slot);
      }
    });
  }

  remove() {
    this.#slots = [];
    this.#canvas.setBackdrop(null);
  }

  /** @param {Slot} slot */
  async #load({ key, zoom, x, y }) {
    const wanted = () => this.#slots.filter((slot) => slot.key === key);
    this.#tiles.set(key, null);
    try {
      this.#tiles.set(key, await readStreets(this.#depot, zoom, x, y));
    } catch (error) {
      // The page works without the tile, and asks again when the map next moves, or by itself during the map's import.
      this.#tiles.delete(key);
      const retry = () => wanted().forEach((slot) => this.#tiles.has(key) || this.#load(slot));
      if (error instanceof Problem && error.status === 503) setTimeout(retry, RETRY_MILLIS);
      return;
    }
    wanted().forEach((slot) => this.#canvas.paint((pen, frame) => this.#draw(pen, slot, frame)));
    const unused = [...this.#tiles.keys()].filter((old) => !this.#slots.some((slot) => slot.key === old));
    unused.slice(0, -MOST_KEPT).forEach((old) => this.#tiles.delete(old));
  }

  /** @param {CanvasRenderingContext2D} pen @param {Slot} slot @param {Frame} frame */
  #draw(pen, { key, left, top, side }, frame) {
    const tile = this.#tiles.get(key);
    if (!tile) return;
    pen.save();
    pen.translate(left, top);
    drawTile(pen, tile, side, frame.zoom);
    pen.restore();
  }
}

/** The tiles that cover a frame. They are drawn at about twice the usual size, so that long names fit.
 * @param {Frame} frame
 */
function slotsIn({ zoom: mapZoom, left, top, right, bottom }) {
  const zoom = Math.min(Math.round(mapZoom) - 1, MOST_ZOOM);
  const tiles = 2 ** zoom;
  const side = 256 * 2 ** (mapZoom - zoom);
  /** @type {Slot[]} */
  const slots = [];
  if (zoom < LEAST_ZOOM) return slots;
  for (let y = Math.max(0, Math.floor(top / side)); y < Math.min(tiles, bottom / side); y++) {
    for (let column = Math.floor(left / side); column < right / side; column++) {
      const x = ((column % tiles) + tiles) % tiles;
      slots.push({ key: `${zoom}/${x}/${y}`, zoom, x, y, left: column * side, top: y * side, side });
    }
  }
  return slots;
}
