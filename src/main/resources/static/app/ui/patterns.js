/** @typedef {"plain" | "rising" | "dots" | "level" | "falling" | "upright" | "waves" | "crosses" | "mesh"} Motif */
/** @typedef {{colour: string, motif: Motif, tint: number}} Paint `tint` is the strength of the colour, from 0 to 1 */

const TILE = 10;
const MOTIF_OPACITY = 0.36;

const RISING = "M-1 1l2-2M0 10L10 0M9 11l2-2";
const FALLING = "M9-1l2 2M0 0l10 10M-1 9l2 2";

/** Strokes that join up when the tile repeats. @type {Record<Motif, string>} */
const MOTIFS = {
  plain: "",
  rising: RISING,
  dots: "M2 2.5a.5.5 0 1 0 1 0a.5.5 0 1 0-1 0M7 7.5a.5.5 0 1 0 1 0a.5.5 0 1 0-1 0",
  level: "M0 2.5h10M0 7.5h10",
  falling: FALLING,
  upright: "M2.5 0v10M7.5 0v10",
  waves: "M-5 7l5-4 5 4 5-4 5 4",
  crosses: "M5 2.5v5M2.5 5h5",
  mesh: RISING + FALLING,
};

/** @type {Map<string, CanvasPattern>} */
const patterns = new Map();

/** @param {HTMLCanvasElement} canvas @param {number} size in CSS pixels */
function context(canvas, size) {
  canvas.width = canvas.height = size * 2;
  const drawing = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  drawing.scale(2, 2);
  return drawing;
}

/** A canvas fill, so that an area is told from its neighbours by more than its colour. @param {Paint} paint */
export function pattern({ colour, motif, tint }) {
  const key = `${colour} ${motif} ${tint}`;
  const known = patterns.get(key);
  if (known) return known;
  const tile = context(document.createElement("canvas"), TILE);
  tile.fillStyle = "#ffffff";
  tile.fillRect(0, 0, TILE, TILE);
  tile.fillStyle = tile.strokeStyle = colour;
  tile.globalAlpha = tint;
  tile.fillRect(0, 0, TILE, TILE);
  tile.globalAlpha = Math.min(tint, MOTIF_OPACITY);
  tile.stroke(new Path2D(MOTIFS[motif]));
  const made = /** @type {CanvasPattern} */ (tile.createPattern(tile.canvas, "repeat"));
  made.setTransform(new DOMMatrix().scale(0.5));
  patterns.set(key, made);
  return made;
}

/** A small square of the paint, for lists and legends. @param {Paint} paint */
export function swatch(paint) {
  const size = 18;
  const canvas = document.createElement("canvas");
  const drawing = context(canvas, size);
  drawing.fillStyle = pattern(paint);
  drawing.fillRect(0, 0, size, size);
  canvas.className = "swatch";
  canvas.ariaHidden = "true";
  canvas.style.setProperty("--colour", paint.colour);
  return canvas;
}
