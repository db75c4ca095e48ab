/** `Snowboard.assetLoader()`, which adds scripts, style sheets and images to the page, each once. */

import { Singleton } from "./snowboard-loader.js";

export class AssetLoader extends Singleton {
  /** @type {Map<string, Promise<unknown>>} */
  #asked = new Map();

  /**
   * Scripts run in the order given.
   * @param {{js?: string[], css?: string[], img?: string[]}} assets
   */
  load({ js = [], css = [], img = [] }) {
    return Promise.all([
      ...js.map((url) => this.loadScript(url)),
      ...css.map((url) => this.loadStyle(url)),
      ...img.map((url) => this.loadImage(url)),
    ]);
  }

  /** @param {string} src */
  loadScript(src) {
    return this.#once("script", src, () =>
      document.body.appendChild(Object.assign(document.createElement("script"), { src, async: false })),
    );
  }

  /** @param {string} href */
  loadStyle(href) {
    return this.#once("style", href, () =>
      document.head.appendChild(Object.assign(document.createElement("link"), { href, rel: "stylesheet" })),
    );
  }

  /** @param {string} src */
  loadImage(src) {
    return this.#once("image", src, () => Object.assign(new Image(), { src }));
  }

  /**
   * @param {string} type
   * @param {string} url
   * @param {() => HTMLElement} request
   */
  #once(type, url, request) {
    const address = new URL(url, document.baseURI).href;
    const inPage = [...document.querySelectorAll("script[src], link[rel=stylesheet]")].some(
      (/** @type {any} */ element) => (element.src ?? element.href) === address,
    );
    const loaded = this.#asked.get(address) ?? (inPage ? Promise.resolve() : this.#watch(type, url, request()));
    this.#asked.set(address, loaded);
    return loaded;
  }

  /**
   * @param {string} type
   * @param {string} url
   * @param {HTMLElement} element
   */
  #watch(type, url, element) {
    return new Promise((resolve, reject) => {
      element.addEventListener("load", () => {
        this.snowboard.globalEvent("assetLoader.loaded", type, url, element);
        resolve(element);
      });
      element.addEventListener("error", () => {
        this.snowboard.globalEvent("assetLoader.error", type, url, element);
        reject(new Error(`${url} could not be loaded.`));
      });
    });
  }
}
