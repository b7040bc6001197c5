// The part of Leaflet that the page may use. Content is typed as elements only, because Leaflet parses strings as HTML.
declare module "*/leaflet-src.esm.js" {
  type Pair = [number, number];
  export interface LatLng {
    lat: number;
    lng: number;
    wrap(): LatLng;
    distanceTo(other: LatLng): number;
  }
  export interface LatLngBounds {
    contains(other: LatLng | LatLngBounds): boolean;
    pad(share: number): LatLngBounds;
  }
  export interface Bounds {
    min: { x: number; y: number };
    max: { x: number; y: number };
    overlaps(other: Bounds): boolean;
  }
  export interface Layer {
    addTo(target: Map | LayerGroup): this;
    remove(): this;
    on(type: "click", listener: (event: { originalEvent: MouseEvent }) => void): this;
    on(type: "dragend" | "remove", listener: () => void): this;
    bindTooltip(content: () => HTMLElement, options: { sticky?: boolean; opacity: number; offset: Pair }): this;
  }
  export interface LayerGroup extends Layer {
    addLayer(layer: Layer): this;
    clearLayers(): this;
  }
  export interface Canvas extends Layer {}
  /** The protected members are Leaflet's own insides, to be checked when it is upgraded. */
  export class Canvas {
    constructor(options: { padding: number; tolerance: number });
    protected _map: Map;
    protected _ctx: CanvasRenderingContext2D;
    protected _zoom: number;
    protected _bounds: Bounds;
    protected _redrawBounds: Bounds | null;
    protected _draw(): void;
    protected _updatePaths(): void;
  }
  export interface PathOptions {
    stroke?: boolean;
    color?: string;
    weight?: number;
    opacity?: number;
    dashArray?: string;
    fill?: boolean;
    fillColor?: string | CanvasPattern;
    fillOpacity?: number;
    interactive?: boolean;
  }
  export interface Path extends Layer {
    setStyle(style: PathOptions): this;
    bringToFront(): this;
  }
  export interface Marker extends Layer {
    setLatLng(place: LatLng): this;
    getLatLng(): LatLng;
  }
  export interface Margins {
    paddingTopLeft: Pair;
    paddingBottomRight: Pair;
  }
  export interface Map {
    getBoundsZoom(bounds: LatLngBounds): number;
    setView(centre: Pair, zoom: number, options?: { animate: boolean }): this;
    fitBounds(bounds: LatLngBounds, options: Margins & { maxZoom: number; animate?: boolean }): this;
    panTo(place: LatLng, options: { animate: boolean }): this;
    panBy(offset: Pair, options?: { animate: boolean }): this;
    latLngToContainerPoint(place: LatLng): { x: number; y: number };
    mouseEventToContainerPoint(event: MouseEvent): { x: number; y: number };
    getContainer(): HTMLElement;
    zoomIn(): this;
    zoomOut(): this;
    getBounds(): LatLngBounds;
    getCenter(): LatLng;
    getZoom(): number;
    getPixelOrigin(): { x: number; y: number };
    project(place: LatLng): { x: number; y: number };
    invalidateSize(): this;
    on(type: "moveend" | "zoomend" | "viewreset", listener: () => void): this;
  }

  export function map(
    container: HTMLElement,
    options: {
      renderer: Layer;
      zoomControl: false;
      attributionControl: false;
      boxZoom: false;
      zoomSnap: number;
      minZoom: number;
      maxZoom: number;
    },
  ): Map;
  export function tileLayer(template: string, options: { maxZoom: number; className: string }): Layer;
  export function layerGroup(): LayerGroup;
  export function latLng(lat: number, lng: number): LatLng;
  export function latLngBounds(places: LatLng[]): LatLngBounds;
  export function bounds(corner: Pair, opposite: Pair): Bounds;
  export function polygon(polygons: LatLng[][][], options: PathOptions): Path;
  export function polyline(lines: LatLng[] | LatLng[][], options: PathOptions): Path;
  export function circle(centre: LatLng, options: PathOptions & { radius: number }): Path;
  export function circleMarker(centre: LatLng, options: PathOptions & { radius: number }): Path;
  export function divIcon(options: { html: HTMLElement; className: string; iconSize: Pair }): object;
  export function marker(
    place: LatLng,
    options: {
      icon: object;
      zIndexOffset: number;
      pane?: string;
      interactive?: boolean;
      draggable?: boolean;
      autoPan?: boolean;
      keyboard: boolean;
    },
  ): Marker;
  export const control: { scale(options: { imperial: boolean; position: string; updateWhenIdle: boolean }): Layer };
}
