/** Keeps the customizer's preview in step with its form. */

import { refresh, takeControls } from "./form/form.js";
import { debounce, need, on, queue } from "./ui/dom.js";
import { Frame } from "./ui/frame.js";
import { failure, report } from "./ui/notices.js";

/** @param {HTMLElement} screen */
export function startCustomizer(screen) {
  const form = need(screen, "form", HTMLFormElement);
  const frame = Frame.of(need(screen, "[data-frame]", HTMLElement));
  const inTurn = queue((error) => report(form, failure(error)));

  const show = () =>
    inTurn(async () => {
      await refresh(form);
      frame.reload();
    });
  form.addEventListener("input", debounce(show, 300));

  on("click", "[data-resets]", (button) =>
    inTurn(async () => {
      const page = await refresh(form, { reset: button.dataset.resets ?? "" });
      takeControls(button.closest(".field") ?? form, page);
      form.dispatchEvent(new Event("input", { bubbles: true }));
    }),
  );
}
