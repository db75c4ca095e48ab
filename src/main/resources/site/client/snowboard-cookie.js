/** `Snowboard.cookie()`. */

import { Singleton } from "./snowboard-loader.js";

const DAY_MS = 24 * 60 * 60 * 1000;

/** @typedef {{expires?: number | Date, path?: string, domain?: string, secure?: boolean, sameSite?: string}} CookieOptions */

export class Cookies extends Singleton {
  /** @type {CookieOptions} */
  #defaults = { path: "/", sameSite: "Lax" };

  /** @param {string} [name] all of them, if it is left out */
  get = (name) => {
    const pairs = document.cookie
      .split("; ")
      .map((pair) => pair.split(/=(.*)/s, 2).map(decodeCookie))
      .filter(([key]) => key && (name === undefined || key === name))
      .map(([key, value]) => [key, this.#offer("cookie.get", key, value)]);
    return name === undefined ? Object.fromEntries(pairs) : pairs[0]?.[1];
  };

  /**
   * @param {string} name
   * @param {unknown} value
   * @param {CookieOptions} [options]
   */
  set = (name, value, options) =>
    writeCookie(name, this.#offer("cookie.set", name, value), { ...this.#defaults, ...options });

  /**
   * @param {string} name
   * @param {CookieOptions} [options]
   */
  remove = (name, options) => writeCookie(name, "", { ...this.#defaults, ...options, expires: -1 });

  getDefaults() {
    return { ...this.#defaults };
  }

  /** @param {CookieOptions} options */
  setDefaults(options) {
    Object.assign(this.#defaults, options);
  }

  /**
   * Lets listeners put another value in its place.
   * @param {string} event
   * @param {string} name
   * @param {unknown} value
   */
  #offer(event, name, value) {
    let chosen = value;
    this.snowboard.globalEvent(event, name, value, (/** @type {unknown} */ other) => {
      chosen = other;
    });
    return chosen;
  }
}

/**
 * @param {string} name
 * @param {unknown} value
 * @param {CookieOptions} options
 */
function writeCookie(name, value, { expires, path = "/", domain, secure, sameSite = "Lax" }) {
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
}

/** @param {string} text which another script may have written without encoding it */
function decodeCookie(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
