/** @import {Street, StreetTile} from "../api/types.js" */

/** Width in pixels at zoom 14, and colour. @type {Record<Street["kind"], [number, string]>} */
const PENS = { lane: [0.7, "#c9cbc6"], street: [1.3, "#c0c3bf"], main: [2.2, "#b1b5b2"], highway: [3, "#a2a7a5"] };
const LETTER_HEIGHT = 11;
/** A name stands this far beside its road, where no route covers it. */
const ABOVE_ROAD = 8;
/** A name needs a stretch whose ends are at least this share of its length apart. */
const STRAIGHT = 0.96;

/** Draws a tile's roads and names, with its corner at the pen's origin.
 * @param {CanvasRenderingContext2D} pen
 * @param {StreetTile} tile
 * @param {number} side in pixels
 * @param {number} zoom the map's
 */
export function drawTile(pen, { extent, streets }, side, zoom) {
  const lines = streets.map((street) => ({ ...street, points: street.points.map((v) => (v * side) / extent) }));
  pen.lineCap = "butt";
  pen.lineJoin = "bevel";
  // One path for each road is drawn faster than one for all, whose edges the browser would have to sort.
  for (const { kind, points } of lines) {
    const [width, colour] = PENS[kind];
    pen.lineWidth = width * 1.3 ** (zoom - 14);
    pen.strokeStyle = colour;
    pen.beginPath();
    for (let i = 0; i < points.length; i += 2) pen.lineTo(points[i], points[i + 1]);
    pen.stroke();
  }
  writeNames(pen, lines.toReversed(), side);
}

/** Writes each name once, along its road, where it covers no other.
 * @param {CanvasRenderingContext2D} pen
 * @param {Street[]} streets greatest first
 * @param {number} side the tile's
 */
function writeNames(pen, streets, side) {
  pen.font = `${LETTER_HEIGHT}px Inter, system-ui, sans-serif`;
  pen.textAlign = "center";
  pen.textBaseline = "middle";
  pen.fillStyle = "#4d5a63";
  const written = new Set();
  const taken = new Set();
  for (const { name, points } of streets) {
    if (name === null || written.has(name)) continue;
    const width = pen.measureText(name).width;
    for (const { x, y, angle } of stretches(points, width)) {
      const squares = squaresUnder(x, y, angle, width, side);
      if (!squares || squares.some((square) => taken.has(square))) continue;
      squares.forEach((square) => taken.add(square));
      written.add(name);
      pen.save();
      pen.translate(x, y);
      pen.rotate(angle);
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
 * @param {number} side the tile's
 */
function squaresUnder(x, y, angle, width, side) {
  const squares = [];
  for (let along = -width / 2; along < width / 2 + LETTER_HEIGHT / 2; along += LETTER_HEIGHT / 2) {
    const spot = [
      x + along * Math.cos(angle) + ABOVE_ROAD * Math.sin(angle),
      y + along * Math.sin(angle) - ABOVE_ROAD * Math.cos(angle),
    ];
    if (spot.some((value) => value < LETTER_HEIGHT || value > side - LETTER_HEIGHT)) return null;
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
