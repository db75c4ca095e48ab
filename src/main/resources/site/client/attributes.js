/** Sends requests for elements with `data-request`. */

import { parseObject } from "./loose-json.js";

const TRIGGERS = {
  submit: "form",
  click: "a, button, input[type=button], input[type=submit]",
  change: "select, input[type=radio], input[type=checkbox], input[type=file]",
  keydown: "input:not([type=button], [type=submit], [type=radio], [type=checkbox], [type=file])",
};
const TYPING_PAUSE_MS = 300;

/** @type {WeakMap<Element, number>} */
const typingTimers = new WeakMap();

/**
 * @param {HTMLElement} element
 * @returns {Record<string, any>}
 */
export function optionsOf(element) {
  const attribute = (/** @type {string} */ name) => element.getAttribute(`data-${name}`) ?? undefined;
  const flag = (/** @type {string} */ name) => !/^(false|0)$/.test(attribute(name) ?? "false");
  return {
    confirm: attribute("request-confirm"),
    redirect: attribute("request-redirect"),
    loading: attribute("request-loading"),
    form: attribute("request-form"),
    url: attribute("request-url"),
    update: parseObject(attribute("request-update")),
    flash: flag("request-flash"),
    files: flag("request-files"),
    ajaxGlobal: flag("request-ajax-global"),
    browserValidate: flag("browser-validate"),
    stripe: attribute("request-stripe") !== "false",
    evalBeforeUpdate: attribute("request-before-update"),
    evalSuccess: attribute("request-success"),
    evalError: attribute("request-error"),
    evalComplete: attribute("request-complete"),
  };
}

/** @param {(element: HTMLElement, handler: string, options: Record<string, any>) => void} send */
export function watchAttributes(send) {
  const request = (/** @type {HTMLElement} */ element, submitter = null) =>
    send(element, element.getAttribute("data-request") ?? "", { ...optionsOf(element), submitter });

  for (const [type, selector] of Object.entries(TRIGGERS)) {
    listen(type, `:is(${selector})[data-request]`, (event, element) => {
      if (type !== "keydown" || event.key === "Enter") {
        event.preventDefault();
        clearTimeout(typingTimers.get(element));
        request(element, (event.originalEvent ?? event).submitter);
      }
    });
  }
  listen("input", "[data-track-input]", (_, field) => {
    const element = /** @type {HTMLElement | null} */ (field.closest("[data-request]"));
    // An element that sends when it changes must not send twice.
    if (element && !element.matches(TRIGGERS.change)) {
      clearTimeout(typingTimers.get(element));
      typingTimers.set(
        element,
        setTimeout(() => request(element), Number(field.dataset.trackInput) || TYPING_PAUSE_MS),
      );
    }
  });
}

/**
 * Listens through jQuery where there is one, because the events that it triggers reach no other listener.
 * @param {string} type
 * @param {string} selector
 * @param {(event: any, element: HTMLElement) => void} action
 */
function listen(type, selector, action) {
  const listener = (/** @type {any} */ event) => {
    const element = event.target.closest?.(selector);
    if (element) {
      action(event, element);
    }
  };
  if (window.jQuery) {
    window.jQuery(document).on(type, listener);
  } else {
    document.addEventListener(type, listener);
  }
}
