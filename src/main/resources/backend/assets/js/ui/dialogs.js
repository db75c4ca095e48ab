/** Dialogs, menus, and parts of a screen that are fetched once they are in sight. */

import { all, enhance, make, need, on } from "./dom.js";
import { get, succeeded } from "./http.js";
import { failure, report } from "./notices.js";

const GAP = 4;

/**
 * Shows an element in a dialog that is removed when it closes.
 * @param {Element} content
 * @param {string} label
 * @returns {HTMLDialogElement}
 */
export function showDialog(content, label) {
  const dialog = make("dialog", { ariaLabel: label }, content);
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

on("click", "[data-opens]", (button) => {
  const dialog = document.getElementById(button.dataset.opens ?? "");
  if (dialog instanceof HTMLDialogElement) {
    dialog.querySelector(":scope > .notice")?.remove();
    dialog.showModal();
  }
});

on("click", "[data-closes]", (button) => {
  const dialog = button.closest("dialog");
  return dialog ? dialog.close() : history.back();
});

on("click", "a[data-dialog]", async (link, event) => {
  if (event.ctrlKey || event.metaKey || event.shiftKey) {
    return;
  }
  event.preventDefault();
  try {
    const sheet = need(succeeded(await get(link.getAttribute("href") ?? "")).page, "[data-sheet]", HTMLElement);
    showDialog(sheet, need(sheet, "h1", HTMLElement).textContent);
  } catch (error) {
    report(link, failure(error));
  }
});

// A menu opens beside its button, on whichever side has room.
enhance(".menu[popover]", (menu) =>
  menu.addEventListener("toggle", () => {
    const button = all(document, `[popovertarget="${menu.id}"]`)[0].getBoundingClientRect();
    const fitsBelow = button.bottom + GAP + menu.offsetHeight < innerHeight;
    menu.style.top = `${Math.max(GAP, fitsBelow ? button.bottom + GAP : button.top - GAP - menu.offsetHeight)}px`;
    menu.style.left = `${Math.max(GAP, button.right - menu.offsetWidth)}px`;
    menu.classList.toggle("placed", menu.matches(":popover-open"));
  }),
);

enhance("[data-loads]", (holder) => {
  const fill = () =>
    get(holder.dataset.loads ?? "")
      .then((answer) => holder.replaceChildren(...succeeded(answer).page.body.childNodes))
      .catch((error) => holder.replaceChildren(failure(error)));
  return holder.closest("dialog")
    ? new IntersectionObserver(([entry]) => entry.isIntersecting && fill()).observe(holder)
    : fill();
});
