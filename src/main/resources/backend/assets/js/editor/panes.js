/** Shows and hides the panes around the text. On a narrow screen each covers the text, so none starts open. */

import { all, enhance, on } from "../ui/dom.js";

const NAMES = ["files", "inspector", "preview"];
const narrow = matchMedia("(width < 60rem)");

/**
 * @param {string} name
 * @returns {boolean}
 */
export function isOpen(name) {
  return document.getElementById(name)?.hidden === false;
}

/**
 * @param {string} name
 * @param {boolean} open
 */
function set(name, open) {
  document.getElementById(name)?.toggleAttribute("hidden", !open);
  for (const button of all(document, `[data-pane=${name}]`)) {
    button.ariaPressed = String(open);
  }
}

/** @param {(name: string) => void} onOpen */
export function startPanes(onOpen) {
  const hasFile = document.getElementById("toolbar") !== null;
  for (const name of NAMES) {
    const wanted = (localStorage.getItem(`solstice.pane.${name}`) ?? String(name !== "preview")) === "true";
    set(name, hasFile ? wanted && !narrow.matches : true);
  }
  enhance("[data-pane]", ({ dataset: { pane = "" } }) => set(pane, isOpen(pane)));
  on("click", "[data-pane]", ({ dataset: { pane = "" } }) => {
    const open = !isOpen(pane);
    // The settings and the preview share one place, unless there is room for both.
    const rivals = narrow.matches ? NAMES : innerWidth < 1700 && pane !== "files" ? ["inspector", "preview"] : [];
    for (const name of [...(open ? rivals : []), pane]) {
      set(name, open && name === pane);
      if (!narrow.matches) {
        localStorage.setItem(`solstice.pane.${name}`, String(isOpen(name)));
      }
    }
    if (open) {
      onOpen(pane);
    }
  });
}
