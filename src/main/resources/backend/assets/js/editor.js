/** The editor screen. Listeners are on the document, because the server's answers replace parts of the page. */

import { startFileTree } from "./file-tree.js";
import { submit } from "./forms.js";
import { carry, failure, notice, showCarried } from "./notices.js";
import { OpenFile } from "./open-file.js";

const source = document.forms.namedItem("source");
const textarea = source?.querySelector("textarea");
const file = textarea ? new OpenFile(textarea) : null;
const feedback = () => /** @type {HTMLElement} */ (document.getElementById("feedback"));

/** Requests go one after the other, since each save needs the hash that the one before it brought back. */
let queue = Promise.resolve();

/**
 * @param {HTMLFormElement} form
 * @param {HTMLElement | null} submitter
 */
async function save(form, submitter) {
  const sent = file?.text;
  try {
    const answer = await submit(form, submitter?.isConnected ? submitter : null);
    if (answer.ok && submitter?.getAttribute("name") === "merge") {
      file?.takeMerged(answer, sent);
    } else {
      file?.update(answer, sent);
    }
  } catch (error) {
    feedback().replaceChildren(failure(error));
  }
}

/** @param {HTMLFormElement} form */
async function sendDialog(form) {
  form.querySelector(".notice")?.remove();
  try {
    const answer = await submit(form, null);
    const message = answer.page.querySelector(".notice")?.textContent ?? "";
    if (!answer.ok) {
      form.lastElementChild?.before(notice("error", message));
    } else if (form.hasAttribute("data-keeps-text")) {
      file?.update(answer);
    } else {
      if (form.hasAttribute("data-discards-text")) {
        file?.discard();
      }
      form.closest("dialog")?.close();
      carry(message);
      location.assign(answer.url);
    }
  } catch (error) {
    form.lastElementChild?.before(failure(error));
  }
}

document.addEventListener("submit", (event) => {
  const form = /** @type {HTMLFormElement} */ (event.target);
  if (form === source || form.closest("dialog")) {
    event.preventDefault();
    queue = queue.then(() => (form === source ? save(form, event.submitter) : sendDialog(form)));
  }
});

document.addEventListener("click", (event) => {
  const button = /** @type {Element} */ (event.target).closest("button");
  const dialog = document.getElementById(button?.dataset.opens ?? "");
  if (dialog instanceof HTMLDialogElement) {
    dialog.showModal();
  } else if (button?.hasAttribute("data-closes")) {
    button.closest("dialog")?.close();
  } else if (button?.dataset.line) {
    file?.goTo(Number(button.dataset.line));
  }
});

document.addEventListener("keydown", (event) => {
  if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "s" && source && !textarea?.readOnly) {
    event.preventDefault();
    source.requestSubmit();
  }
});

window.addEventListener("beforeunload", (event) => {
  if (file?.isDirty) {
    event.preventDefault();
  }
});

startFileTree();
showCarried(feedback());
