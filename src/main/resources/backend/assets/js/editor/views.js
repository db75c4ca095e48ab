import { editorFor, sessionFor } from "../ui/ace.js";
import { all, on } from "../ui/dom.js";
import { Sections } from "./sections.js";

/** @typedef {"markup" | "code" | "raw"} View */

/** A file's text in the code editor: whole, or as its markup or its code. Lines are numbered as in the whole file. */
export class Views {
  #textarea;
  #onChange;
  #sections;
  /** @type {Record<View, import("ace-builds").EditSession>} */
  #sessions;
  /** @type {View} */
  #view = "raw";
  #updating = false;

  /**
   * @param {HTMLTextAreaElement} textarea which is kept up to date for its form
   * @param {() => void} onChange
   */
  static async start(textarea, onChange) {
    return new Views(await editorFor(textarea), textarea, onChange);
  }

  /**
   * @param {import("ace-builds").Editor} editor
   * @param {HTMLTextAreaElement} textarea
   * @param {() => void} onChange
   */
  constructor(editor, textarea, onChange) {
    this.editor = editor;
    this.#textarea = textarea;
    this.#onChange = onChange;
    this.#sections = new Sections(textarea.value);
    const split = document.querySelector("[data-view]") !== null;
    this.#sessions = {
      raw: sessionFor(textarea.value, textarea.dataset.syntax ?? ""),
      markup: sessionFor(this.#sections.markup, split ? "twig" : "text"),
      code: sessionFor(this.#sections.code, split ? "php-code" : "text"),
    };
    editor.on("change", () => this.#updating || this.#typed());
    on("click", "[data-view]", (button) => this.show(/** @type {View} */ (button.dataset.view)));
    this.show(split ? "markup" : "raw");
  }

  get view() {
    return this.#view;
  }

  /** @param {View} view */
  show(view) {
    this.#view = view;
    this.#sections = new Sections(this.#textarea.value);
    this.editor.setSession(this.#sessions[view]);
    this.#fill();
    for (const button of all(document, "[data-view]")) {
      button.ariaPressed = String(button.dataset.view === view);
    }
  }

  /** @param {string} text which can be undone like typing */
  replaceText(text) {
    this.#textarea.value = text;
    this.show(this.#view);
    this.#onChange();
  }

  /** @param {string} settings the text of the settings section */
  replaceSettings(settings) {
    const sections = new Sections(this.#textarea.value);
    if (sections.settings !== settings) {
      sections.settings = settings;
      this.replaceText(sections.toString());
    }
  }

  /** @param {number} line */
  goTo(line) {
    if (this.#view !== "raw") {
      const { codeLine, markupLine } = this.#sections;
      this.show(line >= markupLine ? "markup" : line >= codeLine ? "code" : "raw");
    }
    this.editor.gotoLine(line - this.#firstLine() + 1, 0);
    this.editor.focus();
  }

  /** Marks the lines that the list of findings names. */
  markFindings() {
    const findings = all(document, "#findings [data-line]").map((finding) => ({
      row: Number(finding.dataset.line) - this.#firstLine(),
      column: 0,
      type: finding.dataset.severity ?? "error",
      text: finding.textContent,
    }));
    this.editor.session.setAnnotations(findings.filter(({ row }) => row >= 0));
  }

  #typed() {
    if (this.#view === "raw") {
      this.#textarea.value = this.editor.getValue();
    } else {
      this.#sections[this.#view] = this.editor.getValue();
      this.#textarea.value = this.#sections.toString();
    }
    this.#onChange();
  }

  #fill() {
    const text = this.#view === "raw" ? this.#textarea.value : this.#sections[this.#view];
    if (text !== this.editor.getValue()) {
      const cursor = this.editor.getCursorPosition();
      this.#updating = true;
      this.editor.setValue(text, -1);
      this.#updating = false;
      this.editor.moveCursorToPosition(cursor);
    }
    this.editor.setOption("firstLineNumber", this.#firstLine());
    this.markFindings();
  }

  #firstLine() {
    return { raw: 1, code: this.#sections.codeLine, markup: this.#sections.markupLine }[this.#view];
  }
}
