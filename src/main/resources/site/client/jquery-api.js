/** `$.request`, with the options and events of Winter's jQuery framework. */

import { optionsOf } from "./attributes.js";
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
import { showBusy, showInvalid, stripe } from "./extras.js";
import { fieldAt } from "./fields.js";
import { showFlash } from "./flash.js";
import { applyUpdates } from "./updates.js";

/** @param {any} $ */
export function installJQueryApi($) {
  $.fn.request = function (/** @type {any} */ handler, /** @type {any} */ options) {
    const element = this[0];
    const named = typeof handler === "string";
    const merged = { ...(element && optionsOf(element)), ...(named ? options : handler) };
    return jqueryRequest($, element, named ? handler : element?.getAttribute("data-request"), merged);
  };
  $.request = (/** @type {string} */ handler, /** @type {any} */ options) => $().request(handler, options);
  $.fn.render = (/** @type {Function} */ callback) => $(document).on("render", callback);
  $.wn ??= $.oc ?? {};
  $.oc ??= $.wn;
  $.wn.stripeLoadIndicator = stripe;
  $.wn.flashMsg = (/** @type {any} */ message) => showFlash(message.text, message.class, message.interval);
  $(() => $(document).trigger("render"));
  $(window).on("ajaxUpdateComplete", () => $(document).trigger("render"));
}

/**
 * @param {any} $
 * @param {HTMLElement | undefined} element
 * @param {string} handler
 * @param {Record<string, any>} options
 * @returns {any} a jqXHR, unless the request is not sent at once
 */
export function jqueryRequest($, element, handler, options) {
  const call = callOf(element, handler, options);
  if (!passesBrowserValidation(call)) {
    return undefined;
  }
  const context = { handler, options };
  const $element = $(element ?? document);
  $element.trigger("ajaxSetup", [context]);
  const usual = usualActions($, call, context);
  /** An option replaces the usual action, which it can still reach through `this`. */
  const act = (/** @type {string} */ name, /** @type {any[]} */ ...values) =>
    (options[name] ?? usual[name]).apply(usual, values);
  usual.act = act;

  if (options.confirm && !act("handleConfirmMessage", options.confirm)) {
    return undefined;
  }
  const { url, headers, body } = httpRequestOf(call);
  $(window).trigger("ajaxBeforeSend", [context]);
  $element.trigger("ajaxPromise", [context]);
  const done = showBusy(call);
  const files = body instanceof FormData;
  const callbacks = ["success", "error", "complete"].map((name) => [
    name,
    (/** @type {any[]} */ ...values) => {
      if (name !== "complete") {
        done();
      }
      act(name, ...values);
    },
  ]);
  const announce =
    (/** @type {string} */ type) =>
    (/** @type {any[]} */ ...values) =>
      $element.trigger(type, [context, ...values]);
  return $.ajax({
    type: "POST",
    url,
    headers,
    data: files ? body : body.toString(),
    global: Boolean(options.ajaxGlobal),
    ...(files ? { processData: false, contentType: false } : {}),
    ...Object.fromEntries(["xhr", "timeout", "beforeSend", "async"].map((name) => [name, options[name]])),
    ...Object.fromEntries(callbacks),
  })
    .done(announce("ajaxDone"))
    .fail(announce("ajaxFail"))
    .always(announce("ajaxAlways"));
}

/**
 * @param {any} $
 * @param {import("./exchange.js").Call} call
 * @param {object} context
 * @returns {Record<string, any>}
 */
function usualActions($, call, context) {
  const { element, form, handler, options } = call;
  const $source = $(form ?? element ?? document);
  const allowed = (/** @type {any} */ $target, /** @type {any} */ type, /** @type {any[]} */ ...values) => {
    const event = typeof type === "string" ? $.Event(type) : type;
    $target.trigger(event, values);
    return !event.isDefaultPrevented();
  };
  let shownInline = false;

  /** @type {Record<string, (...values: any[]) => any>} */
  const actions = {
    beforeUpdate: () => true,
    success(data, textStatus, jqXHR) {
      const variables = { context, data, textStatus, jqXHR, $el: $(element) };
      if (
        actions.act("beforeUpdate", data, textStatus, jqXHR) !== false &&
        runAttribute(call, "BeforeUpdate", variables) &&
        allowed($source, "ajaxBeforeUpdate", context, data, textStatus, jqXHR)
      ) {
        for (const [type, message] of Object.entries(data?.[KEYS.flash] ?? {})) {
          actions.act("handleFlashMessage", message, type);
        }
        actions.act("handleUpdateResponse", data, textStatus, jqXHR);
        $source.trigger("ajaxSuccess", [context, data, textStatus, jqXHR]);
        runAttribute(call, "Success", variables);
      }
      return $.Deferred().resolve();
    },
    error(jqXHR, textStatus, reason) {
      const data = jqXHR.status === REFUSED ? jqXHR.responseJSON : undefined;
      const message = data ? data[KEYS.message] : jqXHR.responseText || "The server cannot be reached.";
      options.redirect = undefined;
      if (data) {
        actions.act("handleUpdateResponse", data, textStatus, jqXHR);
      }
      if (
        reason !== "abort" &&
        allowed($source, "ajaxError", context, message, textStatus, jqXHR) &&
        runAttribute(call, "Error", { context, data, textStatus, jqXHR, $el: $(element) })
      ) {
        actions.act("handleErrorMessage", message);
      }
      return $.Deferred().resolve();
    },
    complete(jqXHR, textStatus) {
      $source.trigger("ajaxComplete", [context, jqXHR.responseJSON, textStatus, jqXHR]);
      runAttribute(call, "Complete", { context, data: jqXHR.responseJSON, textStatus, jqXHR, $el: $(element) });
    },
    handleUpdateResponse(data, textStatus, jqXHR) {
      const details = [context, data, textStatus, jqXHR];
      applyUpdates(
        call,
        data,
        (changed) => $(changed).trigger("ajaxUpdate", details),
        (old) => $(old).trigger("ajaxBeforeReplace").empty(),
      );
      $(window).trigger("ajaxUpdateComplete", details);
      if (data?.[KEYS.fields]) {
        actions.act("handleValidationMessage", data[KEYS.message], data[KEYS.fields]);
      }
      const redirect = data?.[KEYS.redirect] ?? options.redirect;
      if (redirect) {
        actions.act("handleRedirectResponse", redirect);
      }
      return $.Deferred().resolve();
    },
    handleValidationMessage(message, fields) {
      $source.trigger("ajaxValidation", [context, message, fields]);
      shownInline = showInvalid(form, message, fields);
      const invalid = Object.keys(fields).filter((name) => fieldAt(form, name));
      invalid.forEach((name, index) => {
        if (
          allowed($(window), "ajaxInvalidField", fieldAt(form, name), name, fields[name], index === 0) &&
          index === 0
        ) {
          fieldAt(form, name)?.focus();
        }
      });
    },
    handleConfirmMessage(message) {
      const event = $.Event("ajaxConfirmMessage", { promise: $.Deferred() });
      event.promise.done(() => jqueryRequest($, element ?? undefined, handler, { ...options, confirm: undefined }));
      return allowed($(window), event, message) && confirm(message);
    },
    handleErrorMessage(message) {
      if (message && allowed($(window), "ajaxErrorMessage", message) && !shownInline) {
        options.flash && enabled.has("extras") ? showFlash(message, "error") : alert(message);
      }
    },
    handleFlashMessage: (message, type) => enabled.has("extras") && $.wn.flashMsg({ text: message, class: type }),
    handleRedirectResponse: goTo,
  };
  return Object.assign(actions, context);
}
