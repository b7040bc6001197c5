/** @import {Context} from "../view.js" */
import { replace } from "../../address.js";
import { startDesign } from "../../api/designs.js";
import { actions, checkbox, field, fields, form, input, numberOrNull, submit, tick } from "../../ui/controls.js";
import { openDialog } from "../../ui/dialog.js";
import { h } from "../../ui/dom.js";
import { explain } from "../words.js";

/** @param {Context} context @param {boolean} hasActive whether there is an active design to start from */
export function openDesignDialog({ depot }, hasActive) {
  const coreAreas = input("number", null, { min: 1, step: 1, placeholder: "Automatic" });
  const flexZone = input("number", 10, { min: 0, max: 99, required: true });
  const gentle = checkbox(hasActive);
  async function start() {
    const job = await startDesign(depot.id, {
      coreAreas: numberOrNull(coreAreas),
      flexZoneShare: flexZone.valueAsNumber / 100,
      basedOn: gentle.checked ? "active" : null,
      activate: false,
    });
    dialog.close();
    replace({ job: job.id });
  }
  const dialog = openDialog(
    "New design",
    h("p", { class: "muted" }, "Nothing changes for your drivers until you activate it."),
    explain("cell", "core area", "flex zone"),
    form(
      start,
      fields(
        field("Core areas", coreAreas, "Automatic takes the drivers needed on a light day."),
        field("Flex zone, % of cells", flexZone),
      ),
      hasActive && tick("Start from the active design, and move few cells", gentle),
      actions(submit("Run design")),
    ),
  );
}
