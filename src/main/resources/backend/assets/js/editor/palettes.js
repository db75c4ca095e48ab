/** Going to a file by a part of its name, and searching the text of all files. */

import { all, debounce, make, need } from "../ui/dom.js";
import { get, succeeded } from "../ui/http.js";
import { say } from "../ui/messages.js";
import { failure } from "../ui/notices.js";

const MOST_FILES = 50;

/**
 * How well a path matches, with the best lowest. The letters must be there in their order.
 * @param {string} path
 * @param {string} typed
 * @returns {number}
 */
function distance(path, typed) {
  if (path.includes(typed)) {
    return path.length - path.lastIndexOf(typed);
  }
  let at = -1;
  for (const letter of typed) {
    at = path.indexOf(letter, at + 1);
    if (at < 0) {
      return Infinity;
    }
  }
  return 1000 + at;
}

/**
 * @param {string} typed
 * @returns {Node[]}
 */
function filesLike(typed) {
  const wanted = typed.toLowerCase().replaceAll(" ", "");
  const links = all(document, "#tree [data-path]")
    .map((entry) => ({ entry, rank: wanted ? distance(entry.dataset.path?.toLowerCase() ?? "", wanted) : 0 }))
    .filter(({ rank }) => rank < Infinity)
    .sort((one, other) => one.rank - other.rank)
    .slice(0, MOST_FILES)
    .map(({ entry }) => make("a", { href: need(entry, "a", HTMLAnchorElement).href }, entry.dataset.path ?? ""));
  return [
    links.length
      ? make("div", { className: "places" }, ...links)
      : make("p", { className: "hint" }, say("nothing-found")),
  ];
}

/**
 * @param {string} id
 * @param {number} delay
 * @param {(typed: string) => Promise<Node[]>} find
 */
function startPalette(id, delay, find) {
  const dialog = need(document, `#${id}`, HTMLDialogElement);
  const input = need(dialog, "input", HTMLInputElement);
  const update = async () => {
    const typed = input.value;
    const found = await find(typed).catch((error) => [failure(error)]);
    if (typed === input.value) {
      need(dialog, ".found", HTMLElement).replaceChildren(...found);
    }
  };
  input.addEventListener("input", delay ? debounce(update, delay) : update);
  input.addEventListener("focus", update);
  dialog.addEventListener("keydown", (event) => {
    const stops = all(dialog, "input, a");
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      stops[stops.indexOf(/** @type {HTMLElement} */ (event.target)) + step]?.focus();
    } else if (event.key === "Enter" && event.target === input) {
      stops[1]?.click();
    } else if (event.key === "Escape") {
      dialog.close();
    }
  });
}

/** @param {string} editorUrl */
export function startPalettes(editorUrl) {
  startPalette("quick-open", 0, async (typed) => filesLike(typed));
  startPalette("search", 200, async (query) =>
    query.trim()
      ? [...succeeded(await get(`${editorUrl}/search?${new URLSearchParams({ query })}`)).page.body.childNodes]
      : [],
  );
}
