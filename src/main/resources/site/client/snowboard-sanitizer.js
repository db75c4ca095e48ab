/** `Snowboard.sanitizer()`, for text that a visitor pastes. It is no guard for HTML from other people. */

/**
 * Drops scripts, frames, event handlers and `javascript:` addresses.
 * @param {string} html
 */
export function sanitize(html) {
  const { body } = new DOMParser().parseFromString(`<body>${html}`, "text/html");
  for (const element of body.querySelectorAll("*")) {
    if (element.matches("script, iframe, object, embed, template")) {
      element.remove();
    }
    for (const { name, value } of [...element.attributes]) {
      if (name.startsWith("on") || /javascript:/i.test(value.replace(/\s/g, ""))) {
        element.removeAttribute(name);
      }
    }
  }
  return body.innerHTML;
}
