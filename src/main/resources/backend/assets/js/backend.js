/** What every screen loads. The editor is the largest part, and comes only to its own screen. */

import "./form/form.js";
import "./screens.js";
import "./ui/dialogs.js";
import "./ui/sending.js";
import "./ui/tabs.js";
import "./ui/tree.js";
import { startBuilder } from "./builder.js";
import { startCustomizer } from "./customizer.js";
import { startExport } from "./export.js";
import { startCrop } from "./media/crop.js";
import { startLibrary } from "./media/library.js";
import { enhance, on } from "./ui/dom.js";
import { Frame } from "./ui/frame.js";
import { showCarried } from "./ui/notices.js";

enhance("[data-editor]", async (screen) => (await import("./editor/editor.js")).startEditor(screen));
enhance("[data-customizer]", startCustomizer);
enhance("[data-builder]", startBuilder);
enhance("[data-export]", startExport);
enhance("[data-frame]", Frame.of);
enhance("[data-library]", startLibrary);
enhance("[data-crop]", startCrop);

on("click", "[data-toggles-menu]", (button) => {
  button.ariaExpanded = String(button.ariaExpanded !== "true");
});

showCarried();
document.body.dataset.started = "";
