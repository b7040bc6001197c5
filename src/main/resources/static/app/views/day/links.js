/** @import {DriverLink} from "../../api/types.js" */
/** @import {PlannedDay} from "./day.js" */
import { createLink, revokeLinks } from "../../api/plans.js";
import { actions, button, field, input, select } from "../../ui/controls.js";
import { openDialog } from "../../ui/dialog.js";
import { fill, h } from "../../ui/dom.js";
import { moment } from "../../ui/format.js";
import { notice, problemNotice, waiting, warningNotice } from "../../ui/states.js";

/** The service shows a link only once, so those made here are kept until the page is left. @type {Map<string, DriverLink>} */
const made = new Map();

/** @param {string} depot @param {string} date @param {string} driver */
export async function linkOf(depot, date, driver) {
  const key = JSON.stringify([depot, date, driver]);
  const link = made.get(key) ?? (await createLink(depot, date, driver));
  made.set(key, link);
  return link;
}

/** @param {DriverLink} link @param {string} name the driver's */
export const qrCode = (link, name) => h("img", { class: "qr", src: link.qr, alt: `QR code of the route of ${name}` });

/** @param {PlannedDay} day */
export function openLinks({ depot, date, drivers, plan, selection }) {
  const options = drivers.options().filter(({ value }) => plan.routes.some(({ driver }) => driver === value));
  const picker = select(options, selection.driver, { onchange: show });
  const shown = h("div", { class: "stack" });

  async function show() {
    const driver = picker.value;
    fill(shown, waiting("Making the link."));
    const content = await linkOf(depot.id, date, driver).then((link) => describe(driver, link), problemNotice);
    if (driver === picker.value) fill(shown, content);
  }

  /** @param {string} driver @param {DriverLink} link */
  function describe(driver, link) {
    const address = input("text", link.url, { readonly: true, onfocus: () => address.select() });
    async function revoke() {
      try {
        await revokeLinks(depot.id, date, driver);
      } catch (error) {
        return fill(shown, problemNotice(error));
      }
      made.delete(JSON.stringify([depot.id, date, driver]));
      fill(
        shown,
        notice("good", "This driver’s links for the day no longer work, printed ones too."),
        actions(button("Make a new link", show)),
      );
    }
    return [
      warningNotice(link.warnings),
      qrCode(link, drivers.name(driver)),
      field("Link", address, `Whoever has it can read and mark this route, until ${moment(link.expiresAt)}.`),
      actions(button("Revoke this driver’s links", revoke)),
    ];
  }

  openDialog(
    "Drivers’ links",
    h(
      "p",
      { class: "muted" },
      "A driver’s route on their phone, with no key. It follows every commit, and takes their reports.",
    ),
    field("Driver", picker),
    shown,
  );
  if (options.length > 0) show();
}
