import { all, need, on } from "../ui/dom.js";
import { fieldsOf } from "../ui/http.js";

/** The forms beside the text. It collects what is changed there, until the server has put that into the text. */
export class Inspector {
  #form = /** @type {HTMLFormElement | null} */ (document.getElementById("inspector"));
  /**
   * What to post, by the name of the field or button.
   * @type {Map<string, string[][]>}
   */
  pending = new Map();

  /** @param {() => void} onChange */
  constructor(onChange) {
    const form = this.#form;
    if (!form) {
      return;
    }
    form.addEventListener("submit", (event) => event.preventDefault());
    /** @param {HTMLElement} field */
    const note = (field) => {
      const name = field.dataset.field ?? "";
      this.pending.set(
        name,
        [...fieldsOf(form)].filter(([input]) => input === name || input.startsWith(`${name}[`)),
      );
      onChange();
    };
    on("input", ".field:not(.field .field)", note, form);
    /** @param {HTMLElement} button */
    const act = (button) => {
      const name = button.getAttribute("name") ?? "";
      this.pending.set(name, [[name, button.getAttribute("value") ?? ""]]);
      onChange();
    };
    on("click", "button[name]", act, form);
  }

  /**
   * Forgets the changes that the server has answered, but not those made since.
   * @param {Map<string, string[][]>} sent
   */
  settle(sent) {
    for (const [name, change] of sent) {
      if (this.pending.get(name) === change) {
        this.pending.delete(name);
      }
    }
  }

  /**
   * Takes the forms of an answer, unless that would disturb whoever is using them.
   * @param {Document} page
   * @param {Map<string, string[][]>} sent
   */
  redraw(page, sent) {
    const fresh = page.getElementById("panel");
    const reshaped = sent.has("add") || sent.has("remove");
    if (
      !this.#form ||
      !fresh ||
      (!reshaped && (this.pending.size || sent.size || this.#form.matches(":focus-within")))
    ) {
      return;
    }
    const open = all(this.#form, ".component").map((card) => card.hasAttribute("open"));
    const cards = all(fresh, ".component");
    for (const [index, card] of cards.entries()) {
      card.toggleAttribute("open", !sent.has("remove") && (open[index] ?? reshaped));
    }
    need(this.#form, "#panel", HTMLElement).replaceWith(fresh);
    if (reshaped) {
      all(fresh, sent.has("add") ? ".component > summary" : "[popovertarget]")
        .at(-1)
        ?.focus();
    }
  }
}
