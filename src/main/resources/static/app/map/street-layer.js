/** @import {Depot, Street, StreetTile} from "../api/types.js" */
import { readStreets } from "../api/depots.js";
import { Problem } from "../api/http.js";
import { h } from "../ui/dom.js";
import * as L from "./leaflet.js";

/** Twice the usual size, so that long names fit. A tile of the map's zoom is therefore one zoom coarser in the API. */
const TILE = 512;
const LEAST_ZOOM = 9;
const MOST_ZOOM = 19;
/** The coarsest tile that holds every kind of road. It is some 3 km wide. */
const PROBED_ZOOM = 13;
const RETRY_MILLIS = 5000;
/** Width in pixels at zoom 14, and colour. @type {Record<Street["kind"], [number, string]>} */
const PENS = { lane: [0.7, "#c9cbc6"], street: [1.3, "#c0c3bf"], main: [2.2, "#b1b5b2"], highway: [3, "#a2a7a5"] };
const LETTER_HEIGHT = 11;
/** A name stands this far beside its road, where no route covers it. */
const ABOVE_ROAD = 8;
/** A name needs a stretch whose ends are at least this share of its length apart. */
const STRAIGHT = 0.96;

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

/** The roads and names of the operator's own map, drawn on a canvas for each tile. @param {string} depot */
export function streetLayer(depot) {
  const layer = L.gridLayer({
    tileSize: TILE,
    minZoom: LEAST_ZOOM,
    maxZoom: MOST_ZOOM,
    updateWhenZooming: false,
    className: "streets",
  });
  layer.createTile = ({ x, y, z }, done) => {
    const canvas = h("canvas", { width: 0, height: 0 });
    async function load() {
      try {
        const tile = await readStreets(depot, z - 1, x, y);
        if (canvas.isConnected && tile.streets.length > 0) draw(canvas, tile, z);
        done(null, canvas);
      } catch (error) {
        // The service is importing its map. Any other failure leaves the tile blank: the page works without it.
        const later = error instanceof Problem && error.status === 503;
        if (later) setTimeout(() => canvas.isConnected && load(), RETRY_MILLIS);
        else done(null, canvas);
      }
    }
    load();
    return canvas;
  };
  return layer;
}

/** @param {HTMLCanvasElement} canvas @param {StreetTile} tile @param {number} zoom */
function draw(canvas, { extent, streets }, zoom) {
  const density = Math.min(devicePixelRatio, 2);
  canvas.width = canvas.height = TILE * density;
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  pen.scale(density, density);
  pen.lineCap = pen.lineJoin = "round";
  const lines = streets.map(({ kind, name, points }) => ({
    kind,
    name,
    points: points.map((v) => (v * TILE) / extent),
  }));
  for (const [kind, [width, colour]] of Object.entries(PENS)) {
    pen.beginPath();
    for (const { points } of lines.filter((line) => line.kind === kind)) {
      pen.moveTo(points[0], points[1]);
      for (let i = 2; i < points.length; i += 2) pen.lineTo(points[i], points[i + 1]);
    }
    pen.lineWidth = width * 1.3 ** (zoom - 14);
    pen.strokeStyle = colour;
    pen.stroke();
  }
  writeNames(pen, lines.toReversed());
}

/** Writes each name once, along its road, where it covers no other. @param {CanvasRenderingContext2D} pen @param {Street[]} streets greatest first */
function writeNames(pen, streets) {
  pen.font = `${LETTER_HEIGHT}px Inter, system-ui, sans-serif`;
  pen.textAlign = "center";
  pen.textBaseline = "middle";
  pen.lineWidth = 3;
  pen.strokeStyle = "#f7f7f3";
  pen.fillStyle = "#4d5a63";
  const written = new Set();
  const taken = new Set();
  for (const { name, points } of streets) {
    if (name === null || written.has(name)) continue;
    const width = pen.measureText(name).width;
    for (const { x, y, angle } of stretches(points, width)) {
      const squares = squaresUnder(x, y, angle, width);
      if (!squares || squares.some((square) => taken.has(square))) continue;
      squares.forEach((square) => taken.add(square));
      written.add(name);
      pen.save();
      pen.translate(x, y);
      pen.rotate(angle);
      pen.strokeText(name, 0, -ABOVE_ROAD);
      pen.fillText(name, 0, -ABOVE_ROAD);
      pen.restore();
      break;
    }
  }
}

/** The middles of a line's nearly straight stretches of this length, with an angle that keeps text upright.
 * @param {number[]} points
 * @param {number} length
 */
function* stretches(points, length) {
  const step = length / 4;
  const marks = [];
  let ahead = 0;
  for (let i = 2; i < points.length; i += 2) {
    const [x, y] = [points[i - 2], points[i - 1]];
    const [dx, dy] = [points[i] - x, points[i + 1] - y];
    const leg = Math.hypot(dx, dy);
    for (; ahead < leg; ahead += Math.max(step, 1)) marks.push([x + (dx * ahead) / leg, y + (dy * ahead) / leg]);
    ahead -= leg;
  }
  for (let i = 4; i < marks.length; i++) {
    const [dx, dy] = [marks[i][0] - marks[i - 4][0], marks[i][1] - marks[i - 4][1]];
    if (Math.hypot(dx, dy) >= STRAIGHT * length)
      yield { x: marks[i - 2][0], y: marks[i - 2][1], angle: Math.atan(dy / dx) };
  }
}

/** The squares of a coarse grid that a name would cover; null if it would leave the tile.
 * @param {number} x
 * @param {number} y
 * @param {number} angle
 * @param {number} width
 */
function squaresUnder(x, y, angle, width) {
  const squares = [];
  for (let along = -width / 2; along < width / 2 + LETTER_HEIGHT / 2; along += LETTER_HEIGHT / 2) {
    const spot = [
      x + along * Math.cos(angle) + ABOVE_ROAD * Math.sin(angle),
      y + along * Math.sin(angle) - ABOVE_ROAD * Math.cos(angle),
    ];
    if (spot.some((value) => value < LETTER_HEIGHT || value > TILE - LETTER_HEIGHT)) return null;
    for (const corner of [
      [-1, -1],
      [-1, 1],
      [1, -1],
      [1, 1],
    ]) {
      squares.push(spot.map((value, axis) => Math.floor(value / LETTER_HEIGHT + corner[axis] / 2)).join());
    }
  }
  return squares;
}
