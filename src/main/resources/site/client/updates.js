/** Puts the HTML of an answer into the page. */

/** @type {Record<string, "append" | "prepend" | "replaceWith">} */
const INSERTIONS = { "@": "append", "^": "prepend", "!": "replaceWith" };

/**
 * A key of the answer is a partial that was asked for, or a selector.
 * @param {import("./exchange.js").Call} call
 * @param {any} answer
 * @param {(element: Element, html: string) => void} after
 * @param {(element: Element) => void} [before] for an element whose content is replaced
 * @returns {Element[]} the elements that changed
 */
export function applyUpdates({ element, options }, answer, after, before) {
  const updated = [];
  for (const [key, html] of Object.entries(answer && typeof answer === "object" ? answer : {})) {
    const asked = options.update?.[key];
    const target =
      asked === true ? partialAround(element, key) : (asked ?? (/^[@^!]|^[#.][\w-]/.test(key) ? key : null));
    const insertion = typeof target === "string" ? INSERTIONS[target[0]] : undefined;
    for (const found of typeof html === "string" ? elementsOf(insertion ? target.slice(1) : target) : []) {
      if (!insertion) {
        before?.(found);
      }
      found[insertion ?? "replaceChildren"](fragmentFor(found, html));
      after(found, html);
      updated.push(found);
    }
  }
  return updated;
}

/**
 * @param {HTMLElement | null} element
 * @param {string} name
 */
function partialAround(element, name) {
  return name === "_self" ? element?.closest("[data-ajax-partial]") : `[data-ajax-partial="${CSS.escape(name)}"]`;
}

/**
 * @param {any} target a selector, an element, or a list of elements such as jQuery's
 * @returns {HTMLElement[]}
 */
export function elementsOf(target) {
  if (typeof target === "string") {
    return [.../** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(target))];
  }
  return target instanceof HTMLElement ? [target] : Array.from(target ?? []);
}

/**
 * Parsed in its place, so that table rows stay rows. Its scripts run once it is in the page.
 * @param {Element} parent
 * @param {string} html
 */
function fragmentFor(parent, html) {
  const range = document.createRange();
  range.selectNodeContents(parent);
  return range.createContextualFragment(html);
}
