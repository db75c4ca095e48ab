/** `Snowboard.request`, with Snowboard's options and events. It needs no jQuery. */

import {
  callOf,
  enabled,
  goTo,
  httpRequestOf,
  KEYS,
  passesBrowserValidation,
  REFUSED,
  runAttribute,
} from "./exchange.js";
import { showBusy, showInvalid } from "./extras.js";
import { fieldAt } from "./fields.js";
import { PluginBase } from "./snowboard-loader.js";
import { applyUpdates } from "./updates.js";

export class SnowboardRequest extends PluginBase {
  /** @type {HTMLElement | null} */
  element = null;
  /** @type {HTMLFormElement | null} */
  form = null;
  handler = "";
  /** @type {Record<string, any>} */
  options = {};
  /** @type {any} */
  responseData = null;
  /** @type {any} */
  responseError = null;

  /** @param {any[]} values an optional element, the handler, and options */
  construct(...values) {
    const [target, handler, options] = typeof values[1] === "string" ? values : [null, ...values];
    Object.assign(this, callOf(target, handler, options ?? {}));
    this.#run().finally(() => this.destruct());
  }

  async #run() {
    if (!this.#announce("ajaxSetup") || !this.#dispatch("ajaxSetup") || !passesBrowserValidation(this)) {
      return;
    }
    if ((this.options.confirm && !(await this.#confirm())) || !this.#announce("ajaxBeforeSend")) {
      return;
    }
    const { url, ...request } = httpRequestOf(this);
    const settings = { method: "POST", ...request, ...this.options.fetchOptions };
    this.#announce("ajaxFetchOptions", settings);
    const done = showBusy(this);
    const promise = fetch(url, settings).then(readAnswer, () => ({
      ok: false,
      data: null,
      message: "The server cannot be reached.",
    }));
    this.#announce("ajaxStart", promise);
    this.#dispatch("ajaxPromise", { promise });

    const { ok, data, message } = await promise;
    done();
    this.responseData = data;
    this.responseError = ok ? null : new Error(message);
    if (data) {
      await this.#update(data);
    }
    ok ? this.#succeed(data) : this.#fail(data, message);
    this.#announce("ajaxDone", data);
    this.#callBack("Complete", data);
    this.#dispatch("ajaxAlways", { responseData: data, responseError: this.responseError });
  }

  async #confirm() {
    const message = this.options.confirm;
    if (this.options.handleConfirmMessage) {
      return this.options.handleConfirmMessage.call(this, message) !== false;
    }
    if (this.snowboard.listenersOf("ajaxConfirmMessage").length === 0) {
      return confirm(message);
    }
    return this.#agreed("ajaxConfirmMessage", message);
  }

  /** @param {any} data */
  async #update(data) {
    if (this.#callBack("BeforeUpdate", data) && (await this.#agreed("ajaxBeforeUpdate", data))) {
      const updated = applyUpdates(this, data, (element, content) => {
        this.#announce("ajaxUpdate", element, content);
        element.dispatchEvent(Object.assign(new Event("ajaxUpdate"), { content }));
      });
      this.#announce("ajaxUpdateComplete", updated);
    }
  }

  /** @param {any} data */
  #succeed(data) {
    if (
      !this.#callBack("Success", data) ||
      !this.#announce("ajaxSuccess", data) ||
      !this.#dispatch("ajaxDone", { responseData: data })
    ) {
      return;
    }
    const messages = data[KEYS.flash];
    if (messages && this.#announce("ajaxFlashMessages", messages)) {
      for (const [type, message] of Object.entries(messages)) {
        if (this.#override("handleFlashMessage", message, type) && enabled.has("extras")) {
          this.snowboard.flash(message, type);
        }
      }
    }
    const redirect = data[KEYS.redirect] ?? this.options.redirect;
    if (redirect && this.#override("handleRedirectResponse", redirect) && this.#announce("ajaxRedirect", redirect)) {
      goTo(redirect);
    }
  }

  /**
   * @param {any} data
   * @param {string} message
   */
  #fail(data, message) {
    const error = data ?? this.responseError;
    if (
      !this.#callBack("Error", error) ||
      !this.#announce("ajaxError", error) ||
      !this.#dispatch("ajaxFail", { responseError: error })
    ) {
      return;
    }
    const fields = data?.[KEYS.fields];
    if (fields) {
      if (
        !this.#override("handleValidationMessage", message, fields) ||
        !this.#announce("ajaxValidationErrors", this.form, fields)
      ) {
        return;
      }
      fieldAt(this.form, Object.keys(fields)[0] ?? "")?.focus();
      if (showInvalid(this.form, message, fields)) {
        return;
      }
    }
    if (message && this.#override("handleErrorMessage", message) && this.#announce("ajaxErrorMessage", message)) {
      this.options.flash && enabled.has("extras") ? this.snowboard.flash(message, "error") : alert(message);
    }
  }

  /**
   * Runs the option and the attribute for a moment. Either can stop what would follow, by returning false.
   * @param {"BeforeUpdate" | "Success" | "Error" | "Complete"} moment
   * @param {any} data
   */
  #callBack(moment, data) {
    const option = this.options[moment[0].toLowerCase() + moment.slice(1)];
    return option?.call(this, data, this) !== false && runAttribute(this, moment, { data, context: this });
  }

  /**
   * @param {string} option
   * @param {any[]} values
   */
  #override(option, ...values) {
    return this.options[option]?.apply(this, values) !== false;
  }

  /**
   * @param {string} event
   * @param {any[]} values
   * @returns {boolean}
   */
  #announce(event, ...values) {
    return this.snowboard.globalEvent(event, ...values, this);
  }

  /**
   * Like {@link #announce}, for listeners that answer with a promise.
   * @param {string} event
   * @param {any} value
   * @returns {Promise<boolean>}
   */
  #agreed(event, value) {
    return this.snowboard.globalPromiseEvent(event, value, this).then(
      (/** @type {unknown[]} */ answers) => !answers.includes(false),
      () => false,
    );
  }

  /**
   * @param {string} type
   * @param {object} [details]
   */
  #dispatch(type, details) {
    return (
      this.element?.dispatchEvent(Object.assign(new Event(type, { cancelable: true }), { request: this }, details)) ??
      true
    );
  }
}

/**
 * @param {Response} response
 * @returns {Promise<{ok: boolean, data: any, message: string}>}
 */
async function readAnswer(response) {
  if (response.headers.get("Content-Type")?.includes("json") && (response.ok || response.status === REFUSED)) {
    const data = (await response.json()) ?? {};
    return { ok: response.ok, data, message: data[KEYS.message] ?? "" };
  }
  const text = await response.text();
  return {
    ok: response.ok,
    data: response.ok ? { result: text } : null,
    message: text || `The server answered ${response.status}.`,
  };
}
