/** Messages that the script, and not the server, has to show. */

import { NotSent } from "./forms.js";

const CARRIED = "solstice.notice";

/**
 * @param {"success" | "error"} tone
 * @param {string} text
 * @returns {HTMLElement}
 */
export function notice(tone, text) {
  const element = document.createElement("p");
  element.className = `notice ${tone}`;
  element.role = tone === "error" ? "alert" : "status";
  element.textContent = text;
  return element;
}

/**
 * @param {unknown} error
 * @returns {HTMLElement}
 */
export function failure(error) {
  const element = notice("error", `${error instanceof Error ? error.message : error} Your text is still here. `);
  if (error instanceof NotSent && error.signedOut) {
    const link = document.createElement("a");
    link.href = document.body.dataset.signInUrl ?? "";
    link.target = "_blank";
    link.textContent = "Sign in in a new tab";
    element.append(link, ", then try again.");
  }
  return element;
}

/**
 * Keeps a message of success for the next page.
 * @param {string} text
 */
export function carry(text) {
  sessionStorage.setItem(CARRIED, text);
}

/** @param {Element} container */
export function showCarried(container) {
  const text = sessionStorage.getItem(CARRIED);
  sessionStorage.removeItem(CARRIED);
  if (text) {
    container.prepend(notice("success", text));
  }
}
