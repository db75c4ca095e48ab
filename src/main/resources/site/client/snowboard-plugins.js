/** Gives Snowboard the plugins that it comes with. */

import { showFlash } from "./flash.js";
import { parseLoose } from "./loose-json.js";
import { AssetLoader } from "./snowboard-assets.js";
import { dataConfig } from "./snowboard-config.js";
import { Cookies } from "./snowboard-cookie.js";
import { snowboard } from "./snowboard-core.js";
import { PluginBase } from "./snowboard-loader.js";
import { SnowboardRequest } from "./snowboard-request.js";
import { sanitize } from "./snowboard-sanitizer.js";
import { transition } from "./snowboard-transition.js";

class FlashPlugin extends PluginBase {
  /** @param {any[]} values the message, its type and its seconds */
  construct(...[message, type, duration]) {
    // Listeners can change these before they are used.
    const flash = Object.assign(this, {
      message,
      type: type || undefined,
      duration: duration === "" ? undefined : duration,
    });
    this.snowboard.globalEvent("flash.create", flash);
    this.flash = showFlash(flash.message, flash.type, flash.duration);
    this.detach();
  }

  remove() {
    this.flash?.remove();
  }
}

/** @param {string} root the site's address, with a slash at the end */
export function addSnowboardPlugins(root) {
  const to = (/** @type {string} */ path) => new URL(path.replace(/^\/(?!\/)/, ""), root).href;
  snowboard.addPlugin("request", SnowboardRequest);
  snowboard.addPlugin("flash", FlashPlugin);
  snowboard.addPlugin("cookie", Cookies);
  snowboard.addPlugin("url", () => ({ to, asset: to, baseUrl: () => root, assetUrl: () => root }));
  snowboard.addPlugin("jsonParser", () => ({ parse: parseLoose }));
  const helpers = { assetLoader: AssetLoader, dataConfig, transition, sanitizer: () => ({ sanitize }) };
  for (const [name, helper] of Object.entries(helpers)) {
    snowboard.addPlugin(name, helper);
    snowboard.getPlugin(name).replaceable = true;
  }
  Object.assign(window, { wnSanitize: sanitize, ocSanitize: sanitize });
}
