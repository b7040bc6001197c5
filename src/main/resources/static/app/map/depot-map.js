/** @import {Depot, MapSettings, Point} from "../api/types.js" */
/** @import {Child} from "../ui/dom.js" */
import { currentAddress, remember } from "../address.js";
import { iconButton } from "../ui/controls.js";
import { fill, h } from "../ui/dom.js";
import { icon } from "../ui/icons.js";
import { BaseMap, MAX_ZOOM } from "./base-map.js";
import { distanceRings } from "./distance-rings.js";
import { Labels, pin } from "./labels.js";
import * as L from "./leaflet.js";
import { MapCanvas } from "./map-canvas.js";

const ZOOM_AT_DEPOT = 12;
/** How far a place is kept from the card's edge, in pixels. */
const CARD_MARGIN = 36;
/** Room for the legend. @type {L.Margins} */
const MARGINS = { paddingTopLeft: [24, 36], paddingBottomRight: [24, 64] };

/** The one Leaflet map. It outlives the views, which draw on it in turn, so it keeps its place between them. */
export class DepotMap {
  #layers = L.layerGroup();
  #tools = h("div", { class: "map-tools" });
  #cover = h("div", { class: "map-cover" });
  #legend = h("div", { class: "map-legend", role: "group", "aria-label": "Legend" });
  /** @type {Point} */
  #depot = { lat: 0, lon: 0 };
  /** @type {L.LatLng[]} */
  #subject = [];
  #depotKey = "";
  #base;
  #hasOwnBase = false;
  /** Whether the present place is a stand-in, to be given up once there is something to frame. */
  #unplaced = true;

  /** @param {HTMLElement} stage */
  constructor(stage) {
    const canvas = h("div", {
      class: "map",
      role: "application",
      "aria-label": "Map. Arrow keys pan, plus and minus zoom.",
    });
    const zoom = h(
      "div",
      { class: "map-zoom" },
      iconButton("plus", "Zoom in", () => this.leaflet.zoomIn()),
      iconButton("minus", "Zoom out", () => this.leaflet.zoomOut()),
      iconButton("fit", "Show everything", () => this.#fit()),
    );
    fill(stage, this.#tools, canvas, this.#cover, zoom, this.#legend);

    const renderer = new MapCanvas({ padding: 0.3, tolerance: 2 });
    this.leaflet = L.map(canvas, {
      renderer,
      zoomControl: false,
      attributionControl: false,
      boxZoom: false,
      zoomSnap: 0.1,
      minZoom: 2,
      maxZoom: MAX_ZOOM,
    }).setView([0, 0], ZOOM_AT_DEPOT);
    this.#base = new BaseMap(this.leaflet, renderer.addTo(this.leaflet));
    stage.append(this.#base.corner);
    L.control.scale({ imperial: false, position: "bottomright", updateWhenIdle: true }).addTo(this.leaflet);
    this.labels = new Labels(this.leaflet);
    this.#layers.addTo(this.leaflet);
    this.leaflet.on("moveend", () => stage.offsetWidth > 0 && !this.#unplaced && this.#rememberPlace());
    // A jump leaves Leaflet's canvas at a fraction of a pixel, and so blurred, until the map next moves.
    this.leaflet.on("viewreset", () => queueMicrotask(() => this.leaflet.panBy([0, 0])));
    new ResizeObserver(() => stage.offsetWidth > 0 && this.leaflet.invalidateSize()).observe(stage);
  }

  /** Clears the map for a view of this depot. @param {Depot} depot @param {MapSettings} settings */
  open(depot, settings) {
    this.#layers.clearLayers();
    this.labels.set([]);
    this.setTools();
    this.setLegend();
    this.setCover();
    this.#hasOwnBase = Boolean(settings.tileUrl) || settings.streets;
    // The view frames the map in this same task, and only the tiles of that place are wanted.
    queueMicrotask(() => this.#base.open(depot.id, settings));
    this.#depot = depot.location;
    const key = JSON.stringify([depot.id, depot.location]);
    const place = placeInAddress();
    this.#unplaced = !place && (this.#unplaced || key !== this.#depotKey);
    this.#depotKey = key;
    this.leaflet.invalidateSize();
    if (place) this.leaflet.setView([place.lat, place.lon], place.zoom, { animate: false });
    const marker = h("span", { class: "depot-pin", role: "img", "aria-label": "Depot", title: "Depot" }, icon("depot"));
    this.labels.keepClear = this.at(depot.location);
    this.add(pin(this.at(depot.location), marker, 1000));
    return this;
  }

  /** A place on the depot's side of the antimeridian. @param {Point} point */
  at({ lat, lon }) {
    return L.latLng(lat, lon + 360 * Math.round((this.#depot.lon - lon) / 360));
  }

  /** @param {Point} point */
  metresFromDepot(point) {
    return this.at(point).distanceTo(this.at(this.#depot));
  }

  /** Names what the view is about: "Show everything" frames it, as does a first visit. Call it before drawing.
   * @param {L.LatLng[]} places
   */
  frame(places) {
    const depot = this.at(this.#depot);
    this.#subject = [depot, ...places];
    if (this.#unplaced) {
      this.#fit();
      this.#unplaced = places.length === 0;
    }
    if (!this.#unplaced) this.#rememberPlace();
    if (!this.#hasOwnBase) this.add(distanceRings(depot, places));
  }

  /** Brings a place into view, and out from under the card. @param {L.LatLng} place */
  reveal(place) {
    const { x, y } = this.leaflet.latLngToContainerPoint(place);
    const covered = this.#covered();
    if (!this.leaflet.getBounds().contains(place)) this.leaflet.panTo(place, { animate: false });
    else if (x < covered.x && y < covered.y) this.leaflet.panBy([x - covered.x, 0], { animate: false });
  }

  /** How far the card reaches into the map from its top left corner. On a narrow screen it lies on the panel instead. */
  #covered() {
    const card = this.#tools.querySelector(".inspector:not(:empty)")?.getBoundingClientRect();
    const map = this.leaflet.getContainer().getBoundingClientRect();
    const overlaps = card && card.right > map.left + 1 && card.top < map.bottom - 1;
    return overlaps
      ? { x: card.right - map.left + CARD_MARGIN, y: card.bottom - map.top + CARD_MARGIN }
      : { x: 0, y: 0 };
  }

  /** Frames these places, unless they are all in view and large enough to read. @param {L.LatLng[]} places */
  focusOn(places) {
    if (places.length === 0) return;
    const bounds = L.latLngBounds(places);
    const tiny = this.leaflet.getBoundsZoom(bounds) > this.leaflet.getZoom() + 2.5;
    const covered = this.#covered().x;
    const hidden = places.some((place) => this.leaflet.latLngToContainerPoint(place).x < covered);
    if (tiny || hidden || !this.leaflet.getBounds().contains(bounds))
      this.leaflet.fitBounds(bounds.pad(0.1), {
        ...MARGINS,
        paddingTopLeft: [covered, 36],
        maxZoom: 15,
        animate: false,
      });
  }

  /** @param {L.Layer} layer */
  add(layer) {
    this.#layers.addLayer(layer);
  }

  /** @param {Child[]} children */
  setTools(...children) {
    fill(this.#tools, children);
  }

  /** Lays something over the map that takes the pointer from it. @param {Child} [sheet] */
  setCover(sheet) {
    fill(this.#cover, sheet);
  }

  /** @param {Child[]} entries */
  setLegend(...entries) {
    fill(this.#legend, entries);
  }

  #fit() {
    const maxZoom = this.#subject.length > 1 ? 16 : ZOOM_AT_DEPOT;
    this.leaflet.fitBounds(L.latLngBounds(this.#subject), { ...MARGINS, maxZoom, animate: false });
  }

  #rememberPlace() {
    const { lat, lng } = this.leaflet.getCenter();
    remember({ at: `${lat.toFixed(5)},${lng.toFixed(5)},${this.leaflet.getZoom().toFixed(1)}` });
  }
}

function placeInAddress() {
  const [lat, lon, zoom] = (currentAddress().query.at ?? "").split(",").map(Number);
  return Math.abs(lat) <= 90 && Math.abs(lon) <= 540 && Number.isFinite(zoom) ? { lat, lon, zoom } : null;
}
