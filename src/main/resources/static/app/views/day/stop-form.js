/** @import {Point, Stop} from "../../api/types.js" */
/** @import {Day} from "./day.js" */
import { replace } from "../../address.js";
import { listStops, patchStops } from "../../api/depots.js";
import { Problem } from "../../api/http.js";
import { fields, folded } from "../../ui/controls.js";
import { openForm } from "../../ui/dialog.js";
import { h } from "../../ui/dom.js";
import { RecordFields } from "../../ui/record-fields.js";
import { toast } from "../../ui/states.js";

/** @typedef {Partial<Stop> & {serviceMinutes?: number | null, driver?: unknown, servedAt?: unknown}} Sent */

/** Changes a stop as it is stored at this moment, so that a colleague's edit of another field is kept.
 * @param {Day} day
 * @param {string} id
 * @param {(stop: Sent) => Sent} change
 */
async function changeStop({ depot, date }, id, change) {
  const stored = (await listStops(depot.id, date)).find((stop) => stop.id === id);
  if (!stored) throw new Problem({ status: 404, detail: `Stop "${id}" has been cancelled meanwhile.` });
  // What happened at the stop belongs to the actuals, and the depot's usual minutes must not become the stop's own.
  /** @type {Sent} */
  const before = { ...stored, driver: undefined, servedAt: undefined, status: undefined, reason: undefined };
  if (before.serviceMinutes === depot.serviceMinutes) before.serviceMinutes = null;
  const after = change(before);
  const moved = after.lat !== before.lat || after.lon !== before.lon;
  // An address that was looked up is looked up again, and a stop that moves finds its cell anew.
  if (!moved && before.geocode && after.address !== before.address)
    Object.assign(after, { lat: null, lon: null, cell: null });
  if (moved && typeof before.lat === "number" && after.cell === before.cell) after.cell = null;
  return patchStops(depot.id, date, { put: [after] });
}

/** @param {Day} day @param {Stop} stop @param {Point} place */
export async function placeStop(day, stop, place) {
  await changeStop(day, stop.id, (stored) => ({ ...stored, ...place }));
  toast(stop.address ? "Placed. This address will be found there from now on." : "Placed.");
  replace({});
}

/** @param {Day} day @param {Stop | null} stop null for a new one */
export function openStopForm(day, stop) {
  const { depot, date } = day;
  const first = stop ?? { id: freeId(day) };
  const bound = new RecordFields(first);
  const text = { maxlength: 1000 };

  /** @param {Sent} sent */
  function read(sent) {
    const typed = bound.apply(sent);
    return typed.windows ? { ...typed, windowStart: null, windowEnd: null } : typed;
  }

  async function save() {
    const id = read(first).id ?? first.id;
    if (!stop && (await listStops(depot.id, date)).some((other) => other.id === id)) {
      throw new Problem({ status: 409, detail: `This day has a stop "${id}" already. Give another order number.` });
    }
    const { warnings } = await (stop ? changeStop(day, id, read) : patchStops(depot.id, date, { put: [read(first)] }));
    toast(stop ? "Saved the stop." : "Added the stop.", warnings);
    replace({ stop: id, cell: null });
  }

  openForm(
    stop ? `Edit stop ${stop.id}` : "Add a stop",
    "Save stop",
    save,
    fields(
      !stop && bound.text("id", "Order number", { required: true, maxlength: 200 }),
      bound.text("name", "Name", text),
      bound.text("phone", "Phone", { ...text, type: "tel" }),
    ),
    bound.text("address", "Address", { ...text, hint: "If it is not found, you can drag the stop to its place." }),
    bound.text("note", "Note for the driver", text),
    fields(
      bound.number("size", "To deliver", { placeholder: 1 }),
      bound.number("pickupSize", "To collect"),
      bound.text("windowStart", "Not before", { type: "time" }),
      bound.text("windowEnd", "Not after", { type: "time" }),
    ),
    folded(
      "Coordinates and more",
      fields(
        bound.number("lat", "Latitude", { min: -90, max: 90 }),
        bound.number("lon", "Longitude", { min: -180, max: 180 }),
      ),
      fields(
        bound.number("serviceMinutes", "Minutes at the stop", { placeholder: depot.serviceMinutes }),
        bound.number("priority", "Priority, 0 to 100", { max: 100, step: 1 }),
        bound.text("readyAt", "At the depot from", { type: "time" }),
        bound.number("maxLateMinutes", "May be late, minutes"),
      ),
      fields(
        bound.list("skills", "Skills needed", { placeholder: "cold, lift" }),
        bound.amounts("loads", "Other loads", { placeholder: "kg: 12" }),
      ),
      bound.windows("windows", "Several windows", {
        placeholder: "09:00-11:00; 14:00-16:00",
        hint: "These take the place of the two times above.",
      }),
    ),
  ).classList.add("wide");
}

/** @param {Day} day @param {Stop} stop */
export function openCancelForm({ depot, date, plan }, stop) {
  async function cancel() {
    await patchStops(depot.id, date, { remove: [stop.id] });
    toast("Cancelled the stop.");
    replace({ stop: null });
  }
  const text = `It is taken off this day${plan ? ", and the plan will need an update" : ""}.`;
  openForm(
    `Cancel stop ${stop.id}`,
    "Cancel the stop",
    cancel,
    h("p", {}, stop.name && [h("bdi", {}, stop.name), ". "], text),
  );
}

/** @param {Day} day */
function freeId({ stops }) {
  let number = 1;
  while (stops.has(`added-${number}`)) number++;
  return `added-${number}`;
}
