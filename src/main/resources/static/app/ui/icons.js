import { svg } from "./dom.js";

/** Strokes on a grid of 20 by 20. */
const PATHS = {
  territories: "M10 2.5 16.5 6.25v7.5L10 17.5l-6.5-3.75v-7.5zM10 2.5V10l6.5 3.75M10 10l-6.5 3.75",
  day: "M3.5 5h13v11.5h-13zM3.5 8.5h13M7 3v3.5M13 3v3.5",
  familiarity: "M10 9.5a3 3 0 1 0 0-6 3 3 0 0 0 0 6zM4 16.5c.6-2.9 2.8-4.3 6-4.3s5.4 1.4 6 4.3",
  chart: "M3.5 3.5v13h13M6.5 12.5l3-4 2.5 2 4-5",
  depot: "M3 8l7-4.5L17 8v8.5H3zM7 16.5V10.5h6v6M7 13.5h6",
  upload: "M10 13V3.5M6.5 7 10 3.5 13.5 7M3.5 13v3.5h13V13",
  download: "M10 3.5V13M6.5 9.5 10 13l3.5-3.5M3.5 13v3.5h13V13",
  print: "M6 7V3h8v4M6 14H3V7h14v7h-3M6 11.5h8V17H6z",
  check: "M4.5 10.5l3.5 3.5 7.5-8",
  close: "M5 5l10 10M15 5 5 15",
  plus: "M10 4v12M4 10h12",
  minus: "M4 10h12",
  fit: "M3.5 7.5v-4h4M12.5 3.5h4v4M16.5 12.5v4h-4M7.5 16.5h-4v-4",
  warning: "M10 3l7.5 13.5h-15zM10 8.5v3.5M10 14.2v.1",
  info: "M10 17.5a7.5 7.5 0 1 0 0-15 7.5 7.5 0 0 0 0 15zM10 9.5v4M10 6.7v.1",
  previous: "M12 5l-5 5 5 5",
  next: "M8 5l5 5-5 5",
  van: "M2.5 5.5h9v8h-9zM11.5 8h3.2l2.8 3v2.5h-6M6 13.5a1.5 1.5 0 1 0 0 3 1.5 1.5 0 0 0 0-3zM14 13.5a1.5 1.5 0 1 0 0 3 1.5 1.5 0 0 0 0-3z",
  lasso: "M10 3.5c3.9 0 7 1.9 7 4.3S13.9 12 10 12 3 10.2 3 7.8 6.1 3.5 10 3.5zM6 11.3c-1.5 1.5 1.5 2.7 0 5.2",
  streets: "M3 5.5l4.7-2 4.6 2 4.7-2v11l-4.7 2-4.6-2-4.7 2zM7.7 3.5v11M12.3 5.5v11",
  pin: "M10 17.5s5-4.8 5-9a5 5 0 0 0-10 0c0 4.2 5 9 5 9zM10 10a1.5 1.5 0 1 0 0-3 1.5 1.5 0 0 0 0 3z",
  phone: "M6 2.5h8v15H6zM9 15h2",
  move: "M10 3v14M3 10h14M8 5l2-2 2 2M8 15l2 2 2-2M5 8l-2 2 2 2M15 8l2 2-2 2",
  route: "M5 15.5h7.5a2.75 2.75 0 0 0 0-5.5h-5a2.75 2.75 0 0 1 0-5.5H15M13 2.5l2 2-2 2",
};

/** @typedef {keyof typeof PATHS} IconName */

/** @param {IconName} name */
export function icon(name) {
  return svg("svg", { class: "icon", viewBox: "0 0 20 20", "aria-hidden": "true" }, svg("path", { d: PATHS[name] }));
}
