/** Small helpers for finding, making and listening to elements. */

/** @type {{selector: string, start: (element: HTMLElement) => unknown, seen: WeakSet<Element>}[]} */
const enhancers = [];

function enhanceAll() {
  for (const { selector, start, seen } of enhancers) {
    for (const element of all(document, selector).filter((each) => !seen.has(each))) {
      seen.add(element);
      start(element);
    }
  }
}

new MutationObserver((changes) => {
  // The code editor redraws itself at every key.
  if (changes.some(({ target }) => !(target instanceof Element && target.closest(".ace_editor")))) {
    enhanceAll();
  }
}).observe(document, { childList: true, subtree: true });

/**
 * Starts each element that matches once, whenever it comes into the page.
 * @param {string} selector
 * @param {(element: HTMLElement) => unknown} start
 */
export function enhance(selector, start) {
  enhancers.push({ selector, start, seen: new WeakSet() });
  enhanceAll();
}

/**
 * Listens for events in whatever matches, now or later.
 * @template {keyof HTMLElementEventMap} K
 * @param {K} type
 * @param {string} selector
 * @param {(element: HTMLElement, event: HTMLElementEventMap[K]) => unknown} listener
 * @param {EventTarget} root
 */
export function on(type, selector, listener, root = document) {
  root.addEventListener(type, (event) => {
    const element = event.target instanceof Element ? event.target.closest(selector) : null;
    if (element instanceof HTMLElement) {
      listener(element, /** @type {HTMLElementEventMap[K]} */ (event));
    }
  });
}

/**
 * @template {Element} T
 * @param {ParentNode} root
 * @param {string} selector
 * @param {new () => T} type
 * @returns {T}
 */
export function need(root, selector, type) {
  const element = root.querySelector(selector);
  if (!(element instanceof type)) {
    throw new Error(`${selector} is missing`);
  }
  return element;
}

/**
 * @param {ParentNode} root
 * @param {string} selector
 * @returns {HTMLElement[]}
 */
export function all(root, selector) {
  return /** @type {HTMLElement[]} */ ([...root.querySelectorAll(selector)]);
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<HTMLElementTagNameMap[K]>} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/**
 * Tells the form that a script changed a value.
 * @param {Element} element
 */
export function changed(element) {
  element.dispatchEvent(new Event("input", { bubbles: true }));
}

/**
 * @param {() => unknown} action
 * @param {number} milliseconds
 * @returns {() => void}
 */
export function debounce(action, milliseconds) {
  let timer = 0;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, milliseconds);
  };
}

/**
 * Runs tasks one after the other.
 * @param {(error: unknown) => void} onFailure
 * @returns {(task: () => Promise<unknown>) => void}
 */
export function queue(onFailure) {
  /** @type {Promise<unknown>} */
  let last = Promise.resolve();
  return (task) => {
    last = last.then(task).catch(onFailure);
  };
}
