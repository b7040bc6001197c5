import { h } from "../ui/dom.js";

/** What the method's own words mean, for the places where a reader first meets them. */
const MEANINGS = {
  cell: "a small neighbourhood. One driver serves all its stops on a day.",
  "core area": "the cells that one driver keeps from day to day.",
  "flex zone": "the cells round the depot, which every route passes.",
  "open cell": "any other cell in no core area. Like the flex zone, it goes to whoever has room that day.",
};

/** @param {(keyof typeof MEANINGS)[]} words */
export function explain(...words) {
  return h(
    "ul",
    { class: "words", "aria-label": "Words used here" },
    words.map((word) => h("li", {}, h("dfn", {}, word), ": ", MEANINGS[word])),
  );
}
