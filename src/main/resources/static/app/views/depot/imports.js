/** @import {ImportResult} from "../../api/types.js" */
/** @import {Import} from "../../ui/import-dialog.js" */
import { reload, replace } from "../../address.js";
import { cellsUploader, historyUploader, rosterUploader, stopsUploader } from "../../api/depots.js";
import { count, longDate } from "../../ui/format.js";
import { toast } from "../../ui/states.js";

/** @param {Omit<Import, "done">} task @param {() => void} [refresh] @returns {Import} */
function announced(task, refresh = reload) {
  const done = (/** @type {ImportResult} */ result) => {
    toast(`Imported ${task.describe(result)}.`);
    refresh();
  };
  return { ...task, done };
}

/** @param {string} depot */
export function historyImport(depot) {
  return announced({
    title: "Import past deliveries",
    help: "A row for each stop, with its date, latitude and longitude. Add the driver and a postcode if you have them. Days in the file replace those already stored.",
    send: historyUploader(depot),
    describe: ({ days = 0, stops = 0 }) => `${count(stops, "stop")} on ${count(days, "day")}`,
  });
}

/** @param {string} depot @param {string} date */
export function stopsImport(depot, date) {
  return announced(
    {
      title: "Import the day’s stops",
      help: `A row for each stop, with its latitude and longitude. The file replaces all stops of ${longDate(date)}.`,
      send: stopsUploader(depot, date),
      describe: ({ stops = 0 }) => count(stops, "stop"),
    },
    () => replace({ at: null }),
  );
}

/** @param {string} depot */
export function rosterImport(depot) {
  return announced({
    title: "Import a roster",
    help: "A row for each driver, with an id, and if you like a name, shift and capacity. The file replaces the roster.",
    send: rosterUploader(depot),
    describe: ({ drivers = 0 }) => count(drivers, "driver"),
  });
}

/** @param {string} depot */
export function cellsImport(depot) {
  return announced({
    title: "Import cells",
    help: "GeoJSON polygons, or a row for each cell with an id, latitude and longitude. The file replaces all cells; what drivers know carries over.",
    send: cellsUploader(depot),
    describe: ({ cells = 0 }) => count(cells, "cell"),
  });
}
