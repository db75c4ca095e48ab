/** The code editor, as every screen sets it up. */

import { make } from "./dom.js";
import { load } from "./http.js";

/** Winter's names for languages, where Ace's differ. */
const MODES = { js: "javascript", plain_text: "text", md: "markdown", htm: "html" };
const BUNDLED = "css html javascript json less markdown php scss twig xml yaml".split(" ");

/**
 * @param {string} language
 * @returns {string}
 */
export function modeOf(language) {
  const name = MODES[/** @type {keyof typeof MODES} */ (language)] ?? language;
  return `ace/mode/${BUNDLED.includes(name) ? name : "text"}`;
}

/**
 * Puts an empty editor in the place of a textarea, which stays for its form.
 * @param {HTMLTextAreaElement} textarea
 * @returns {Promise<import("ace-builds").Editor>}
 */
export async function editorFor(textarea) {
  await load("backend/assets/ace/ace.js");
  const host = make("div");
  textarea.after(host);
  textarea.hidden = true;
  const editor = ace.edit(host, {
    readOnly: textarea.readOnly || textarea.matches(":disabled"),
    showPrintMargin: false,
    enableKeyboardAccessibility: true,
    textInputAriaLabel: textarea.ariaLabel ?? textarea.labels[0]?.textContent,
  });
  editor.setTheme({ cssClass: "ace-solstice" });
  // A hidden editor has no size, so it measures itself again whenever it gets one.
  new ResizeObserver(() => editor.resize()).observe(host);
  return editor;
}

/**
 * @param {string} text
 * @param {string} language
 * @returns {import("ace-builds").EditSession}
 */
export function sessionFor(text, language) {
  const session = ace.createEditSession(text);
  session.setOptions({ useWorker: false, wrap: true, newLineMode: "unix" });
  session.setMode(
    /** @type {string} */ (
      language === "php-code" ? /** @type {unknown} */ ({ path: modeOf("php"), inline: true }) : modeOf(language)
    ),
  );
  return session;
}
