/** @import {Address} from "./address.js" */
/** @import {Depot} from "./api/types.js" */
/** @import {Screen} from "./views/view.js" */
import { addressOf, currentAddress, reload } from "./address.js";
import { listDepots, listDrivers, readDepot } from "./api/depots.js";
import { whenKeyNeeded } from "./api/http.js";
import { mapSettingsOf } from "./map/base-map.js";
import { DepotMap } from "./map/depot-map.js";
import { navigation } from "./navigation.js";
import { element, fill } from "./ui/dom.js";
import { Drivers } from "./ui/drivers.js";
import { askForKey } from "./ui/key-dialog.js";
import { failedScreen } from "./views/failed.js";
import { VIEWS } from "./views/view.js";
import { welcomeView } from "./views/welcome.js";
import { whatIfView } from "./views/what-if/what-if.js";

/** @typedef {Screen & {mount?: () => void}} Loaded */

const workspace = element("workspace");
const panel = element("panel");
let loading = new AbortController();
let shownPlace = "";
let shownSubject = "";
/** @type {DepotMap | undefined} */
let map;
/** @type {Depot[]} */
let depots = [];

/**
 * @param {Address} address
 * @param {AbortSignal} signal
 * @returns {Promise<Loaded>}
 */
async function load(address, signal) {
  depots = await listDepots();
  signal.throwIfAborted();
  if (!address.depot && address.view === "what-if")
    return whatIfView({ depot: null, drivers: new Drivers([]), query: address.query, signal });
  if (!address.depot && (address.view || depots.length === 0)) return welcomeView(address.query, signal);
  const id = address.depot ?? depots[0].id;
  const view = Object.hasOwn(VIEWS, address.view) ? address.view : "territories";
  if (id !== address.depot || view !== address.view) history.replaceState(null, "", addressOf(id, view));

  const [depot, roster] = await Promise.all([readDepot(id), listDrivers(id)]);
  const screen = await VIEWS[view].load({ depot, drivers: new Drivers(roster), query: address.query, signal });
  const { draw } = screen;
  if (!draw) return screen;
  const settings = await mapSettingsOf(depot);
  return { ...screen, mount: () => draw((map ??= new DepotMap(element("stage"))).open(depot, settings)) };
}

/** @param {Loaded} screen @param {string} focused the id of the control that the reader used last */
function show(screen, focused) {
  const address = currentAddress();
  const place = `${address.depot}/${address.view}`;
  document.title = [screen.title, address.depot, "Territory Dispatch"].filter(Boolean).join(" · ");
  workspace.dataset.layout = screen.layout;
  fill(element("navigation"), navigation(address, depots));
  fill(panel, screen.content);
  if (place !== shownPlace) {
    panel.scrollTop = 0;
    element("toasts").replaceChildren();
  }
  screen.mount?.();
  if (shownPlace && document.activeElement === document.body)
    (document.getElementById(focused) ?? panel).focus({ preventScroll: true });
  shownPlace = place;
  shownSubject = subjectOf(address);
}

/** @param {Address} address */
function subjectOf({ depot, query }) {
  return JSON.stringify([depot, query.date, query.plan, query.design]);
}

/** Once the reader has asked for another depot, day, plan or design, the last one's controls must not act on it.
 * A drop zone stays open, since it looks up its target when it is given a file.
 */
function disarm() {
  const leaving = subjectOf(currentAddress()) !== shownSubject;
  for (const control of workspace.querySelectorAll(":is(.button, form):not(.heading *)")) {
    if (control instanceof HTMLElement) control.inert = leaving;
  }
}

/** The last screen stays until the next one has all its data, and a load that was overtaken shows nothing. */
async function render() {
  loading.abort();
  loading = new AbortController();
  const { signal } = loading;
  const focused = () => document.activeElement?.id || focusedAtFirst;
  const focusedAtFirst = document.activeElement?.id ?? "";
  workspace.ariaBusy = "true";
  disarm();
  try {
    const screen = await load(currentAddress(), signal);
    if (!signal.aborted) show(screen, focused());
  } catch (error) {
    if (!signal.aborted) show(failedScreen(error), focused());
  }
  if (!signal.aborted) workspace.ariaBusy = "false";
}

whenKeyNeeded(askForKey);
addEventListener("popstate", render);
// A file dropped beside its target would otherwise replace the page.
for (const type of ["dragover", "drop"]) addEventListener(type, (event) => event.preventDefault());
reload();
