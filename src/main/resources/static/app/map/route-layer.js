/** @import {Point} from "../api/types.js" */
/** @import {DepotMap} from "./depot-map.js" */
import * as L from "./leaflet.js";

const FADED = "#bfc6c9";

/** Lines and stops in one colour: a driver's route, or the stops that have no route yet.
 * @template {Point} Stop
 */
export class RouteLayer {
  #colour;
  /** @type {L.Path[]} */
  #lines = [];
  /** @type {L.Path[]} */
  #dots;

  /**
   * @param {DepotMap} map
   * @param {Stop[]} stops
   * @param {{colour: string, describe: (stop: Stop, index: number) => HTMLElement, pick?: (stop: Stop) => void}} options
   */
  constructor(map, stops, { colour, describe, pick }) {
    this.#colour = colour;
    this.#dots = stops.map((stop, index) => {
      const dot = L.circleMarker(map.at(stop), { radius: 2.6, stroke: false, fillColor: colour, fillOpacity: 1 });
      dot.bindTooltip(() => describe(stop, index), { opacity: 1, offset: [6, 0] }).on("click", () => pick?.(stop));
      map.add(dot);
      return dot;
    });
  }

  /**
   * @param {DepotMap} map
   * @param {L.LatLng[]} path from the depot and back to it
   * @param {boolean} straight whether its legs are straight lines, of which the depot's are drawn lightly
   */
  drive(map, path, straight) {
    const style = { color: this.#colour, interactive: false };
    this.#lines = [L.polyline(straight ? path.slice(1, -1) : path, { ...style, weight: 1.6 })];
    if (straight) {
      this.#lines.push(
        L.polyline([path.slice(0, 2), path.slice(-2)], { ...style, weight: 1, opacity: 0.6, dashArray: "3 5" }),
      );
    }
    this.#lines.forEach((line) => map.add(line));
  }

  /** @param {"normal" | "strong" | "faded"} emphasis */
  emphasise(emphasis) {
    const colour = emphasis === "faded" ? FADED : this.#colour;
    this.#lines.forEach((line) => line.setStyle({ color: colour }));
    this.#lines[0]?.setStyle({ weight: { normal: 1.6, strong: 3, faded: 1 }[emphasis] });
    this.#dots.forEach((dot) => dot.setStyle({ fillColor: colour }));
    if (emphasis === "strong") [...this.#lines, ...this.#dots].forEach((layer) => layer.bringToFront());
  }
}
