/** Unsaved text, kept in the browser so that it outlives a crash, a closed tab or an expired sign-in. */

/** @typedef {{text: string, hash: string, base: string, pending: [string, string[][]][]}} Unsaved */

/**
 * @param {string} path
 * @returns {string}
 */
function keyOf(path) {
  return `solstice.unsaved:${document.body.dataset.user}:${location.pathname}:${path}`;
}

/**
 * @param {string} path
 * @returns {Unsaved | null}
 */
export function recall(path) {
  return JSON.parse(localStorage.getItem(keyOf(path)) ?? "null");
}

/**
 * @param {string} path
 * @param {Unsaved} unsaved
 * @returns {boolean} whether the browser had room for it
 */
export function keep(path, unsaved) {
  try {
    localStorage.setItem(keyOf(path), JSON.stringify(unsaved));
    return true;
  } catch {
    forget(path);
    return false;
  }
}

/** @param {string} path */
export function forget(path) {
  localStorage.removeItem(keyOf(path));
}
