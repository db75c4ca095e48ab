/** `Snowboard.transition()`, which runs a CSS transition through the classes `name-in`, `name-active` and `name-out`. */

/**
 * @param {HTMLElement} element
 * @param {string} name
 * @param {Function} [callback] called on the element at the end
 * @param {string | number} [duration] such as "2s", in place of the style sheet's. A number is milliseconds.
 * @param {boolean} [stay] whether `name-out` stays afterwards
 */
export function transition(element, name, callback, duration, stay) {
  const [from, during, to] = ["in", "active", "out"].map((stage) => `${name}-${stage}`);
  const ownDuration = element.style.transitionDuration;
  let running = true;

  /** @param {boolean} finished */
  const end = (finished) => {
    if (running) {
      running = false;
      element.classList.remove(from, during);
      element.classList.toggle(to, finished && stay === true);
      element.style.transitionDuration = ownDuration;
      if (finished) {
        callback?.call(element);
      }
    }
  };

  if (duration) {
    element.style.transitionDuration = /s$/.test(String(duration)) ? String(duration) : `${duration}ms`;
  }
  element.classList.remove(to);
  element.classList.add(from, during);
  // Asking for the animations makes the browser apply the styles, and it should start from these, not move to them.
  for (const entering of transitionsOf(element)) {
    entering.finish();
  }
  element.classList.replace(from, to);
  Promise.allSettled(transitionsOf(element).map((moving) => moving.finished)).then(() => end(true));
  return { cancel: () => end(false) };
}

/** @param {HTMLElement} element */
function transitionsOf(element) {
  return element.getAnimations().filter((animation) => animation instanceof CSSTransition);
}
