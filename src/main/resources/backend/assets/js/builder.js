/** Keeps the preview of a page, a menu or an entry in step with its form. */
import { refresh } from "./form/form.js";
import { debounce, need, queue } from "./ui/dom.js";
import { Frame } from "./ui/frame.js";
import { failure, report } from "./ui/notices.js";

/** @param {HTMLElement} screen */
export function startBuilder(screen) {
  const form = need(screen, "form#record", HTMLFormElement);
  const frame = Frame.of(need(screen, "[data-frame]", HTMLElement));
  const inTurn = queue((error) => report(form, failure(error)));
  let address = need(screen, "[data-frame] input", HTMLInputElement).value;
  let redraw = false;
  const show = debounce(
    () =>
      inTurn(async () => {
        const page = await refresh(form);
        if (redraw) {
          redraw = false;
          need(form, ".form-view", HTMLElement).replaceWith(need(page, ".form-view", HTMLElement));
        }
        const now = need(page, "[data-address]", HTMLElement).dataset.address ?? "/";
        now === address ? frame.reload() : frame.show(now);
        address = now;
      }),
    300,
  );
  form.addEventListener("input", ({ target }) => {
    // A field such as the layout decides which other fields there are.
    redraw ||= target instanceof Element && target.closest("[data-redraws]") !== null;
    show();
  });
}
