/** Tabs, by pointer and by arrow keys. */

import { all, enhance, on } from "./dom.js";

/** @param {Element} chosen */
function select(chosen) {
  for (const tab of all(chosen.parentElement ?? chosen, ":scope > [role=tab]")) {
    tab.ariaSelected = String(tab === chosen);
    tab.tabIndex = tab === chosen ? 0 : -1;
    document.getElementById(tab.getAttribute("aria-controls") ?? "")?.toggleAttribute("hidden", tab !== chosen);
  }
}

/**
 * Opens the tabs and folds that an element is in, and scrolls to it.
 * @param {Element} element
 */
export function reveal(element) {
  for (let around = element.parentElement; around; around = around.parentElement) {
    if (around instanceof HTMLDetailsElement) {
      around.open = true;
    } else if (around.role === "tabpanel") {
      select(document.getElementById(around.getAttribute("aria-labelledby") ?? "") ?? around);
    }
  }
  element.scrollIntoView({ block: "nearest" });
}

enhance("[role=tab][aria-selected=true]", select);
on("click", "[role=tab]", select);
on("keydown", "[role=tab]", (tab, event) => {
  const tabs = all(tab.parentElement ?? tab, ":scope > [role=tab]");
  const at = tabs.indexOf(tab);
  const index = { ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length, Home: 0, End: -1 }[event.key];
  const next = index === undefined ? undefined : tabs.at(index);
  if (next) {
    event.preventDefault();
    select(next);
    next.focus();
  }
});
