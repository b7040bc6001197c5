/**
 * The service writes its messages for callers of the API, with its fields and routes. This module puts them into the
 * words and controls of the page. A message that no rule fits is shown as it came.
 */

/** The API's fields by the labels of their controls. @type {Record<string, string>} */
const LABELS = {
  absentDrivers: "Absent on this day",
  presentDrivers: "Off by their calendar, but working",
  minDrivers: "Least drivers",
  hourConsistency: "Same hour",
  timeLimitSeconds: "Seconds to search",
  secondsPerDay: "Seconds to search each day",
  demandFactor: "More orders",
  coreAreas: "Core areas",
  flexZoneShare: "Flex zone",
  timeZone: "Time zone",
  shiftStart: "Shift starts",
  shiftMinutes: "Shift, minutes",
  maxOvertimeMinutes: "Most overtime",
  serviceMinutes: "Minutes at a stop",
  slackMinutes: "Kept free",
  parkingMinutes: "Parking",
  maxLateMinutes: "May be late",
  maxStops: "Most stops",
  maxTrips: "Most trips a day",
  reloadMinutes: "Reloading",
  speedFactor: "Speed factor",
  firstDay: "First day",
  lastDay: "Last day",
  pickupSize: "To collect",
  readyAt: "At the depot from",
  windowStart: "Not before",
  windowEnd: "Not after",
  detourFactor: "Detour factor",
  "break.windowStart": "Break not before",
  "break.windowEnd": "Break over by",
  "travel.model": "Travel model",
  "travel.speedKmh": "Speed",
  "travel.detourFactor": "Detour factor",
  "travel.timeFactor": "Time factor",
  "costs.driverMinutes": "One more driver",
  "costs.minutesPerKm": "A kilometre",
  "costs.overtimeFactor": "A minute of overtime",
  "costs.lateFactor": "A minute late",
  "costs.splitCellMinutes": "Two drivers in one cell",
  "learning.limit": "Best level",
};

/** Fields whose names are ordinary words too, and so are replaced only as the place of an error. @type {Record<string, string>} */
const PLACES = {
  lat: "Latitude",
  lon: "Longitude",
  size: "To deliver",
  balance: "Even days",
  capacity: "Van capacity",
  capacities: "Other limits",
  loads: "Other loads",
  absences: "Holidays",
  now: "Time",
  servedAt: "Time",
};

/** Advice in the API's terms, and the same advice on the page. They apply in this order. @type {[RegExp, string][]} */
const PHRASES = [
  [/Redesign with "basedOn": "active"/g, "Choose “New design”"],
  [/Replan with (POST \S+ and )?\{"basedOn": "[^"]*"\}/g, "Choose “Plan again”"],
  [/Replan with basedOn/g, "Choose “Plan again”"],
  [/Plan it with POST \S+,/g, "Plan it,"],
  [/The policy "core" needs/g, "This policy needs"],
  [/(Make one) with POST \S+, or use the policy "adaptive"/g, "$1 under Territories, or choose another policy"],
  [/POST \S+ makes one/g, "Make one under Territories"],
  [/Set its roster with PUT \S+|PUT its roster first\./g, "Add them under Drivers."],
  [/ with PUT \S*\/drivers\./g, " under Drivers."],
  [/Send them with PUT \S+/g, "Import them under The day."],
  [/ with PUT \S+,/g, " under Depot,"],
  [/Better, post history with servedAt, fit the times with .*/g, "Better, import a history with times of delivery."],
  [/ with POST \S+\/time-fits, and use the result with POST \S+/g, " under Depot."],
  [/To plan with these times, POST \S+/g, ""],
  [/Post history or actuals with driver and servedAt/g, "Import a history with drivers and times of delivery"],
  [/Post its past deliveries to \S+, or cells with meanStops/g, "Import its past deliveries under Depot"],
  [/Post a history, or cells with meanStops/g, "Import a history"],
  [/POST its history first, or PUT cells/g, "Import its history first, or cells"],
  [/POST its history, or widen from and to/g, "Import its history, or choose more days"],
  [/, post cells,/g, ", import cells,"],
  [/Send the day's stops first, or post the day as history/g, "Import the day's stops first"],
  [/PUT a (new )?matrix.*? or DELETE it to use/g, "Have your dispatch system send a new matrix, or remove it to use"],
  [/To make one of several, POST .*?\]\}/g, "The operator can merge them"],
  [/Set "cutPostcodes": true on the depot to use/g, "The operator can have the depot use"],
  [/To correct such a stop, leave servedAt out\./g, "To correct such a stop, give a later time."],
  [/Name (them|those who do) under presentDrivers/g, "Tick $1 as working when you plan"],
  [/name under presentDrivers those/g, "tick those"],
  [/among (the|its) presentDrivers/g, "ticked as working"],
  [/among the absentDrivers/g, "ticked as absent"],
  [/Take one off absentDrivers/g, "Untick one"],
  [/Ask for minDrivers (\d+)/g, "Set minDrivers to $1"],
  [/travel\.model to "straight-line"/g, "travel.model to straight lines"],
  [/servedAt gives no order, so as-driven takes/g, "the times of delivery give no order, so “As driven” takes"],
  [/, as as-driven needs,/g, ""],
  [/Set DISPATCH_PUBLIC_URL to/g, "Ask the operator to give the service"],
  [/DISPATCH_GEOCODER_URL is not set/g, "the service cannot look up addresses"],
  [/operator set DISPATCH_GEOCODER_URL/g, "operator set one up"],
  [/the server at DISPATCH_\w+/g, "that server"],
  [/The map in DISPATCH_OSM_FILE/g, "The operator's map"],
  [/ \(DISPATCH_\w+\)/g, ""],
  // Whatever else names a route is a hint on where to look, which the page's own lists give.
  [/(;|(?<=\.)) (A )?(GET|PUT|POST|PATCH|DELETE) (?=\/|its |on |of |it ).*?\.(?= |$)/g, "."],
  [/(?<!\.)\.\.(?= |$)/g, "."],
];

/** Terms that have no control. @type {Record<string, string>} */
const TERMS = {
  servedAt: "time of delivery",
  meanStops: "usual stops",
  maxRouteMinutes: "the limit on a route's duration",
  pickupLoads: "loads to collect",
  actuals: "reports",
  geocoder: "address search",
  "lat and lon": "latitude and longitude",
};

const anyOf = [...Object.keys(LABELS), ...Object.keys(TERMS)].map((name) => name.replace(".", "\\.")).join("|");
/** Quoted text is matched first, so that it is passed over: it is the user's own. */
const NAME = new RegExp(`"[^"]*"|(?<![\\w.-])(${anyOf})(?![\\w-])`, "g");

/** A message of the service, as a dispatcher should read it. @param {string} message */
export function reworded(message) {
  return PHRASES.reduce((text, [phrase, instead]) => text.replace(phrase, instead), message)
    .replace(NAME, (found, name) => (name ? (TERMS[name] ?? `“${LABELS[name]}”`) : found))
    .trim();
}

/** The place of an error. A path such as `put[0].windowEnd` becomes its field's label; a file's row stays.
 * @param {string} where
 */
export function placeInWords(where) {
  if (!/^(\[\d+\]\.?)?[a-z]\w*([.[]|$)/.test(where)) return where;
  const [first, ...rest] = where.replace(/^(put)?\[\d+\]\.|\[\d+\]/g, "").split(".");
  const label = (/** @type {string} */ name) => [LABELS, PLACES].find((names) => Object.hasOwn(names, name))?.[name];
  const inner = rest.join(".");
  const outer = label(first) ?? first[0].toUpperCase() + first.slice(1).replace(/[A-Z]/g, (c) => ` ${c.toLowerCase()}`);
  return label(`${first}.${inner}`) ?? (inner ? `${outer}, ${inner}` : outer);
}
