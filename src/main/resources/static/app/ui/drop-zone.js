import { h } from "./dom.js";
import { icon } from "./icons.js";

/** Takes a file by drop, by click or by keyboard. @param {string} title @param {(file: File) => void} take */
export function dropZone(title, take) {
  const picker = h("input", { type: "file", "aria-label": title });
  const zone = h(
    "label",
    { class: "drop-zone" },
    picker,
    icon("upload"),
    h("strong", {}, title),
    h("small", {}, "Drop a CSV, Excel or JSON file here, or choose one"),
  );
  picker.addEventListener("change", () => {
    if (picker.files?.[0]) take(picker.files[0]);
    picker.value = "";
  });
  zone.addEventListener("dragover", () => zone.classList.add("over"));
  zone.addEventListener("dragleave", () => zone.classList.remove("over"));
  zone.addEventListener("drop", ({ dataTransfer }) => {
    zone.classList.remove("over");
    if (dataTransfer?.files[0]) take(dataTransfer.files[0]);
  });
  return zone;
}
