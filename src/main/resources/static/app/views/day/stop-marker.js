/** @import {Plan, Stop} from "../../api/types.js" */
/** @import {DepotMap} from "../../map/depot-map.js" */
/** @import {Day} from "./day.js" */
import { handle, pin } from "../../map/labels.js";
import * as L from "../../map/leaflet.js";
import { h } from "../../ui/dom.js";
import { icon } from "../../ui/icons.js";
import { toastFailure } from "../../ui/states.js";
import { stopCard } from "./cards.js";
import { moveStop, placeInPlan } from "./moves.js";
import { isLocated } from "./stop-details.js";
import { placeStop } from "./stop-form.js";

/** A stop is dropped on another if it comes this near. */
const REACH_PIXELS = 30;

/**
 * Marks the selected stop, and answers the function that makes its card. Dragging the mark onto a stop of another route
 * gives it to that driver, and onto one of its own route, that position. While its place is being set, it goes where it
 * is dropped.
 *
 * @param {DepotMap} map
 * @param {Day} day
 */
export function stopMarker(map, day) {
  const { selection, plan } = day;
  const layer = L.layerGroup();
  map.add(layer);
  /** The stop whose place the reader has asked to correct. @type {string | null} */
  let correcting = null;
  /** @type {string | null} */
  let revealed = null;
  const redraw = () => selection.set({});
  const isPlacing = (/** @type {Stop} */ stop) => !isLocated(stop) || correcting === stop.id;

  /** @param {Stop} stop @param {Plan} shown @param {L.LatLng} place */
  async function dropOnRoute(stop, shown, place) {
    const at = map.leaflet.project(place);
    const [nearest] = shown.routes
      .flatMap(({ driver, stops }) =>
        stops.map((other, index) => {
          const { x, y } = map.leaflet.project(map.at(other));
          return { driver, index, id: other.id, pixels: Math.hypot(x - at.x, y - at.y) };
        }),
      )
      .sort((a, b) => a.pixels - b.pixels);
    if (!nearest || nearest.pixels > REACH_PIXELS || nearest.id === stop.id) return redraw();
    const ownRoute = nearest.driver === placeInPlan(day, stop.id)?.route.driver;
    await moveStop({ ...day, plan: shown }, stop.id, nearest.driver, ownRoute ? nearest.index + 1 : null);
  }

  /** @param {unknown} error */
  function putBack(error) {
    toastFailure(error);
    redraw();
  }

  /** @param {Stop} stop @param {L.LatLng} place */
  function marker(stop, place) {
    if (isPlacing(stop)) {
      const node = h("span", { class: "stop-handle placing", title: "Drag me to the stop’s place" }, icon("move"));
      return handle(place, node, (dropped) => {
        const { lat, lng } = dropped.wrap();
        placeStop(day, stop, { lat: Number(lat.toFixed(6)), lon: Number(lng.toFixed(6)) }).catch(putBack);
      });
    }
    if (!plan || plan.stale || stop.status) return pin(place, h("span", { class: "stop-handle" }), 2000);
    const node = h("span", { class: "stop-handle", title: "Drag me onto a stop of any route" });
    return handle(place, node, (dropped) => dropOnRoute(stop, plan, dropped).catch(putBack));
  }

  selection.watch(() => {
    layer.clearLayers();
    const stop = day.stops.get(selection.stop ?? "");
    if (correcting !== stop?.id) correcting = null;
    if (stop) {
      const place = isLocated(stop) ? map.at(stop) : map.leaflet.getCenter();
      layer.addLayer(marker(stop, place));
      if (stop.id !== revealed) queueMicrotask(() => map.reveal(place));
    }
    revealed = stop?.id ?? null;
  });

  return () => {
    const stop = day.stops.get(selection.stop ?? "");
    if (!stop) return null;
    const startPlacing = () => {
      correcting = stop.id;
      redraw();
    };
    return stopCard(day, stop, { placing: isPlacing(stop), startPlacing });
  };
}
