/** A template's text as its settings, code and markup. Joining parts that were not changed gives the same text. */
export class Sections {
  /** The lines of `==` that the text came with. */
  #separators;
  /** Whether its code section had a line, even an empty one. */
  #hadCode;

  /** @param {string} text */
  constructor(text) {
    const found = separatorsIn(text);
    const ends = found.map((match) => match.index + match[0].length);
    const code = found.length < 2 ? "" : text.slice(ends[0], found[1].index);
    this.#separators = found.map((match) => match[0]);
    this.#hadCode = code !== "";
    this.settings = text.slice(0, found[0]?.index ?? 0);
    this.code = code.replace(/\n$/, "");
    this.markup = text.slice(ends.at(-1) ?? 0);
  }

  /** The line of the whole text that the code starts on. */
  get codeLine() {
    return this.settings.split("\n").length + 1;
  }

  get markupLine() {
    return this.#head().split("\n").length;
  }

  toString() {
    const head = this.#head();
    return head + (head && this.markup && !head.endsWith("\n") ? "\n" : "") + this.markup;
  }

  /** With as many separators as the parts need to be read back as they are. */
  #head() {
    const [first = "==\n", second = "==\n"] = this.#separators;
    if (this.#separators.length === 2 || this.code || separatorsIn(this.markup).length) {
      return `${this.settings}${first.replace(/\n?$/, "\n")}${this.code}${this.code || this.#hadCode ? "\n" : ""}${second}`;
    }
    return this.#separators.length || this.settings ? this.settings + first : "";
  }
}

/** @param {string} text */
function separatorsIn(text) {
  return [...text.matchAll(/(?<=^|\n)==[ \t\f\v]*(?:\n|$)/g)].slice(0, 2);
}
