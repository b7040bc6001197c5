/** @import {Depot, MapSettings} from "../api/types.js" */
/** @import {MapCanvas} from "./map-canvas.js" */
import { readMapSettings } from "../api/http.js";
import { fill, h } from "../ui/dom.js";
import { icon } from "../ui/icons.js";
import * as L from "./leaflet.js";
import { hasStreets, StreetLayer } from "./street-layer.js";

const OSM_TILES = "https://tile.openstreetmap.org/{z}/{x}/{y}.png";
const OSM_CHOSEN = "territory-dispatch.osm-tiles";
export const MAX_ZOOM = 19;

const osmCredit = () =>
  h(
    "a",
    { href: "https://www.openstreetmap.org/copyright", target: "_blank", rel: "noreferrer" },
    "© OpenStreetMap contributors",
  );

/** The operator's settings as they hold for one depot, which their file of streets may not cover. @param {Depot} depot */
export async function mapSettingsOf(depot) {
  const settings = await readMapSettings();
  return { ...settings, streets: settings.streets && (await hasStreets(depot)) };
}

/** What lies beneath the cells: the operator's tiles, the roads of their file, or OpenStreetMap's tiles if the reader asks. */
export class BaseMap {
  #map;
  #canvas;
  /** @type {L.Layer | StreetLayer | null} */
  #layer = null;
  #credit = h("small", { class: "map-credit" });
  #shown = "";
  /** The credit, and the button that offers tiles. */
  corner = h("div", { class: "map-source" });

  /** @param {L.Map} map @param {MapCanvas} canvas */
  constructor(map, canvas) {
    this.#map = map;
    this.#canvas = canvas;
  }

  /** @param {string} depot @param {MapSettings} settings */
  open(depot, settings) {
    const wanted = JSON.stringify([depot, settings]);
    if (wanted === this.#shown) return;
    this.#shown = wanted;
    fill(this.corner, this.#credit);
    this.#clear();
    if (settings.tileUrl) this.#show(this.#addTiles(settings.tileUrl), settings.tileAttribution);
    else if (settings.streets) this.#show(new StreetLayer(this.#canvas, depot), osmCredit());
    else if (settings.offerOsmTiles) this.corner.append(this.#offerOsmTiles());
  }

  #offerOsmTiles() {
    const title = "Loads map tiles from openstreetmap.org, which then learns what area you look at.";
    const offer = h("button", { type: "button", class: "map-offer", title });
    const choose = (/** @type {boolean} */ wanted) => {
      if (wanted) localStorage.setItem(OSM_CHOSEN, "yes");
      else localStorage.removeItem(OSM_CHOSEN);
      this.#clear();
      if (wanted) this.#show(this.#addTiles(OSM_TILES), osmCredit());
      fill(offer, icon("streets"), h("span", {}, wanted ? "Hide streets" : "Show streets from OpenStreetMap"));
    };
    offer.addEventListener("click", () => choose(this.#layer === null));
    choose(localStorage.getItem(OSM_CHOSEN) !== null);
    return offer;
  }

  /** @param {L.Layer | StreetLayer | null} layer @param {Node | string | null} credit */
  #show(layer, credit) {
    this.#layer = layer;
    fill(this.#credit, credit);
  }

  #clear() {
    this.#layer?.remove();
    this.#show(null, null);
  }

  /** @param {string} template */
  #addTiles(template) {
    return L.tileLayer(template, { maxZoom: MAX_ZOOM, className: "tiles" }).addTo(this.#map);
  }
}
