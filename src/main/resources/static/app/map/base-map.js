/** @import {Depot, MapSettings} from "../api/types.js" */
import { readMapSettings } from "../api/http.js";
import { fill, h } from "../ui/dom.js";
import { icon } from "../ui/icons.js";
import * as L from "./leaflet.js";
import { hasStreets, streetLayer } from "./street-layer.js";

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
  /** @type {L.Layer | null} */
  #layer = null;
  #credit = h("small", { class: "map-credit" });
  #shown = "";
  /** The credit, and the button that offers tiles. */
  corner = h("div", { class: "map-source" });

  /** @param {L.Map} map */
  constructor(map) {
    this.#map = map;
  }

  /** @param {string} depot @param {MapSettings} settings */
  open(depot, settings) {
    const wanted = JSON.stringify([depot, settings]);
    if (wanted === this.#shown) return;
    this.#shown = wanted;
    fill(this.corner, this.#credit);
    if (settings.tileUrl) this.#show(tiles(settings.tileUrl), settings.tileAttribution);
    else if (settings.streets) this.#show(streetLayer(depot), osmCredit());
    else if (settings.offerOsmTiles) this.corner.append(this.#offerOsmTiles());
    else this.#show(null, null);
  }

  #offerOsmTiles() {
    const title = "Loads map tiles from openstreetmap.org, which then learns what area you look at.";
    const offer = h("button", { type: "button", class: "map-offer", title });
    const choose = (/** @type {boolean} */ wanted) => {
      if (wanted) localStorage.setItem(OSM_CHOSEN, "yes");
      else localStorage.removeItem(OSM_CHOSEN);
      this.#show(wanted ? tiles(OSM_TILES) : null, wanted ? osmCredit() : null);
      fill(offer, icon("streets"), h("span", {}, wanted ? "Hide streets" : "Show streets from OpenStreetMap"));
    };
    offer.addEventListener("click", () => choose(this.#layer === null));
    choose(localStorage.getItem(OSM_CHOSEN) !== null);
    return offer;
  }

  /** @param {L.Layer | null} layer @param {Node | string | null} credit */
  #show(layer, credit) {
    this.#layer?.remove();
    this.#layer = layer?.addTo(this.#map) ?? null;
    fill(this.#credit, credit);
  }
}

/** @param {string} template */
const tiles = (template) => L.tileLayer(template, { maxZoom: MAX_ZOOM, className: "tiles" });
