/** @import {Address} from "./address.js" */
/** @import {Depot} from "./api/types.js" */
import { addressOf, reload, visit } from "./address.js";
import { forgetKey, storedKey } from "./api/key.js";
import { select } from "./ui/controls.js";
import { h } from "./ui/dom.js";
import { icon } from "./ui/icons.js";
import { VIEWS } from "./views/view.js";

/** The top bar's depot picker, tabs and links. @param {Address} address @param {Depot[]} depots */
export function navigation(address, depots) {
  return [
    depots.length > 0 && depotPicker(address, depots),
    address.depot && h("nav", { class: "tabs", "aria-label": "Views" }, tabs(address)),
    h(
      "div",
      { class: "top-links" },
      h("a", { href: "swagger-ui.html", target: "_blank" }, "API"),
      storedKey() && h("button", { type: "button", onclick: signOut }, "Forget key"),
    ),
  ];
}

/** @param {Address} address */
function tabs(address) {
  const current = VIEWS[address.view]?.under ?? address.view;
  return Object.entries(VIEWS)
    .filter(([, view]) => !view.under)
    .map(([name, view]) =>
      h(
        "a",
        { id: `tab-${name}`, href: addressOf(address.depot, name), "aria-current": name === current && "page" },
        icon(view.icon),
        view.label,
      ),
    );
}

/** @param {Address} address @param {Depot[]} depots */
function depotPicker(address, depots) {
  const options = depots.map((depot) => ({ value: depot.id, label: depot.name ?? depot.id }));
  return select([...options, { value: "", label: "Add a depot…" }], address.depot ?? "", {
    id: "depot-picker",
    class: "depot-picker",
    "aria-label": "Depot",
    onchange: (/** @type {string} */ id) => visit(id ? addressOf(id, "territories") : addressOf(null, "new")),
  });
}

function signOut() {
  forgetKey();
  reload();
}
