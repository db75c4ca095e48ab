/** Posts forms in the background, so that a refusal leaves them as they were typed. */

import { all, need, on } from "./dom.js";
import { fieldsOf, submit } from "./http.js";
import { carry, failure, report } from "./notices.js";
import { reveal } from "./tabs.js";

/**
 * @param {HTMLFormElement} form
 * @param {HTMLElement | null} submitter
 */
async function send(form, submitter) {
  const sent = String(fieldsOf(form));
  const { ok, redirected, url, page } = await submit(form, submitter);
  if (!ok) {
    showErrors(form, page);
    report(form, page.querySelector(".notice") ?? failure(url));
  } else if (redirected) {
    // What was typed while the form was on its way is not saved, so leaving still asks first.
    if (String(fieldsOf(form)) === sent) {
      form.classList.remove("dirty");
    }
    form.dispatchEvent(new Event("sent", { bubbles: true }));
    carry(page);
    location.assign(url);
  } else {
    form.closest("dialog")?.close();
    need(document, "main", HTMLElement).replaceWith(need(page, "main", HTMLElement));
    all(document, "main [autofocus]")[0]?.focus();
  }
}

/**
 * @param {HTMLFormElement} form
 * @param {Document} page
 */
function showErrors(form, page) {
  for (const slot of all(form, ".field-error")) {
    slot.textContent = page.getElementById(slot.id)?.textContent ?? "";
    document
      .getElementById(slot.id.replace(/--error$/, ""))
      ?.setAttribute("aria-invalid", String(slot.textContent !== ""));
  }
  const first = form.querySelector(".field-error:not(:empty)")?.parentElement;
  if (first) {
    reveal(first);
    all(first, "[aria-invalid=true]")[0]?.focus();
  }
}

on("submit", "form[method=post]:not([data-native])", async (form, event) => {
  if (event.defaultPrevented || !(form instanceof HTMLFormElement)) {
    return;
  }
  event.preventDefault();
  if (form.ariaBusy !== "true") {
    form.ariaBusy = "true";
    await send(form, event.submitter).catch((error) => report(form, failure(error)));
    form.ariaBusy = "false";
  }
});

on("input", "form[data-guarded]", (form) => form.classList.add("dirty"));

window.addEventListener("beforeunload", (event) => {
  if (document.querySelector(".dirty")) {
    event.preventDefault();
  }
});
