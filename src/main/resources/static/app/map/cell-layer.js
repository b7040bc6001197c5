/** @import {CellArea, Polygons} from "../api/types.js" */
/** @import {Paint} from "../ui/patterns.js" */
/** @import {DepotMap} from "./depot-map.js" */
import { pattern } from "../ui/patterns.js";
import * as L from "./leaflet.js";

const INK = "#17242d";
/** Under this tint, a white border would not show. */
const PALE = 0.2;

/** The paints of cells that belong to nobody. @type {Record<"flex" | "open" | "grey", Paint>} */
export const NEUTRAL = {
  flex: { colour: "#5d6b74", motif: "mesh", tint: 0.24 },
  open: { colour: "#a3adb1", motif: "plain", tint: 0 },
  grey: { colour: "#8d989e", motif: "plain", tint: 0.3 },
};

/** @param {DepotMap} map @param {Polygons} geometry */
function rings(map, geometry) {
  const polygons = geometry.type === "Polygon" ? [geometry.coordinates] : geometry.coordinates;
  return polygons.map((polygon) => polygon.map((ring) => ring.map(([lon, lat]) => map.at({ lat, lon }))));
}

/** The corners of the cells worth framing, which leaves out stray ones far beyond nearly all demand.
 * @param {DepotMap} map
 * @param {Map<string, CellArea>} cells
 */
export function corners(map, cells) {
  const byDistance = [...cells.values()]
    .map((cell) => ({ cell, metres: map.metresFromDepot(cell) }))
    .sort((a, b) => a.metres - b.metres);
  const demand = byDistance.reduce((sum, { cell }) => sum + cell.meanStops, 0);
  let within = 0;
  const edge = byDistance.find(({ cell }) => (within += cell.meanStops) > 0.97 * demand)?.metres ?? Infinity;
  return byDistance
    .filter(({ metres }) => metres <= 1.5 * edge)
    .flatMap(({ cell }) => rings(map, cell.geometry).flat(2));
}

/** The depot's cells as polygons. */
export class CellLayer {
  #map;
  #cells;
  /** @type {Map<string, L.Path>} */
  #polygons = new Map();
  #outlines = L.layerGroup();
  /** @type {string | null} */
  #revealed = null;

  /**
   * @param {DepotMap} map
   * @param {Map<string, CellArea>} cells
   * @param {{describe: (cell: CellArea) => HTMLElement, pick?: (id: string, withShift: boolean) => void}} handlers
   */
  constructor(map, cells, { describe, pick }) {
    this.#map = map;
    this.#cells = cells;
    for (const cell of cells.values()) {
      const polygon = L.polygon(rings(map, cell.geometry), { weight: 0.7, fillOpacity: 1 });
      polygon.bindTooltip(() => describe(cell), { sticky: true, opacity: 1, offset: [8, 0] });
      polygon.on("click", ({ originalEvent }) => pick?.(cell.id, originalEvent.shiftKey));
      this.#polygons.set(cell.id, polygon);
      map.add(polygon);
    }
    map.add(this.#outlines);
  }

  /** Paints every cell anew, and drops all outlines. @param {(id: string) => Paint} paintOf */
  paint(paintOf) {
    this.#outlines.clearLayers();
    for (const [id, polygon] of this.#polygons) {
      const paint = paintOf(id);
      polygon.setStyle({ fillColor: pattern(paint), color: paint.tint < PALE ? "#c3cacd" : "#ffffff" });
    }
  }

  /** @param {Polygons} geometry @param {L.PathOptions} style */
  outline(geometry, style) {
    this.#outlines.addLayer(
      L.polygon(rings(this.#map, geometry), { color: INK, fill: false, interactive: false, ...style }),
    );
  }

  /** @param {string} id @param {L.PathOptions} style */
  outlineCell(id, style) {
    const cell = this.#cells.get(id);
    if (cell) this.outline(cell.geometry, style);
  }

  /** Marks the selected cells, and brings a single one into view. @param {string[]} ids */
  highlight(ids) {
    const single = ids.length === 1 ? this.#cells.get(ids[0]) : undefined;
    ids.forEach((id) => this.outlineCell(id, { color: "#ffffff", weight: single ? 7 : 5 }));
    ids.forEach((id) => this.outlineCell(id, { weight: single ? 3 : 2 }));
    // The card is drawn in this same task, and its size is known only then.
    if (single && single.id !== this.#revealed) queueMicrotask(() => this.#map.reveal(this.#map.at(single)));
    this.#revealed = single?.id ?? null;
  }

  /** @param {string[]} ids */
  centres(ids) {
    return ids.flatMap((id) => this.#cells.get(id) ?? []).map((cell) => this.#map.at(cell));
  }
}
