/** The fields for code, Markdown and rich text. Each writes to its textarea only when its user changes something. */

import { isImage, mediaAddress, pickMedia } from "../media/files.js";
import { editorFor, sessionFor } from "../ui/ace.js";
import { all, changed, enhance, make, need, on } from "../ui/dom.js";
import { address, load, post, succeeded } from "../ui/http.js";
import { say } from "../ui/messages.js";
import { failure, report } from "../ui/notices.js";
import { editSnippet } from "./snippets.js";

/**
 * @param {HTMLTextAreaElement} textarea
 * @param {string} language
 * @returns {Promise<import("ace-builds").Editor>}
 */
async function startCode(textarea, language) {
  const editor = await editorFor(textarea);
  editor.setSession(sessionFor(textarea.value, language));
  editor.on("change", () => {
    textarea.value = editor.getValue();
    changed(textarea);
  });
  textarea.addEventListener("input", () => textarea.value !== editor.getValue() && editor.setValue(textarea.value, -1));
  return editor;
}

enhance("[data-code]", (widget) => {
  const textarea = need(widget, "textarea", HTMLTextAreaElement);
  return startCode(textarea, textarea.dataset.language ?? "php");
});

enhance("[data-markdown]", async (widget) => {
  const textarea = need(widget, "textarea", HTMLTextAreaElement);
  const editor = await startCode(textarea, "markdown");
  const preview = need(widget, "iframe", HTMLIFrameElement);
  const toggle = need(widget, "[data-previews]", HTMLElement);
  editor.renderer.setShowGutter(false);
  toggle.addEventListener("click", async () => {
    try {
      const html = succeeded(
        await post(address("backend/markdown"), new URLSearchParams({ text: textarea.value })),
      ).text;
      preview.srcdoc = `<style>body { font: 0.9rem/1.5 system-ui } img { max-width: 100% }</style>${html}`;
      preview.hidden = !preview.hidden;
      editor.container.hidden = !preview.hidden;
      toggle.ariaPressed = String(!preview.hidden);
    } catch (error) {
      report(widget, failure(error));
    }
  });
  widget
    .querySelector("[data-inserts-media]")
    ?.addEventListener("click", () => pickMedia((path) => editor.insert(markdownFor(path))));
});

/**
 * @param {string} path in the media library
 * @returns {string}
 */
export function markdownFor(path) {
  return `${isImage(path) ? "!" : ""}[${path.split("/").at(-1)?.replace(/[[\]]/g, "")}](<${mediaAddress(path)}>)`;
}

enhance("[data-rich]", async (widget) => {
  const textarea = need(widget, "textarea", HTMLTextAreaElement);
  await Promise.all([
    load("modules/backend/assets/js/vendor/jquery.min.js"),
    load("backend/assets/summernote/summernote-lite.min.css"),
  ]);
  await load("backend/assets/summernote/summernote-lite.min.js");
  const rich = window.jQuery(widget.appendChild(make("div")));
  textarea.hidden = true;
  let shown = textarea.value;
  /** @param {string} html */
  const take = (html) => {
    if (html !== shown) {
      shown = html;
      textarea.value = html === "<p><br></p>" ? "" : html;
      changed(textarea);
    }
  };
  /** @param {string} path */
  const insert = (path) => {
    const url = mediaAddress(path);
    rich.summernote(
      "insertNode",
      isImage(path) ? make("img", { src: url, alt: "" }) : make("a", { href: url }, path.split("/").at(-1) ?? ""),
    );
  };
  const media = () =>
    window.jQuery.summernote.ui
      .button({
        contents: '<i class="note-icon-picture"></i>',
        tooltip: say("insert-media"),
        container: widget,
        click: () => pickMedia(insert),
      })
      .render();
  /** @type {import("./snippets.js").Snippet[]} */
  const snippets = JSON.parse(widget.dataset.snippets || "[]");
  /** @param {HTMLElement} figure */
  const edit = (figure) => {
    rich.summernote("saveRange");
    editSnippet(snippets, figure, (keep) => {
      if (!keep) {
        figure.remove();
      } else if (!figure.isConnected) {
        rich.summernote("restoreRange");
        rich.summernote("insertNode", figure);
      }
      take(editable.innerHTML);
    });
  };
  const snippet = () =>
    window.jQuery.summernote.ui
      .button({ contents: say("snippet"), container: widget, click: () => edit(make("figure", {}, "\u00a0")) })
      .render();
  on("click", "figure[data-snippet]", (figure) => snippets.length > 0 && edit(figure), widget);
  rich.summernote({
    minHeight: 140,
    tabDisable: true,
    disableDragAndDrop: true,
    disableResizeEditor: true,
    styleTags: ["p", "h2", "h3", "h4", "blockquote", "pre"],
    toolbar: [
      [
        "text",
        [
          "style",
          "bold",
          "italic",
          "ul",
          "ol",
          "link",
          ...(widget.dataset.withMedia === "true" ? ["media"] : []),
          ...(snippets.length > 0 ? ["snippet"] : []),
          "clear",
          "codeview",
        ],
      ],
    ],
    buttons: { media, snippet },
  });
  const editable = need(widget, ".note-editable", HTMLElement);
  const show = () => {
    // Unlike jQuery's html(), this runs no script.
    editable.innerHTML = textarea.value || "<p><br></p>";
    shown = editable.innerHTML;
  };
  show();
  rich.summernote("commit");
  for (const input of all(widget, ".note-editable, .note-codable")) {
    input.ariaLabel = textarea.labels[0]?.textContent;
  }
  rich.on("summernote.change summernote.change.codeview", (/** @type {unknown} */ _, /** @type {string} */ html) =>
    take(html),
  );
  editable.addEventListener("input", () => take(editable.innerHTML));
  textarea.addEventListener("input", () => textarea.value === "" && shown !== "<p><br></p>" && show());
  if (textarea.matches(":disabled")) {
    rich.summernote("disable");
  }
});
