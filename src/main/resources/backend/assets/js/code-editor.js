/** @typedef {{line: number, severity: string, message: string}} Finding */

/** Ace, standing in for a textarea. */
export class CodeEditor {
  #ace;

  /**
   * @param {HTMLTextAreaElement} textarea which is hidden, and kept up to date for its form
   * @param {() => void} onChange
   */
  constructor(textarea, onChange) {
    const host = document.createElement("div");
    textarea.after(host);
    textarea.hidden = true;
    ace.config.set("useStrictCSP", true);
    this.#ace = ace.edit(host, {
      mode: `ace/mode/${textarea.dataset.syntax}`,
      readOnly: textarea.readOnly,
      newLineMode: "unix",
      useWorker: false,
      showPrintMargin: false,
      wrap: true,
      enableKeyboardAccessibility: true,
      textInputAriaLabel: "Source",
    });
    this.#ace.setTheme({ cssClass: "ace-solstice" });
    this.#ace.session.setValue(textarea.value);
    this.#ace.session.on("change", () => {
      textarea.value = this.#ace.getValue();
      onChange();
    });
    new ResizeObserver(() => this.#ace.resize()).observe(host);
  }

  /** @param {Finding[]} findings */
  mark(findings) {
    this.#ace.session.setAnnotations(
      findings.map(({ line, severity, message }) => ({ row: line - 1, column: 0, type: severity, text: message })),
    );
  }

  /** @param {string} text which can be undone like typing */
  replaceText(text) {
    const cursor = this.#ace.getCursorPosition();
    this.#ace.setValue(text, -1);
    this.#ace.moveCursorToPosition(cursor);
  }

  /** @param {number} line */
  goTo(line) {
    this.#ace.gotoLine(line, 0);
    this.#ace.focus();
  }
}
