/** @import {Screen} from "./view.js" */
import { addressOf, currentAddress, reload } from "../address.js";
import { heading } from "../ui/content.js";
import { actions, button, linkButton } from "../ui/controls.js";
import { h } from "../ui/dom.js";
import { problemNotice } from "../ui/states.js";

/** Stands in for a view that could not be loaded. @param {unknown} error @returns {Screen} */
export function failedScreen(error) {
  const { depot, view, query } = currentAddress();
  const afresh = Object.keys(query).length > 0 ? addressOf(depot, view) : "#/";
  return {
    title: "Not loaded",
    layout: "page",
    content: h(
      "div",
      { class: "page narrow" },
      heading("This view could not be loaded", null),
      problemNotice(error),
      actions(button("Try again", reload, { kind: "primary" }), linkButton("Start afresh", afresh)),
    ),
  };
}
