import { h } from "../ui/dom.js";
import { pin } from "./labels.js";
import * as L from "./leaflet.js";

const STEPS_KM = [0.5, 1, 2, 5, 10, 20, 50, 100];
const MOST_RINGS = 5;
const KM_PER_DEGREE = 111.195;

/** Rings round the depot, which give a sense of distance where there is no base map.
 * @param {L.LatLng} depot
 * @param {L.LatLng[]} places what the rings should reach
 */
export function distanceRings(depot, places) {
  const reachKm = places.reduce((most, place) => Math.max(most, depot.distanceTo(place) / 1000), 0) || 10;
  const stepKm = STEPS_KM.find((step) => step * MOST_RINGS >= reachKm) ?? STEPS_KM[STEPS_KM.length - 1];
  const rings = L.layerGroup();
  for (let km = stepKm; km <= stepKm * MOST_RINGS; km += stepKm) {
    rings.addLayer(
      L.circle(depot, { radius: km * 1000, color: "#d5d6cf", weight: 1, fill: false, interactive: false }),
    );
    const label = h("span", { class: "ring-label", "aria-hidden": "true" }, `${km} km`);
    rings.addLayer(pin(L.latLng(depot.lat + km / KM_PER_DEGREE, depot.lng), label, 0, "tilePane"));
  }
  return rings;
}
