/** @import {Depot, DepotSettings} from "../../api/types.js" */
import { field, fields, input, numberOrNull } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";

/**
 * The fields of a depot's settings. Those that have no field here keep their value.
 *
 * @param {Depot | null} depot null for a new one, which takes the service's defaults
 */
export function settingsFields(depot) {
  const name = input("text", depot?.name, { maxlength: 200 });
  const lat = input("number", depot?.location.lat, { required: true, min: -90, max: 90, placeholder: "52.52" });
  const lon = input("number", depot?.location.lon, { required: true, min: -180, max: 180, placeholder: "13.405" });
  const zone = input("text", depot?.timeZone ?? Intl.DateTimeFormat().resolvedOptions().timeZone, {
    required: true,
    list: "zones",
  });
  const zones = h(
    "datalist",
    { id: "zones" },
    Intl.supportedValuesOf("timeZone").map((value) => h("option", { value })),
  );
  const start = input("time", depot?.shiftStart);
  const shift = input("number", depot?.shiftMinutes, { min: 1 });
  const overtime = input("number", depot?.maxOvertimeMinutes, { min: 0 });
  const capacity = input("number", depot?.capacity, { min: 0, placeholder: "No limit" });
  const service = input("number", depot?.serviceMinutes, { min: 0 });
  const speed = input("number", depot?.travel.speedKmh, { min: 0 });
  const consistency = input("number", depot?.consistency, { min: 0, max: 1 });

  return {
    place: [
      fields(field("Name", name), field("Time zone", zone), zones),
      fields(field("Latitude", lat), field("Longitude", lon)),
    ],
    work: [
      fields(field("Shift starts", start), field("Shift, minutes", shift), field("Most overtime, minutes", overtime)),
      fields(field("Van capacity", capacity), field("Minutes at a stop", service), field("Speed, km/h", speed)),
      field("Consistency", consistency, "0 weighs today’s minutes alone; 1 keeps drivers in place wherever it can."),
    ],
    /** @returns {DepotSettings} */
    read: () => ({
      ...depot,
      name: name.value.trim() || null,
      location: { lat: lat.valueAsNumber, lon: lon.valueAsNumber },
      timeZone: zone.value.trim(),
      shiftStart: start.value || null,
      shiftMinutes: numberOrNull(shift),
      maxOvertimeMinutes: numberOrNull(overtime),
      capacity: numberOrNull(capacity),
      serviceMinutes: numberOrNull(service),
      travel: { ...depot?.travel, speedKmh: numberOrNull(speed) },
      consistency: numberOrNull(consistency),
    }),
  };
}
