/** @import {RecordFields} from "../../ui/record-fields.js" */
import { fields, folded } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";

const MODELS = { "straight-line": "Straight lines", osm: "Roads of the operator’s map", osrm: "Roads by OSRM" };

/** What a new depot must be told. @param {RecordFields} bound */
export function placeFields(bound) {
  const zones = Intl.supportedValuesOf("timeZone").map((value) => h("option", { value }));
  return [
    fields(
      bound.text("name", "Name", { maxlength: 200 }),
      bound.text("timeZone", "Time zone", { required: true, list: "zones" }),
      h("datalist", { id: "zones" }, zones),
    ),
    fields(
      bound.number("location.lat", "Latitude", { required: true, min: -90, max: 90, placeholder: "52.52" }),
      bound.number("location.lon", "Longitude", { required: true, min: -180, max: 180, placeholder: "13.405" }),
    ),
  ];
}

/** For a depot or a driver. @param {RecordFields} bound */
export function breakFields(bound) {
  return fields(
    bound.number("break.minutes", "Break, minutes"),
    bound.text("break.windowStart", "Break not before", { type: "time" }),
    bound.text("break.windowEnd", "Break over by", { type: "time" }),
  );
}

/** For a depot or a driver. @param {RecordFields} bound */
export function vanFields(bound) {
  return [
    fields(
      bound.amounts("capacities", "Other limits", { placeholder: "kg: 900, m3: 8" }),
      bound.number("maxStops", "Most stops", { min: 1, step: 1 }),
      bound.number("speedFactor", "Speed factor"),
    ),
    fields(
      bound.number("maxTrips", "Most trips a day", { min: 1, step: 1 }),
      bound.number("reloadMinutes", "Reloading, minutes"),
      bound.choice("returns", "After the last stop", { "": "As usual", true: "Drive back", false: "End there" }),
    ),
  ];
}

/** The depot's other settings: the common ones, and the rest folded away by subject. @param {RecordFields} bound */
export function workFields(bound) {
  const dial = (/** @type {string} */ hint) => ({ max: 1, hint });
  return [
    fields(
      bound.text("shiftStart", "Shift starts", { type: "time" }),
      bound.number("shiftMinutes", "Shift, minutes", { min: 1 }),
      bound.number("maxOvertimeMinutes", "Most overtime, minutes"),
    ),
    fields(
      bound.number("capacity", "Van capacity", { placeholder: "No limit" }),
      bound.number("serviceMinutes", "Minutes at a stop"),
    ),
    h(
      "div",
      { class: "folds" },
      folded(
        "Travel",
        bound.choice("travel.model", "Travel model", MODELS, "Roads must be set up by the service’s operator."),
        fields(
          bound.number("travel.speedKmh", "Speed, km/h", { hint: "On straight lines." }),
          bound.number("travel.detourFactor", "Detour factor", { hint: "On straight lines." }),
          bound.number("travel.timeFactor", "Time factor", { hint: "1.2 makes every drive 20% longer." }),
        ),
      ),
      folded(
        "Breaks and waiting",
        breakFields(bound),
        fields(
          bound.number("slackMinutes", "Kept free, minutes", { hint: "Of every shift." }),
          bound.number("parkingMinutes", "Parking, minutes", { hint: "Once at each door." }),
          bound.number("maxLateMinutes", "May be late, minutes", { hint: "After a stop’s window." }),
        ),
        bound.tick("leaveAtShiftStart", "Leave when the shift starts, and wait on the road if early"),
      ),
      folded("Vans", vanFields(bound)),
      folded(
        "Same faces and even days",
        fields(
          bound.number(
            "consistency",
            "Consistency",
            dial("0 weighs today’s minutes alone; 1 keeps drivers in place wherever it can."),
          ),
          bound.number("hourConsistency", "Same hour", dial("0 to 1: how much a door’s usual time of day counts.")),
        ),
        fields(
          bound.number("balance", "Even days", dial("0 saves most time; 1 makes routes equally long.")),
          bound.number("minDrivers", "Least drivers", { step: 1, hint: "Use at least this many." }),
        ),
      ),
      folded(
        "Costs",
        h("p", { class: "muted" }, "Plans weigh everything in minutes of a driver’s time."),
        fields(
          bound.number("costs.driverMinutes", "One more driver"),
          bound.number("costs.minutesPerKm", "A kilometre"),
          bound.number("costs.overtimeFactor", "A minute of overtime"),
        ),
        fields(
          bound.number("costs.lateFactor", "A minute late"),
          bound.number("costs.splitCellMinutes", "Two drivers in one cell", { placeholder: "Only if it must be" }),
        ),
      ),
      folded(
        "Learning",
        fields(
          bound.number(
            "learning.limit",
            "Best level",
            dial("0.9: a driver who knows a cell needs 90% of a stranger’s time. 1 is off."),
          ),
          bound.number("learning.rate", "Learning rate", dial("The level after one visit.")),
        ),
      ),
    ),
  ];
}
