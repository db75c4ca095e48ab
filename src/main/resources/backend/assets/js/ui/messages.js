/** The text that scripts show. It comes from the backend's message bundle, with the page. */

/** @type {Record<string, string>} */
const messages = JSON.parse(document.querySelector("meta[name=messages]")?.getAttribute("content") ?? "{}");

/**
 * @param {string} key
 * @param {unknown[]} values
 * @returns {string}
 */
export function say(key, ...values) {
  return (messages[key] ?? key).replace(/\{(\d)\}/g, (_, index) => String(values[index]));
}
