/** The editor screen. Listeners are on the document, because the server's answers replace parts of the page. */

import { markdownFor } from "../form/editors.js";
import { mediaAddress, pickMedia } from "../media/files.js";
import { need, on } from "../ui/dom.js";
import { Frame } from "../ui/frame.js";
import { failure, report } from "../ui/notices.js";
import { startCompletion } from "./completion.js";
import { OpenFile } from "./open-file.js";
import { startPalettes } from "./palettes.js";
import { isOpen, startPanes } from "./panes.js";

/** @param {HTMLElement} screen */
export async function startEditor(screen) {
  const url = screen.dataset.address ?? "";
  const source = document.forms.namedItem("source");
  const preview = () => (isOpen("preview") ? Frame.of(need(screen, "[data-frame]", HTMLElement)) : null);
  const file = source && new OpenFile(source, preview);

  startPanes((pane) => pane === "preview" && file?.inspect());
  startPalettes(url);
  document.querySelector("#tree [aria-current]")?.scrollIntoView({ block: "center" });
  listenForShortcuts(source);
  if (file && source) {
    await edit(file, source, url);
  }
  screen.dataset.ready = "";
}

/** @param {HTMLFormElement | null} source */
function listenForShortcuts(source) {
  /** @param {string} id */
  const open = (id) => () =>
    document.querySelector("dialog[open]") ?? need(document, id, HTMLDialogElement).showModal();
  /** @type {Record<string, () => unknown>} */
  const shortcuts = {
    s: () => source?.querySelector("#text:not([readonly])") && source.requestSubmit(),
    p: open("#quick-open"),
    "shift+f": open("#search"),
  };
  /** @param {KeyboardEvent} event */
  const act = (event) => {
    const action =
      (event.ctrlKey || event.metaKey) && shortcuts[(event.shiftKey ? "shift+" : "") + event.key.toLowerCase()];
    if (action) {
      event.preventDefault();
      event.stopPropagation();
      action();
    }
  };
  document.addEventListener("keydown", act, { capture: true });
}

/**
 * @param {OpenFile} file
 * @param {HTMLFormElement} source
 * @param {string} url
 */
async function edit(file, source, url) {
  source.addEventListener("submit", (event) => {
    event.preventDefault();
    file.save(event.submitter);
  });
  /** @type {Parameters<typeof on<"submit">>[2]} */
  const rename = (form, event) => {
    event.preventDefault();
    file.rename(/** @type {HTMLFormElement} */ (form), (error) => report(form, failure(error)));
  };
  // On the body, which hears of it before the document would send the form as any other.
  on("submit", "#rename form", rename, document.body);
  document.addEventListener(
    "sent",
    ({ target }) => target instanceof Element && target.closest("#delete") && file.discard(),
  );

  const views = await file.start();
  const textarea = need(source, "#text", HTMLTextAreaElement);
  on("click", "[data-recovers]", (button) => file.recover(button.dataset.recovers === "yes"));
  on("click", "#findings [data-line]", (finding) => views.goTo(Number(finding.dataset.line)));
  on("click", ".views [data-inserts-media]", () =>
    pickMedia((path) => {
      const twig = `{{ '${path.replaceAll("'", "\\'")}'|media }}`;
      views.editor.insert({ twig, markdown: markdownFor(path) }[textarea.dataset.syntax ?? ""] ?? mediaAddress(path));
      views.editor.focus();
    }),
  );

  const line = Number(new URLSearchParams(location.search).get("line"));
  if (line) {
    views.goTo(line);
  }
  if (isOpen("preview")) {
    file.inspect();
  }
  if (textarea.dataset.syntax === "twig") {
    await startCompletion(views.editor, textarea, `${url}/vocabulary`);
  }
}
