/** @import {ImportResult} from "../../api/types.js" */
/** @import {Import} from "../../ui/import-dialog.js" */
import { addressOf, currentAddress, reload, replace, visit } from "../../address.js";
import { cellsUploader, historyUploader, rosterUploader, stopsUploader } from "../../api/depots.js";
import { count, longDate } from "../../ui/format.js";
import { toast } from "../../ui/states.js";

const STOP_FIELDS =
  "id lat lon address name phone note cell size pickupSize serviceMinutes windowStart windowEnd windows priority skills readyAt date extra".split(
    " ",
  );
const DRIVER_FIELDS =
  "id name workdays firstDay lastDay shiftStart shiftMinutes maxOvertimeMinutes capacity skills maxTrips maxStops".split(
    " ",
  );

/** @param {Omit<Import, "done">} task @param {() => void} [refresh] @returns {Import} */
function announced(task, refresh = reload) {
  const done = (/** @type {ImportResult} */ result) => {
    toast(`Imported ${task.describe(result)}.`);
    refresh();
  };
  return { ...task, done };
}

/** The depot in the picker, which may be ahead of the view while that loads. */
const shownDepot = () => currentAddress().depot ?? "";

export function historyImport() {
  const depot = shownDepot();
  return announced({
    depot,
    title: "Import past deliveries",
    help: "A row for each stop, with its date, latitude and longitude. Add the driver, the time of delivery and a postcode if you have them. Days in the file replace those already stored.",
    fields: [...STOP_FIELDS, "driver", "servedAt"],
    noun: "stop",
    send: historyUploader(depot),
    describe: ({ days = 0, stops = 0 }) => `${count(stops, "stop")} on ${count(days, "day")}`,
  });
}

/** @param {string} date */
export function stopsImport(date) {
  const depot = shownDepot();
  return announced(
    {
      depot,
      title: "Import the day’s stops",
      help: `For ${longDate(date)}: a row for each stop, with an address or with latitude and longitude.`,
      fields: STOP_FIELDS,
      noun: "stop",
      canAdd: true,
      send: stopsUploader(depot, date),
      describe: ({ stops = 0 }) => count(stops, "stop"),
    },
    () => (currentAddress().query.date === date ? replace({ at: null }) : visit(addressOf(depot, "day", { date }))),
  );
}

export function rosterImport() {
  const depot = shownDepot();
  return announced({
    depot,
    title: "Import a roster",
    help: "A row for each driver, with an id, and if you like a name, workdays, shift, capacity and skills.",
    fields: DRIVER_FIELDS,
    noun: "driver",
    canAdd: true,
    send: rosterUploader(depot),
    describe: ({ drivers = 0 }) => count(drivers, "driver"),
  });
}

export function cellsImport() {
  const depot = shownDepot();
  return announced({
    depot,
    title: "Import cells",
    help: "GeoJSON polygons, or a row for each cell with an id, latitude and longitude. The file replaces all cells; what drivers know carries over.",
    fields: ["id", "lat", "lon", "meanStops", "stdDevStops", "minutesPerStop"],
    noun: "cell",
    send: cellsUploader(depot),
    describe: ({ cells = 0 }) => count(cells, "cell"),
  });
}
