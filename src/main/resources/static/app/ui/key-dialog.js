import { storeKey } from "../api/key.js";
import { actions, checkbox, field, form, input, submit, tick } from "./controls.js";
import { openDialog } from "./dialog.js";
import { notice } from "./states.js";

/** @type {Promise<boolean> | null} */
let asking = null;

/** Asks for the API key, once for all the requests that wait for it.
 * @param {boolean} refused whether the service refused the last key
 * @returns {Promise<boolean>} whether a key was entered
 */
export function askForKey(refused) {
  asking ??= new Promise((resolve) => {
    const key = input("password", "", { required: true, pattern: "[ -~]+", title: "Plain letters, digits and signs" });
    const lasting = checkbox(false);
    const dialog = openDialog(
      "Enter your API key",
      refused && notice("error", "The service did not accept that key. Check it and enter it again."),
      form(
        () => {
          storeKey(key.value.trim(), lasting.checked);
          dialog.close("entered");
        },
        field("API key", key, "This service is protected. Its operator can give you a key."),
        tick("Remember it on this device", lasting),
        actions(submit("Continue")),
      ),
    );
    dialog.addEventListener("close", () => {
      asking = null;
      resolve(dialog.returnValue === "entered");
    });
  });
  return asking;
}
