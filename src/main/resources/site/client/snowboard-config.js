/** `Snowboard.dataConfig()`, which reads a plugin's settings from an element's data attributes. */

import { parseLoose } from "./loose-json.js";

/** @type {Map<string, unknown>} */
const SETTING_WORDS = new Map(Object.entries({ "": true, true: true, yes: true, false: false, no: false }));

/**
 * @param {{defaults?: () => object, acceptAllDataConfigs?: boolean}} plugin whose defaults say which attributes count
 * @param {HTMLElement} element
 * @param {Record<string, unknown>} [overrides]
 */
export function dataConfig(plugin, element, overrides) {
  const lasting = { ...overrides };
  /** @type {Record<string, unknown>} */
  let settings = {};
  const refresh = () => {
    const defaults = plugin.defaults?.() ?? {};
    const written = Object.entries(element.dataset)
      .filter(([name]) => plugin.acceptAllDataConfigs || Object.hasOwn(defaults, name))
      .map(([name, text]) => [name, settingOf(text ?? "")]);
    settings = { ...defaults, ...Object.fromEntries(written), ...lasting };
  };
  refresh();
  return {
    refresh,
    get: (/** @type {string | undefined} */ name) => (name === undefined ? settings : settings[name]),
    /**
     * @param {string} name
     * @param {unknown} value
     * @param {boolean} [persist] whether it outlasts a refresh
     */
    set(name, value, persist) {
      settings[name] = value;
      if (persist) {
        lasting[name] = value;
        element.dataset[name] = String(value);
      }
    },
  };
}

/**
 * @param {string} text
 * @returns {unknown}
 */
function settingOf(text) {
  if (text === "undefined") {
    return undefined;
  }
  if (/^[-+]?\d+(\.\d+)?$/.test(text)) {
    return Number(text);
  }
  try {
    return text.startsWith("base64:")
      ? settingOf(atob(text.slice("base64:".length)))
      : (SETTING_WORDS.get(text.toLowerCase()) ?? (/^(null$|[[{"'])/.test(text) ? parseLoose(text) : text));
  } catch {
    return text;
  }
}
