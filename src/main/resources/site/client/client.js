/**
 * The AJAX client. The server joins these modules into one classic script, dropping their imports, so every name at the
 * top of a module must be unique among them. Each script that a page loads then turns on its part.
 */

import { watchAttributes } from "./attributes.js";
import { enabled } from "./exchange.js";
import { showWrittenFlashes } from "./flash.js";
import { installJQueryApi, jqueryRequest } from "./jquery-api.js";
import { snowboard } from "./snowboard-core.js";
import { addSnowboardPlugins } from "./snowboard-plugins.js";

/**
 * @param {string} parts with spaces between them
 * @param {HTMLScriptElement | null} script
 */
export function enable(parts, script) {
  if (enabled.size === 0) {
    addSnowboardPlugins(script?.src.match(/^.*?\/(?=modules\/system\/|combine\/)/)?.[0] ?? `${location.origin}/`);
    document.readyState === "loading" ? document.addEventListener("DOMContentLoaded", start) : queueMicrotask(start);
  }
  for (const part of parts.split(" ")) {
    enabled.add(part);
  }
  if (enabled.has("snowboard")) {
    Object.assign(window, { Snowboard: snowboard, SnowBoard: snowboard, snowboard });
  }
  joinJQuery();
}

/** Done again once the page has loaded, for themes that load jQuery last. */
function joinJQuery() {
  if (enabled.has("framework") && window.jQuery && !window.jQuery.request) {
    installJQueryApi(window.jQuery);
  }
}

function start() {
  joinJQuery();
  snowboard.initialise();
  if (enabled.has("framework") || enabled.has("attr")) {
    watchAttributes((element, handler, options) =>
      window.jQuery?.request && !enabled.has("attr")
        ? jqueryRequest(window.jQuery, element, handler, options)
        : snowboard.request(element, handler, options),
    );
  }
  if (enabled.has("extras")) {
    showWrittenFlashes();
    snowboard.on("ajaxUpdateComplete", showWrittenFlashes);
    window.jQuery?.(window).on("ajaxUpdateComplete", showWrittenFlashes);
  }
}
