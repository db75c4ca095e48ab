import { all, need, on } from "./dom.js";

/** @type {WeakMap<Element, Frame>} */
const frames = new WeakMap();

/** The site in a frame, laid out at a phone's or a desktop's width and scaled down to fit. */
export class Frame {
  #root;
  #iframe;
  #address;
  #stage;
  #width = 1280;

  /**
   * @param {HTMLElement} element
   * @returns {Frame}
   */
  static of(element) {
    const frame = frames.get(element) ?? new Frame(element);
    frames.set(element, frame);
    return frame;
  }

  /** @param {HTMLElement} element */
  constructor(element) {
    this.#root = element.dataset.root ?? "";
    this.#iframe = need(element, "iframe", HTMLIFrameElement);
    this.#address = need(element, "input", HTMLInputElement);
    this.#stage = need(element, ".frame-stage", HTMLElement);
    /** @param {HTMLElement} chosen */
    const choose = (chosen) => {
      for (const button of all(element, "[data-width]")) {
        button.ariaPressed = String(button === chosen);
      }
      this.#width = Number(chosen.dataset.width);
      this.#fit();
    };
    on("click", "[data-width]", choose, element);
    element.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#go();
    });
    this.#iframe.addEventListener("load", () => this.#follow());
    new ResizeObserver(() => this.#fit()).observe(this.#stage);
    if (matchMedia("(width < 44rem)").matches) {
      choose(need(element, "[data-width]", HTMLElement));
    }
    if (element.checkVisibility()) {
      this.#go();
    }
  }

  /** Keeps the scroll position, unless a link has led out of the preview. */
  reload() {
    const place = this.#iframe.contentDocument?.location;
    return place?.pathname.startsWith(this.#root) ? place.reload() : this.#go();
  }

  /** @param {string} path */
  show(path) {
    this.#address.value = path;
    this.#go();
  }

  #go() {
    this.#iframe.src = `${this.#root}/${this.#address.value.replace(/^\/+/, "")}`;
  }

  /** A link that a theme wrote from the site's root leads to the published site, and is brought back. */
  #follow() {
    const place = this.#iframe.contentDocument?.location;
    if (!place?.pathname.startsWith("/") || document.activeElement === this.#address) {
      return;
    }
    const inside = place.pathname.startsWith(this.#root);
    this.#address.value = (place.pathname.slice(inside ? this.#root.length : 0) || "/") + place.search;
    if (
      !inside &&
      !place.pathname.includes("/backend") &&
      this.#iframe.src !== new URL(this.#root + this.#address.value, place.href).href
    ) {
      this.#go();
    }
  }

  #fit() {
    const scale = Math.min(1, this.#stage.clientWidth / this.#width);
    this.#stage.style.setProperty("--width", `${this.#width}px`);
    this.#stage.style.setProperty("--scale", String(scale || 1));
  }
}
