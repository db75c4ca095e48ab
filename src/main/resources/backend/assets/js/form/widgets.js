/** The fields for colours, tags and files. */

import { acceptFiles, isImage, mediaAddress, pickMedia, uploadAll, warnIfOverLimit } from "../media/files.js";
import { all, changed, enhance, need } from "../ui/dom.js";
import { address } from "../ui/http.js";

/**
 * @param {HTMLInputElement} input
 * @param {string} value
 */
function set(input, value) {
  input.value = value;
  changed(input);
}

/**
 * Makes one more of a widget's values from its template.
 * @param {HTMLElement} widget
 * @param {string} value
 * @returns {HTMLElement}
 */
function entry(widget, value) {
  const copy = need(document.importNode(need(widget, "template", HTMLTemplateElement).content, true), "*", HTMLElement);
  need(copy, "input", HTMLInputElement).value = value;
  need(copy, "span", HTMLElement).textContent = value;
  return copy;
}

/**
 * @param {HTMLElement} holder
 * @param {string} url
 */
function showImage(holder, url) {
  const image = need(holder, "img", HTMLImageElement);
  image.hidden = !isImage(url);
  holder.querySelector(":scope > .notice")?.remove();
  if (!image.hidden) {
    image.onload = () => warnIfOverLimit(holder, image);
    image.src = url;
  }
}

enhance("[data-colour]", (widget) => {
  const picker = need(widget, "[type=color]", HTMLInputElement);
  const text = need(widget, "[name]", HTMLInputElement);
  // A canvas writes any opaque CSS colour as the six digits that the picker needs.
  const canvas = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
  const follow = () => {
    canvas.fillStyle = "#fff";
    canvas.fillStyle = text.value;
    picker.value = canvas.fillStyle.startsWith("#") ? canvas.fillStyle : picker.value;
  };
  follow();
  text.addEventListener("input", follow);
  picker.addEventListener("input", () => set(text, picker.value));
  for (const swatch of all(widget, ".swatches button")) {
    swatch.style.backgroundColor = swatch.title;
    swatch.addEventListener("click", () => set(text, swatch.title));
  }
});

enhance("[data-tags]", (widget) => {
  const input = need(widget, "[list]", HTMLInputElement);
  const separator = widget.dataset.separator === "space" ? " " : ",";
  input.addEventListener("keydown", (event) => {
    if (event.key === "Enter" || event.key === separator) {
      event.preventDefault();
      input.before(
        ...input.value
          .split(separator)
          .map((tag) => tag.trim())
          .filter(Boolean)
          .map((tag) => entry(widget, tag)),
      );
      set(input, "");
    }
  });
});

enhance("[data-finder]", (widget) => {
  const input = need(widget, "input", HTMLInputElement);
  showImage(widget, mediaAddress(input.value));
  input.addEventListener("change", () => showImage(widget, mediaAddress(input.value)));
  widget.querySelector("button")?.addEventListener("click", () =>
    pickMedia((path) => {
      set(input, `/${path}`);
      showImage(widget, mediaAddress(path));
    }),
  );
});

enhance("[data-attachment]", (attachment) => {
  const path = need(attachment, "input", HTMLInputElement).value;
  need(attachment, "span", HTMLElement).textContent = path.slice(path.indexOf("/") + 1);
  showImage(attachment, address(`storage/app/uploads/public/${path.split("/").map(encodeURIComponent).join("/")}`));
});

enhance("[data-attachments]", (widget) => {
  const several = need(widget, "[type=file]", HTMLInputElement).multiple;
  acceptFiles(widget, (files) =>
    uploadAll(
      several ? files : files.slice(0, 1),
      address(`backend/attachments?record=${!!widget.closest("[data-record]")}`),
      widget,
      (path) => {
        for (const old of several ? [] : all(widget, ".attachment")) {
          old.remove();
        }
        need(widget, ".dropzone", HTMLElement).before(entry(widget, path));
        changed(widget);
      },
    ),
  );
});
