/** The media library. On its own screen its links are ordinary ones, and as a picker it stays in its dialog. */

import { all, need, on } from "../ui/dom.js";
import { address, fieldsOf, get, succeeded } from "../ui/http.js";
import { failure, report } from "../ui/notices.js";
import { acceptFiles, uploadAll } from "./files.js";

/** @param {HTMLElement} library */
export function startLibrary(library) {
  /**
   * @param {string} url
   * @param {string} part
   */
  const take = async (url, part) => {
    const around = library.parentElement ?? library;
    need(around, part, HTMLElement).replaceWith(need(succeeded(await get(url)).page, part, HTMLElement));
    return around;
  };

  const target = address(`backend/media/upload?${new URLSearchParams({ folder: library.dataset.folder ?? "" })}`);
  acceptFiles(library, (files) =>
    uploadAll(files, target, need(library, ".uploads", HTMLElement), () =>
      take(library.dataset.address ?? "", ".contents"),
    ),
  );

  if (library.closest("dialog")) {
    /**
     * @param {Event} event
     * @param {string} url
     */
    const go = (event, url) => {
      event.preventDefault();
      take(url, "[data-library]")
        .then((dialog) => all(dialog, ".trail a").at(-1)?.focus())
        .catch((error) => report(library, failure(error)));
    };
    const search = need(library, "form", HTMLFormElement);
    on("click", "a:not([data-picks])", (link, event) => go(event, link.getAttribute("href") ?? ""), library);
    search.addEventListener("submit", (event) => go(event, `${search.action}?${fieldsOf(search)}`));
  }
}
