/** Requests to the backend. They never leave the page, so that nothing typed on it can be lost. */

import { make } from "./dom.js";
import { say } from "./messages.js";

/** @typedef {{ok: boolean, redirected: boolean, url: string, text: string, page: Document}} Answer */

/** The user's session has ended. */
export class SignedOut extends Error {
  constructor() {
    super(say("you-are-signed-out"));
  }
}

/** @type {Map<string, Promise<unknown>>} */
const loading = new Map();

/**
 * @param {string} path from the site's root, without the first slash
 * @returns {string}
 */
export function address(path) {
  return (document.body.dataset.root ?? "/") + path;
}

/**
 * Loads a classic script or a style sheet, once.
 * @param {string} path
 * @returns {Promise<unknown>}
 */
export function load(path) {
  const known =
    loading.get(path) ??
    new Promise((onload, onerror) => {
      const url = address(path);
      document.head.append(
        path.endsWith(".css")
          ? make("link", { rel: "stylesheet", href: url, onload, onerror })
          : make("script", { src: url, onload, onerror }),
      );
    });
  loading.set(path, known);
  return known;
}

/**
 * @param {string} url
 * @param {RequestInit} [options]
 * @returns {Promise<Answer>}
 */
export async function get(url, options) {
  const response = await fetch(url, options).catch(() => {
    throw new Error(say("the-server-cannot-be"));
  });
  return answerOf(response.status, response.url, await response.text(), response.redirected);
}

/**
 * @param {string} url
 * @param {URLSearchParams | FormData} body
 * @returns {Promise<Answer>}
 */
export async function post(url, body) {
  return get(url, { method: "POST", body, headers: { "X-CSRF-TOKEN": await token() } });
}

/**
 * @param {HTMLFormElement} form
 * @param {HTMLElement | null} [submitter]
 * @returns {URLSearchParams}
 */
export function fieldsOf(form, submitter) {
  return new URLSearchParams([...new FormData(form, submitter)].map(([name, value]) => [name, String(value)]));
}

/**
 * @param {HTMLFormElement} form
 * @param {HTMLElement | null} submitter
 * @returns {Promise<Answer>}
 */
export async function submit(form, submitter) {
  const body = form.enctype === "multipart/form-data" ? new FormData(form, submitter) : fieldsOf(form, submitter);
  for (const value of body.values()) {
    requireWithinLimit(value);
  }
  return post(submitter?.getAttribute("formaction") ?? form.getAttribute("action") ?? "", body);
}

/**
 * @param {string} url
 * @param {File} file
 * @param {(fraction: number) => void} onProgress
 * @returns {Promise<string>} the path that the file got
 */
export async function upload(url, file, onProgress) {
  requireWithinLimit(file);
  const body = new FormData();
  body.set("file", file);
  const answer = await watched(url, body, (request) => {
    request.upload.onprogress = ({ loaded, total }) => onProgress(loaded / total);
  });
  return succeeded(answer).text;
}

/**
 * @param {string} url
 * @param {URLSearchParams} body
 * @param {(text: string) => void} onText gets all that has come so far
 * @returns {Promise<Answer>}
 */
export function postAndFollow(url, body, onText) {
  return watched(url, body, (request) => {
    request.onprogress = () => onText(request.responseText);
  });
}

/**
 * Posts with XMLHttpRequest, which unlike fetch reports the progress of an upload.
 * @param {string} url
 * @param {URLSearchParams | FormData} body
 * @param {(request: XMLHttpRequest) => void} watch
 * @returns {Promise<Answer>}
 */
async function watched(url, body, watch) {
  const request = new XMLHttpRequest();
  request.open("POST", url);
  request.setRequestHeader("X-CSRF-TOKEN", await token());
  watch(request);
  await new Promise((resolve, reject) => {
    request.onload = resolve;
    request.onerror = () => reject(new Error(say("the-server-cannot-be")));
    request.send(body);
  });
  return answerOf(request.status, request.responseURL, request.responseText, false);
}

/**
 * Throws the reason of an answer that is a refusal.
 * @param {Answer} answer
 * @returns {Answer}
 */
export function succeeded(answer) {
  if (!answer.ok) {
    throw new Error(answer.page.querySelector(".notice")?.textContent.trim());
  }
  return answer;
}

/** @param {FormDataEntryValue} value */
function requireWithinLimit(value) {
  const limit = Number(document.body.dataset.uploadLimit);
  if (value instanceof File && value.size > limit) {
    throw new Error(say("is-larger-than-the", value.name, Math.round(limit / 2 ** 20)));
  }
}

/** The token in a form is void if its user has signed in again since the page was loaded. */
async function token() {
  return succeeded(await get(address("backend/token"))).text;
}

/**
 * @param {number} status
 * @param {string} url
 * @param {string} text
 * @param {boolean} redirected
 * @returns {Answer}
 */
function answerOf(status, url, text, redirected) {
  if (url.endsWith(address("backend/sign-in"))) {
    throw new SignedOut();
  }
  const page = new DOMParser().parseFromString(text, "text/html");
  if (status >= 400 && !page.querySelector(".notice")) {
    throw new Error(page.querySelector("main p")?.textContent ?? say("the-server-answered", status));
  }
  return { ok: status < 400, redirected, url, text, page };
}
