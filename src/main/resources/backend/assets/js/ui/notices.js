/** Messages about how something went. Good news goes away by itself, and the rest when it is clicked or replaced. */

import { enhance, make, on } from "./dom.js";
import { address, SignedOut } from "./http.js";
import { say } from "./messages.js";

const CARRIED = "solstice.notice";
const READING_TIME = 8000;

/**
 * @param {string} tone
 * @param {string} text
 * @returns {HTMLElement}
 */
export function notice(tone, text) {
  return make("p", { className: `notice ${tone}`, role: tone === "error" ? "alert" : "status" }, text);
}

/**
 * @param {unknown} error
 * @returns {HTMLElement}
 */
export function failure(error) {
  const element = notice("error", error instanceof Error ? error.message : String(error));
  if (error instanceof SignedOut) {
    element.append(" ", make("a", { href: address("backend/sign-in"), target: "_blank" }, say("sign-in-in-a")));
  }
  return element;
}

/**
 * Shows a notice where whoever used the element is looking: in its dialog if it has one, or else over the screen.
 * @param {Element} source
 * @param {Element} message
 */
export function report(source, message) {
  const dialog = source.closest("dialog");
  if (dialog) {
    dialog.querySelector(":scope > .notice")?.remove();
    dialog.append(message);
    message.scrollIntoView({ block: "nearest" });
  } else {
    document.getElementById("notices")?.replaceChildren(message);
  }
}

/**
 * Keeps the notice of a page that was fetched, for when the browser has gone there.
 * @param {Document} page
 */
export function carry(page) {
  const message = page.querySelector("#notices .notice, #feedback .notice[role]");
  if (message) {
    sessionStorage.setItem(CARRIED, JSON.stringify([message.classList[1], message.textContent]));
  }
}

export function showCarried() {
  const [tone, text] = JSON.parse(sessionStorage.getItem(CARRIED) ?? "[]");
  sessionStorage.removeItem(CARRIED);
  if (text) {
    (document.getElementById("feedback") ?? document.getElementById("notices"))?.prepend(notice(tone, text));
  }
}

enhance("#notices .success", (message) => setTimeout(() => message.remove(), READING_TIME));
on("click", "#notices .notice", (message) => message.remove());
