/** Loading indicators and inline validation. */

import { enabled } from "./exchange.js";
import { fieldAt } from "./fields.js";
import { elementsOf } from "./updates.js";

let stripeUsers = 0;

/** The bar across the top of the window. */
export const stripe = {
  show: () => countStripe(1),
  hide: () => countStripe(-1),
};

/** @param {number} change */
function countStripe(change) {
  stripeUsers = Math.max(0, stripeUsers + change);
  document.documentElement.classList.toggle("wn-requesting", stripeUsers > 0);
}

/**
 * Shows that a request is under way. Call it once the form has been read, since it disables buttons.
 * @param {import("./exchange.js").Call} call
 * @returns {() => void} what undoes it
 */
export function showBusy({ element, form, options }) {
  const extras = enabled.has("extras");
  const inside = element && element === form ? [...element.querySelectorAll("[data-attach-loading]")] : [];
  const buttons = extras
    ? [element, ...inside].filter((button) => button?.matches("[data-attach-loading]:not(:disabled)"))
    : [];
  const indicators = [extras && options.stripe !== false && stripe, options.loading?.show && options.loading];

  const show = (/** @type {boolean} */ busy) => {
    for (const button of /** @type {HTMLElement[]} */ (buttons)) {
      button.classList.toggle("wn-loading", busy);
      button.classList.toggle("oc-loading", busy);
      button.toggleAttribute("disabled", busy);
    }
    for (const indicator of indicators.filter(Boolean)) {
      indicator[busy ? "show" : "hide"]();
    }
    for (const shown of options.loading?.show ? [] : elementsOf(options.loading)) {
      shown.style.display = busy ? "revert" : "none";
    }
  };
  show(true);
  showInvalid(form, "", {});
  return () => show(false);
}

/**
 * Writes messages into a form's `data-validate-for` and `data-validate-error` elements, and hides the others.
 * @param {HTMLFormElement | null} form
 * @param {string} message
 * @param {Record<string, string[]>} fields
 * @returns {boolean} whether the visitor can now see a message
 */
export function showInvalid(form, message, fields) {
  if (!enabled.has("extras") || !form?.hasAttribute("data-request-validate")) {
    return false;
  }
  for (const field of form.querySelectorAll("[aria-invalid]")) {
    field.removeAttribute("aria-invalid");
  }
  for (const name of Object.keys(fields)) {
    fieldAt(form, name)?.setAttribute("aria-invalid", "true");
  }
  for (const label of form.querySelectorAll("[data-validate-for]")) {
    const messages = fields[label.getAttribute("data-validate-for") ?? ""];
    label.classList.toggle("visible", Boolean(messages));
    // Text that the theme put there itself stays.
    if (messages && (!label.textContent.trim() || label.hasAttribute("data-filled"))) {
      label.toggleAttribute("data-filled", true);
      label.textContent = messages.join(", ");
    }
  }
  for (const summary of form.querySelectorAll("[data-validate-error]")) {
    summary.classList.toggle("visible", Boolean(message));
    if (message) {
      fillSummary(summary, message, Object.values(fields).flat());
    }
  }
  return form.querySelector(".visible:is([data-validate-for], [data-validate-error])") !== null;
}

/**
 * @param {Element} summary
 * @param {string} first
 * @param {string[]} all
 */
function fillSummary(summary, first, all) {
  const [model, ...earlier] = summary.querySelectorAll("[data-message]");
  if (!model) {
    summary.textContent = first;
    return;
  }
  for (const old of earlier) {
    old.remove();
  }
  model.replaceWith(
    ...(all.length ? all : [first]).map((text) => Object.assign(model.cloneNode(), { textContent: text })),
  );
}
