import * as L from "./leaflet.js";

/**
 * @typedef {object} Frame what the canvas shows, in pixels of the whole world's map
 * @property {number} zoom
 * @property {number} left
 * @property {number} top
 * @property {number} right
 * @property {number} bottom
 * @typedef {(pen: CanvasRenderingContext2D, frame: Frame) => void} Painter its pen takes the frame's pixels
 */

/**
 * Leaflet's canvas of cells and routes, with a backdrop painted into it. A layer of its own beneath the canvas would
 * have to be scaled and blended in every frame of a gesture, which without a GPU takes longer than the frame.
 */
export class MapCanvas extends L.Canvas {
  /** @type {Painter | null} */
  #backdrop = null;
  /** As of the last drawing. During a gesture the map moves on, and the canvas keeps its old pixels. */
  #frame = { zoom: 0, left: 0, top: 0, right: 0, bottom: 0 };
  #origin = { x: 0, y: 0 };
  /** Leaflet makes new bounds whenever it places the canvas anew. @type {L.Bounds | null} */
  #bounds = null;

  /** @param {Painter | null} backdrop */
  setBackdrop(backdrop) {
    this.#backdrop = backdrop;
    this._updatePaths();
  }

  /** Adds to the backdrop. The darker colour wins, so it shows on the pale cells and hides no route.
   * @param {Painter} painter
   * @param {L.Bounds | null} [clip]
   */
  paint(painter, clip) {
    const pen = this._ctx;
    pen.save();
    if (clip) {
      pen.beginPath();
      pen.rect(clip.min.x, clip.min.y, clip.max.x - clip.min.x, clip.max.y - clip.min.y);
      pen.clip();
    }
    pen.setLineDash([]);
    pen.globalAlpha = 1;
    pen.globalCompositeOperation = "darken";
    pen.translate(-this.#origin.x, -this.#origin.y);
    painter(pen, this.#frame);
    pen.restore();
  }

  /** Leaflet calls this to draw all its paths, or those within `_redrawBounds`. */
  _draw() {
    super._draw();
    if (this._bounds !== this.#bounds) {
      const { x, y } = (this.#origin = this._map.getPixelOrigin());
      const { min, max } = (this.#bounds = this._bounds);
      this.#frame = { zoom: this._zoom, left: x + min.x, top: y + min.y, right: x + max.x, bottom: y + max.y };
    }
    if (this.#backdrop) this.paint(this.#backdrop, this._redrawBounds);
  }
}
