export * from "../../webjars/leaflet/dist/leaflet-src.esm.js";
