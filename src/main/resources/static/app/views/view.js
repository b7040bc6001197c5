/** @import {Depot} from "../api/types.js" */
/** @import {DepotMap} from "../map/depot-map.js" */
/** @import {Child} from "../ui/dom.js" */
/** @import {Drivers} from "../ui/drivers.js" */
/** @import {IconName} from "../ui/icons.js" */
import { dayView } from "./day/day.js";
import { sheetView } from "./day/sheet.js";
import { depotView } from "./depot/depot.js";
import { driversView } from "./drivers/drivers.js";
import { familiarityView } from "./familiarity/familiarity.js";
import { territoriesView } from "./territories/territories.js";
import { whatIfView } from "./what-if/what-if.js";

/**
 * A view reads what its address names and answers a screen. It touches the map only in `draw`.
 *
 * @typedef {Record<string, string | undefined>} Query
 * @typedef {{depot: Depot, drivers: Drivers, query: Query, signal: AbortSignal}} Context
 *   `signal` is aborted when the reader goes elsewhere
 * @typedef {{title: string, layout: "page" | "map" | "wide-map", content: Child, draw?: (map: DepotMap) => void}} Screen
 * @typedef {{label: string, icon: IconName, load: (context: Context) => Promise<Screen>, under?: string}} View
 *   a view with `under` has no tab of its own
 */

/** By their name in the address, in the order of the tabs. @type {Record<string, View>} */
export const VIEWS = {
  territories: { label: "Territories", icon: "territories", load: territoriesView },
  day: { label: "The day", icon: "day", load: dayView },
  sheet: { label: "Drivers’ sheets", icon: "print", load: sheetView, under: "day" },
  drivers: { label: "Drivers", icon: "van", load: driversView },
  familiarity: { label: "Familiarity", icon: "familiarity", load: familiarityView },
  "what-if": { label: "What if", icon: "chart", load: whatIfView },
  depot: { label: "Depot", icon: "depot", load: depotView },
};
