/** Shows the progress of an export, and then its report. */

import { need } from "./ui/dom.js";
import { fieldsOf, postAndFollow, succeeded } from "./ui/http.js";
import { say } from "./ui/messages.js";
import { failure, report } from "./ui/notices.js";

/** @param {HTMLFormElement} form */
async function run(form) {
  const bar = need(form, "progress", HTMLProgressElement);
  bar.hidden = false;
  const answer = await postAndFollow(form.action, fieldsOf(form), (text) => {
    const [, done = 0, total = 1] = text.slice(-40).match(/(\d+) (\d+)\s+$/) ?? [];
    bar.value = Math.max(bar.value, Number(done) / Number(total));
  }).finally(() => {
    bar.hidden = true;
    bar.value = 0;
  });
  if (!succeeded(answer).text.trim().endsWith("done")) {
    throw new Error(say("the-export-stopped-before"));
  }
  location.reload();
}

/** @param {HTMLElement} form */
export function startExport(form) {
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const button = need(form, "button", HTMLButtonElement);
    button.disabled = true;
    await run(/** @type {HTMLFormElement} */ (form)).catch((error) => report(form, failure(error)));
    button.disabled = false;
  });
}
