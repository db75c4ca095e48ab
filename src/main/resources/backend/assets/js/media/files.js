/** Getting files: from the user's computer, and from the media library. */

import { showDialog } from "../ui/dialogs.js";
import { make, need, on } from "../ui/dom.js";
import { address, get, succeeded, upload } from "../ui/http.js";
import { say } from "../ui/messages.js";
import { failure, notice, report } from "../ui/notices.js";

/**
 * @param {string} path
 * @returns {boolean}
 */
export function isImage(path) {
  return /\.(a?png|avif|bmp|gif|ico|jpe?g|svg|webp)$/i.test(path);
}

/**
 * Adds a warning to a field whose image has more whole megapixels than the server will resize.
 * @param {Element} holder
 * @param {HTMLImageElement} image one that has loaded
 */
export function warnIfOverLimit(holder, image) {
  const limit = Number(document.body.dataset.megapixelLimit);
  const { naturalWidth: width, naturalHeight: height } = image;
  if (Math.floor((width * height) / 1_000_000) > limit && /\.(bmp|gif|jpe?g|png|webp)$/i.test(image.src)) {
    holder.append(notice("warning", say("image-over-limit", width, height, limit)));
  }
}

/**
 * @param {string} path in the media library
 * @returns {string}
 */
export function mediaAddress(path) {
  return address(`storage/app/media/${path.split("/").filter(Boolean).map(encodeURIComponent).join("/")}`);
}

/**
 * Opens the media library in a dialog.
 * @param {(path: string) => void} onPicked
 */
export async function pickMedia(onPicked) {
  try {
    const { page } = succeeded(await get(address("backend/media?picking=true")));
    const dialog = showDialog(need(page, "[data-library]", HTMLElement), say("choose-a-file"));
    dialog.classList.add("picker");
    /** @type {Parameters<typeof on<"click">>[2]} */
    const pick = (tile, event) => {
      event.preventDefault();
      dialog.close();
      onPicked(tile.dataset.picks ?? "");
    };
    on("click", "[data-picks]", pick, dialog);
  } catch (error) {
    report(document.body, failure(error));
  }
}

/**
 * Takes the files that are dropped on an element, or chosen with the input in it.
 * @param {HTMLElement} zone
 * @param {(files: File[]) => void} onFiles
 */
export function acceptFiles(zone, onFiles) {
  const input = need(zone, "[type=file]", HTMLInputElement);
  input.addEventListener("change", () => {
    onFiles([...(input.files ?? [])]);
    input.value = "";
  });
  zone.addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
      zone.classList.add("dropping");
    }
  });
  zone.addEventListener("dragleave", () => zone.classList.remove("dropping"));
  zone.addEventListener("drop", (event) => {
    event.preventDefault();
    zone.classList.remove("dropping");
    onFiles([...(event.dataTransfer?.files ?? [])]);
  });
}

/**
 * Uploads files one after the other, each with a line for its progress or its failure.
 * @param {File[]} files
 * @param {string} url
 * @param {Element} lines
 * @param {(path: string) => unknown} onStored
 */
export async function uploadAll(files, url, lines, onStored) {
  for (const old of lines.querySelectorAll(":scope > .notice")) {
    old.remove();
  }
  const jobs = files.map((file) => {
    const bar = make("progress", { value: 0 });
    return { file, bar, line: lines.appendChild(make("label", { className: "upload dirty" }, file.name, bar)) };
  });
  for (const { file, bar, line } of jobs) {
    try {
      await onStored(await upload(url, file, (fraction) => bar.setAttribute("value", String(fraction))));
      line.remove();
    } catch (error) {
      line.replaceWith(failure(error));
    }
  }
}
