/** A list of items that can be added to and put in order. An item keeps the key that it came with, wherever it goes. */

import { all, changed, enhance, need } from "../ui/dom.js";
import { failure, report } from "../ui/notices.js";
import { sortable } from "../ui/sortable.js";
import { refresh } from "./form.js";

let added = 0;

/** @param {HTMLElement} repeater */
async function start(repeater) {
  const list = need(repeater, "ol", HTMLOListElement);
  const buttons = all(repeater, ":scope > .actions > [data-adds]");
  const palette = all(repeater, ":scope > .offers");
  const describe = () => {
    for (const button of [...buttons, ...palette]) {
      button.hidden = list.children.length >= (Number(repeater.dataset.most) || Infinity);
    }
    for (const item of all(list, ":scope > .item")) {
      need(item, "summary span", HTMLElement).textContent = titleOf(item, repeater.dataset.titleFrom);
    }
  };
  describe();
  repeater.addEventListener("input", describe);

  for (const button of buttons) {
    button.addEventListener("click", () => {
      list.insertAdjacentHTML(
        "beforeend",
        (button.nextElementSibling?.innerHTML ?? "").replaceAll(repeater.dataset.placeholder ?? "", `new${added++}`),
      );
      all(list, ":scope > .item:last-child .control [name]:not([type=hidden])")[0]?.focus();
      changed(list);
    });
  }

  // What a palette offers may hold the same palette again, so its items are drawn by the server as they are chosen.
  for (const button of palette.flatMap((each) => all(each, "[data-fetches]"))) {
    button.addEventListener("click", async () => {
      const { form, name } = need(repeater, "input", HTMLInputElement);
      const key = `${name}[new${added++}]`;
      try {
        const page = form && (await refresh(form, { [`${key}[_group]`]: button.dataset.fetches ?? "" }));
        const item = need(page ?? list, `[data-item="${CSS.escape(key)}"]`, HTMLElement);
        need(item, "details", HTMLDetailsElement).open = true;
        list.append(item);
        palette[0].removeAttribute("open");
        all(item, ".control [name]:not([type=hidden])")[0]?.focus();
        changed(list);
      } catch (error) {
        report(repeater, failure(error));
      }
    });
  }
  await sortable(list, () => changed(list));
}

/**
 * @param {HTMLElement} item
 * @param {string} [titleFrom] the field that names it. Without one, its first text does.
 * @returns {string}
 */
function titleOf(item, titleFrom) {
  const input = item.querySelector(
    titleFrom ? `[name="${CSS.escape(`${item.dataset.item}[${titleFrom}]`)}"]` : "[data-widget=text] input",
  );
  if (input instanceof HTMLSelectElement) {
    return input.selectedOptions[0]?.text ?? "";
  }
  return input instanceof HTMLInputElement ? input.value : "";
}

enhance("[data-repeater]", start);
