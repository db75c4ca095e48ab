/** What the jQuery and Snowboard forms of a request have in common. */

import { bodyOf } from "./fields.js";
import { elementsOf } from "./updates.js";

/**
 * @typedef {object} Call
 * @property {HTMLElement | null} element
 * @property {HTMLFormElement | null} form
 * @property {string} handler
 * @property {Record<string, any>} options
 */

/** Which parts of the client the page has loaded: "framework", "snowboard", "attr" and "extras". */
export const enabled = new Set();

export const KEYS = {
  redirect: "X_WINTER_REDIRECT",
  flash: "X_WINTER_FLASH_MESSAGES",
  message: "X_WINTER_ERROR_MESSAGE",
  fields: "X_WINTER_ERROR_FIELDS",
};

/** The status of a failure that carries data. */
export const REFUSED = 406;

/**
 * @param {any} target
 * @param {string} handler
 * @param {Record<string, any>} options
 * @returns {Call}
 */
export function callOf(target, handler, options) {
  if (!/^(?:\w+::)?on[A-Z]\w*$/.test(handler)) {
    throw new Error(`"${handler}" is not a handler's name. One looks like onSave or alias::onSave.`);
  }
  const element = elementsOf(target)[0] ?? null;
  const form = /** @type {HTMLFormElement | null} */ (elementsOf(options.form)[0] ?? element?.closest("form") ?? null);
  return { element, form, handler, options };
}

/**
 * Whether the browser's own validation, if asked for, lets the request go.
 * @param {Call} call
 */
export function passesBrowserValidation({ form, options }) {
  return !options.browserValidate || !form || form.reportValidity();
}

/** @param {Call} call */
export function httpRequestOf(call) {
  const origin = call.element?.closest("[data-ajax-partial]")?.getAttribute("data-ajax-partial");
  /** @type {Record<string, string>} */
  const headers = {
    "X-Requested-With": "XMLHttpRequest",
    "X-WINTER-REQUEST-HANDLER": call.handler,
    "X-WINTER-REQUEST-PARTIALS": Object.keys(call.options.update ?? {}).join("&"),
    ...(call.options.flash ? { "X-WINTER-REQUEST-FLASH": "1" } : {}),
    ...(origin ? { "X-WINTER-REQUEST-PARTIAL": origin } : {}),
    ...call.options.headers,
  };
  return { url: String(call.options.url ?? location.href), headers, body: bodyOf(call) };
}

/**
 * Runs the code of an attribute such as `data-request-success`, with `this` as the element.
 * @param {Call} call
 * @param {"BeforeUpdate" | "Success" | "Error" | "Complete"} moment
 * @param {Record<string, unknown>} variables
 * @returns {boolean} false if the code returned false
 */
export function runAttribute({ element, options }, moment, variables) {
  const code = options[`eval${moment}`];
  return !code || new Function(...Object.keys(variables), code).apply(element, Object.values(variables)) !== false;
}

/**
 * Going to the current address with another fragment would not load the page again.
 * @param {string} url
 */
export function goTo(url) {
  const samePage = new URL(url, location.href).href.split("#")[0] === location.href.split("#")[0];
  location.assign(url);
  if (samePage && url.includes("#")) {
    location.reload();
  }
}
