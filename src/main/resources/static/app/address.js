/**
 * The address holds the whole view, as `#/DEPOT/VIEW?name=value`, so that reload, Back and a shared link all work.
 *
 * @typedef {{depot: string | null, view: string, query: Record<string, string | undefined>}} Address
 * @typedef {Record<string, string | null | undefined>} Changes a null value drops its name
 */

/** @returns {Address} */
export function currentAddress() {
  const [path, search] = location.hash.replace(/^#\/?/, "").split("?");
  const [depot, view] = path.split("/");
  return { depot: depot || null, view: view || "", query: Object.fromEntries(new URLSearchParams(search)) };
}

/**
 * @param {string | null} depot
 * @param {string} view
 * @param {Changes} [query]
 */
export function addressOf(depot, view, query = {}) {
  const search = new URLSearchParams();
  for (const [name, value] of Object.entries(query)) {
    if (value) search.set(name, value);
  }
  const text = search.toString().replaceAll("%2C", ",");
  return `#/${depot ?? ""}/${view}${text && "?" + text}`;
}

/** @param {Changes} changes */
function changed(changes) {
  const { depot, view, query } = currentAddress();
  return addressOf(depot, view, { ...query, ...changes });
}

/** Loads the view at the present address again. */
export function reload() {
  dispatchEvent(new PopStateEvent("popstate"));
}

/** Opens an address as a new step in the browser's history. @param {string} address */
export function visit(address) {
  history.pushState(null, "", address);
  reload();
}

/** Changes the present view as a step that Back undoes. @param {Changes} changes */
export function go(changes) {
  visit(changed(changes));
}

/** Records what the view already shows, and loads nothing. @param {Changes} changes */
export function remember(changes) {
  history.replaceState(null, "", changed(changes));
}

/** Changes the present view in place, for states that Back should not return to. @param {Changes} changes */
export function replace(changes) {
  remember(changes);
  reload();
}
