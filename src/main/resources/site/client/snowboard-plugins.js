/** The small plugins that Snowboard comes with. */

import { showFlash } from "./flash.js";
import { parseLoose } from "./loose-json.js";
import { PluginBase, snowboard } from "./snowboard-core.js";
import { SnowboardRequest } from "./snowboard-request.js";

const DAY_MS = 24 * 60 * 60 * 1000;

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

const cookies = {
  /** @param {string} [name] all of them, if it is left out */
  get(name) {
    const pairs = document.cookie
      .split("; ")
      .filter(Boolean)
      .map((pair) => pair.split(/=(.*)/s, 2).map(decodeCookie));
    return name === undefined ? Object.fromEntries(pairs) : pairs.find(([key]) => key === name)?.[1];
  },

  /**
   * @param {string} name
   * @param {unknown} value
   * @param {{expires?: number | Date, path?: string, domain?: string, secure?: boolean, sameSite?: string}} options
   */
  set(name, value, { expires, path = "/", domain, secure, sameSite = "Lax" } = {}) {
    const until = typeof expires === "number" ? new Date(Date.now() + expires * DAY_MS) : expires;
    const parts = [
      `${encodeURIComponent(name)}=${encodeURIComponent(String(value))}`,
      `path=${path}`,
      `samesite=${sameSite}`,
      until && `expires=${until.toUTCString()}`,
      domain && `domain=${domain}`,
      secure && "secure",
    ];
    // biome-ignore lint/suspicious/noDocumentCookie: themes expect an answer at once, and on plain HTTP too.
    document.cookie = parts.filter(Boolean).join("; ");
  },

  /**
   * @param {string} name
   * @param {{path?: string, domain?: string}} [options]
   */
  remove(name, options) {
    cookies.set(name, "", { ...options, expires: -1 });
  },
};

/** @param {string} text which another script may have written without encoding it */
function decodeCookie(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** @param {string} root the site's address, with a slash at the end */
export function addSnowboardPlugins(root) {
  const to = (/** @type {string} */ path) => new URL(path.replace(/^\/(?!\/)/, ""), root).href;
  snowboard.addPlugin("request", SnowboardRequest);
  snowboard.addPlugin("flash", FlashPlugin);
  snowboard.addPlugin("cookie", () => cookies);
  snowboard.addPlugin("url", () => ({ to, asset: to, baseUrl: () => root, assetUrl: () => root }));
  snowboard.addPlugin("jsonParser", () => ({ parse: parseLoose }));
}
