/** Sends forms without leaving the page, so that nothing typed on it can be lost. */

/** @typedef {{ok: boolean, url: string, page: Document}} Answer */

/** The request did not get as far as an answer from the editor. */
export class NotSent extends Error {
  /**
   * @param {string} message
   * @param {boolean} signedOut
   */
  constructor(message, signedOut = false) {
    super(message);
    this.signedOut = signedOut;
  }
}

/**
 * @param {HTMLFormElement} form
 * @param {HTMLElement | null} submitter
 * @returns {Promise<Answer>}
 */
export async function submit(form, submitter) {
  const body = new URLSearchParams();
  for (const [name, value] of new FormData(form, submitter)) {
    body.append(name, String(value));
  }
  // The token in the form is void if its user has signed in again since the page was loaded.
  const token = await request(document.body.dataset.tokenUrl ?? "");
  body.set("_csrf", token.ok ? await token.text() : "");
  const response = await request(submitter?.getAttribute("formaction") ?? form.action, { method: "POST", body });
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  if (!response.ok && !page.querySelector(".notice")) {
    throw new NotSent(page.querySelector("main p")?.textContent ?? `The server answered ${response.status}.`);
  }
  return { ok: response.ok, url: response.url, page };
}

/**
 * @param {string} url
 * @param {RequestInit} [options]
 * @returns {Promise<Response>}
 */
async function request(url, options) {
  const response = await fetch(url, options).catch(() => {
    throw new NotSent("The server cannot be reached.");
  });
  if (new URL(response.url).pathname === document.body.dataset.signInUrl) {
    throw new NotSent("You are signed out.", true);
  }
  return response;
}
