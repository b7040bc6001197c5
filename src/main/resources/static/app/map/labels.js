import * as L from "./leaflet.js";

/** @typedef {{places: L.LatLng[], node: HTMLElement}} Label `places` are where it may stand, best first */

const GAP = 3;
const DEPOT_PIN = 30;

/** An element centred on a place. Leaflet is given the node, never a string, which it would parse as HTML.
 * @param {L.LatLng} place
 * @param {HTMLElement} node
 * @param {number} [zIndexOffset]
 * @param {string} [pane]
 */
export function pin(place, node, zIndexOffset = 0, pane = "markerPane") {
  const icon = L.divIcon({ html: node, className: "pin", iconSize: [0, 0] });
  return L.marker(place, { icon, zIndexOffset, pane, interactive: false, keyboard: false });
}

/** An element that the reader can drag. @param {L.LatLng} place @param {HTMLElement} node @param {(place: L.LatLng) => void} onDrop */
export function handle(place, node, onDrop) {
  const icon = L.divIcon({ html: node, className: "pin", iconSize: [0, 0] });
  const marker = L.marker(place, { icon, zIndexOffset: 2000, draggable: true, autoPan: true, keyboard: false });
  return marker.on("dragend", () => onDrop(marker.getLatLng()));
}

/** Names on the map. Each takes the first of its places that is free; one with no free place waits for a closer zoom. */
export class Labels {
  #map;
  #group = L.layerGroup();
  /** @type {(Label & {marker: L.Marker, width: number, height: number})[]} */
  #labels = [];
  /** The place that no label may cover. */
  keepClear = L.latLng(0, 0);

  /** @param {L.Map} map */
  constructor(map) {
    this.#map = map;
    this.#group.addTo(map);
    map.on("zoomend", () => this.#arrange());
  }

  /** @param {Label[]} labels most important first */
  set(labels) {
    this.#group.clearLayers();
    this.#labels = labels
      .filter(({ places }) => places.length > 0)
      .map((label) => ({ ...label, marker: pin(label.places[0], label.node).addTo(this.#group) }))
      .map((label) => ({ ...label, width: label.node.offsetWidth, height: label.node.offsetHeight }));
    this.#arrange();
  }

  #arrange() {
    const taken = [this.#box(this.keepClear, DEPOT_PIN, DEPOT_PIN)];
    for (const { places, node, marker, width, height } of this.#labels) {
      const place = places.find((each) => {
        const box = this.#box(each, width, height);
        return !taken.some((other) => other.overlaps(box));
      });
      node.classList.toggle("crowded", !place);
      if (!place) continue;
      marker.setLatLng(place);
      taken.push(this.#box(place, width, height));
    }
  }

  /** @param {L.LatLng} place @param {number} width @param {number} height */
  #box(place, width, height) {
    const { x, y } = this.#map.project(place);
    return L.bounds([x - width / 2 - GAP, y - height / 2 - GAP], [x + width / 2 + GAP, y + height / 2 + GAP]);
  }
}

/** The places nearest the middle of them all, which keeps a label on its own area whatever the shape.
 * @param {L.LatLng[]} places
 */
export function middleFirst(places) {
  const mean = (/** @type {"lat" | "lng"} */ axis) =>
    places.reduce((sum, place) => sum + place[axis], 0) / places.length;
  if (places.length === 0) return [];
  const middle = L.latLng(mean("lat"), mean("lng"));
  const sorted = places
    .map((place) => ({ place, metres: middle.distanceTo(place) }))
    .sort((a, b) => a.metres - b.metres);
  const stride = Math.ceil(sorted.length / 16);
  return sorted.filter((_, i) => i % stride === 0).map(({ place }) => place);
}
