/** @import {CellArea, Polygons} from "../api/types.js" */
/** @import {Paint} from "../ui/patterns.js" */
/** @import {DepotMap} from "./depot-map.js" */
import { pattern } from "../ui/patterns.js";
import * as L from "./leaflet.js";

const INK = "#17242d";

/** The paints of cells that belong to nobody. @type {Record<"flex" | "open" | "grey", Paint>} */
export const NEUTRAL = {
  flex: { colour: "#5d6b74", motif: "mesh", tint: 0.24 },
  open: { colour: "#ffffff", motif: "plain", tint: 0.95 },
  grey: { colour: "#8d989e", motif: "plain", tint: 0.22 },
};

/** @param {DepotMap} map @param {Polygons} geometry */
export function rings(map, geometry) {
  const polygons = geometry.type === "Polygon" ? [geometry.coordinates] : geometry.coordinates;
  return polygons.map((polygon) => polygon.map((ring) => ring.map(([lon, lat]) => map.at({ lat, lon }))));
}

/** The corners of all cells, for framing them. @param {DepotMap} map @param {Map<string, CellArea>} cells */
export function corners(map, cells) {
  return [...cells.values()].flatMap((cell) => rings(map, cell.geometry).flat(2));
}

/** The depot's cells as polygons. */
export class CellLayer {
  #map;
  #cells;
  /** @type {Map<string, L.Path>} */
  #polygons = new Map();
  #outlines = L.layerGroup();

  /**
   * @param {DepotMap} map
   * @param {Map<string, CellArea>} cells
   * @param {{describe: (cell: CellArea) => HTMLElement, pick?: (id: string) => void}} handlers
   */
  constructor(map, cells, { describe, pick }) {
    this.#map = map;
    this.#cells = cells;
    for (const cell of cells.values()) {
      const polygon = L.polygon(rings(map, cell.geometry), { weight: 0.7, fillOpacity: 1 });
      polygon.bindTooltip(() => describe(cell), { sticky: true, opacity: 1, offset: [8, 0] });
      polygon.on("click", () => pick?.(cell.id));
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
      const open = paint === NEUTRAL.open;
      // Streets must show through an area that is otherwise plain white.
      const fillOpacity = open && this.#map.hasTiles ? 0.45 : 1;
      polygon.setStyle({ fillColor: pattern(paint), fillOpacity, color: open ? "#b9c0c2" : "#ffffff" });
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

  /** Marks the selected cell, and brings it into view. @param {string | null} id */
  highlight(id) {
    const cell = id === null ? undefined : this.#cells.get(id);
    if (!cell) return;
    this.outline(cell.geometry, { color: "#ffffff", weight: 7 });
    this.outline(cell.geometry, { weight: 3 });
    this.#map.reveal(this.#map.at(cell));
  }

  /** @param {string[]} ids */
  centres(ids) {
    return ids.flatMap((id) => this.#cells.get(id) ?? []).map((cell) => this.#map.at(cell));
  }
}
