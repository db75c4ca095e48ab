import { CodeEditor } from "./code-editor.js";
import { applyFilter } from "./file-tree.js";

/** The file being edited. The server redraws everything around its text; the text itself only its user changes. */
export class OpenFile {
  #textarea;
  #editor;
  /** The text that the server is known to have. */
  #saved;

  /** @param {HTMLTextAreaElement} textarea */
  constructor(textarea) {
    this.#textarea = textarea;
    this.#saved = textarea.defaultValue;
    this.#editor = new CodeEditor(textarea, () => this.#showState());
    this.#showState();
    this.#markFindings();
  }

  get text() {
    return this.#textarea.value;
  }

  get isDirty() {
    return this.text !== this.#saved;
  }

  /** @param {number} line */
  goTo(line) {
    this.#editor.goTo(line);
  }

  /** Gives up the unsaved text, so that leaving the page raises no question. */
  discard() {
    this.#saved = this.text;
  }

  /**
   * Shows the text that a merge made. If more has been typed meanwhile, that stays, and the next save merges again.
   * @param {import("./forms.js").Answer} answer
   * @param {string} [sent]
   */
  takeMerged(answer, sent) {
    const merged = answer.page.querySelector("textarea")?.value;
    if (this.text === sent && merged !== undefined) {
      this.#editor.replaceText(merged);
    }
    this.update(answer, this.text === merged ? merged : sent);
  }

  /**
   * Takes over the server's answer to a save or a rename.
   * @param {import("./forms.js").Answer} answer
   * @param {string} [sent] the text that was saved, if it was a save
   */
  update({ ok, url, page }, sent) {
    if (ok) {
      this.#saved = sent ?? this.#saved;
      history.replaceState(null, "", url);
      document.title = page.title;
    }
    // Someone changed the file between the save and this answer. With the old hash, the next save will say so.
    if (ok && page.querySelector("textarea")?.value !== this.#saved) {
      for (const field of ["#version [name=hash]", "#version [name=base]"]) {
        page.querySelector(field)?.replaceWith(document.querySelector(field)?.cloneNode() ?? "");
      }
    }
    for (const region of document.querySelectorAll("[data-region]")) {
      region.replaceWith(page.getElementById(region.id) ?? region);
    }
    applyFilter();
    this.#showState();
    this.#markFindings();
  }

  #showState() {
    document.body.classList.toggle("dirty", this.isDirty);
  }

  #markFindings() {
    this.#editor.mark(
      [...document.querySelectorAll("[data-line]")].map((problem) => ({
        line: Number(problem.getAttribute("data-line")),
        severity: problem.getAttribute("data-severity") ?? "error",
        message: problem.textContent,
      })),
    );
  }
}
