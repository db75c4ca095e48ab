import { all, debounce, need, queue } from "../ui/dom.js";
import { post, submit, succeeded } from "../ui/http.js";
import { say } from "../ui/messages.js";
import { failure, notice } from "../ui/notices.js";
import { Inspector } from "./inspector.js";
import { forget, keep, recall } from "./recovery.js";
import { Views } from "./views.js";

/** @typedef {import("../ui/http.js").Answer} Answer */

/** The file being edited. The server redraws everything around its text; the text itself only its user changes. */
export class OpenFile {
  #form;
  #textarea;
  #preview;
  /** The text that the server is known to have. */
  #saved;
  /** What an earlier visit left unsaved, until the user has said what to do with it. */
  #offered;
  #inspector = new Inspector(() => this.#changed());
  #inspectSoon = debounce(() => this.inspect(), 350);
  /** Requests go one after the other, since each needs the text or the hash that the one before it brought back. */
  #inTurn = queue((error) => this.#tell(failure(error)));
  /** @type {Views | undefined} */
  views;

  /**
   * @param {HTMLFormElement} form
   * @param {() => import("../ui/frame.js").Frame | null} preview gives the preview while it is open
   */
  constructor(form, preview) {
    this.#form = form;
    this.#preview = preview;
    this.#textarea = need(form, "textarea", HTMLTextAreaElement);
    // A browser may have refilled the textarea after a reload, without the hash that belongs to that text.
    this.#textarea.value = this.#textarea.defaultValue;
    this.#saved = this.#textarea.value;
    const left = recall(this.path);
    this.#offered = left && (left.text !== this.#saved || left.pending.length) ? left : null;
    need(document, "#recovery", HTMLElement).hidden = !this.#offered;
  }

  async start() {
    this.views = await Views.start(this.#textarea, () => this.#changed());
    return this.views;
  }

  get path() {
    return this.#field("file").value;
  }

  /** @param {boolean} wanted */
  recover(wanted) {
    const left = this.#offered;
    this.#offered = null;
    need(document, "#recovery", HTMLElement).hidden = true;
    if (wanted && left) {
      // With the version that it started from, a save notices what others have changed since.
      this.#field("hash").value = left.hash;
      this.#field("base").value = left.base;
      this.#inspector.pending = new Map(left.pending);
      this.views?.replaceText(left.text);
    }
    this.#showState();
  }

  /** Gives up the unsaved text. */
  discard() {
    this.#saved = this.#textarea.value;
    this.#inspector.pending.clear();
    this.#showState();
  }

  inspect() {
    this.#inTurn(() => this.#inspect());
  }

  /** @param {HTMLElement | null} submitter */
  save(submitter) {
    this.#inTurn(async () => {
      if (this.#inspector.pending.size) {
        await this.#inspect();
      }
      const sent = this.#textarea.value;
      const answer = await submit(this.#form, submitter?.isConnected ? submitter : null);
      const stored = textOf(answer.page);
      // If more has been typed during a merge, that stays, and the next save merges again.
      const merged = answer.ok && submitter?.getAttribute("name") === "merge" && this.#textarea.value === sent;
      if (merged) {
        this.views?.replaceText(stored);
      }
      this.#take(answer, merged ? stored : sent);
    });
  }

  /**
   * @param {HTMLFormElement} form
   * @param {(error: unknown) => void} onRefusal
   */
  rename(form, onRefusal) {
    this.#inTurn(() =>
      submit(form, null)
        .then((answer) => {
          succeeded(answer);
          forget(this.path);
          this.#take(answer, this.#saved);
        })
        .catch(onRefusal),
    );
  }

  async #inspect() {
    const sent = new Map(this.#inspector.pending);
    const fields = [
      ["file", this.path],
      ["text", this.#textarea.value],
      ["previewed", String(this.#preview() !== null)],
      ...[...sent.values()].flat(),
    ];
    const answer = await post(`${this.#form.action}/inspect`, new URLSearchParams(fields));
    this.#inspector.settle(sent);
    const { page } = succeeded(answer);
    if (sent.size) {
      this.views?.replaceSettings(need(page, "#settings-text", HTMLInputElement).value);
    }
    this.#inspector.redraw(page, sent);
    need(document, "#findings", HTMLElement).replaceWith(need(page, "#findings", HTMLElement));
    this.#tell(page.querySelector("#remark .notice"));
    this.#showState();
    this.views?.markFindings();
    this.#preview()?.reload();
  }

  /**
   * Takes over the server's answer to a save or a rename.
   * @param {Answer} answer
   * @param {string} sent the text that the server has if it went well
   */
  #take({ ok, url, page }, sent) {
    if (!page.getElementById("feedback")) {
      throw new Error(page.querySelector(".notice")?.textContent);
    }
    if (ok) {
      this.#saved = sent;
      history.replaceState(null, "", url);
      document.title = page.title;
    }
    // Someone changed the file between the save and this answer. With the old hash, the next save will say so.
    if (ok && textOf(page) !== sent) {
      for (const name of ["hash", "base"]) {
        page.querySelector(`#version [name=${name}]`)?.replaceWith(this.#field(name).cloneNode());
      }
    }
    for (const region of all(document, "[data-region]")) {
      region.replaceWith(page.getElementById(region.id) ?? region);
    }
    this.#showState();
    this.views?.markFindings();
  }

  #changed() {
    this.#showState();
    this.#inspectSoon();
  }

  #showState() {
    const text = this.#textarea.value;
    const pending = [...this.#inspector.pending];
    const dirty = text !== this.#saved || pending.length > 0;
    document.body.classList.toggle("dirty", dirty);
    if (!dirty && !this.#offered) {
      forget(this.path);
    } else if (
      dirty &&
      !keep(this.path, { text, pending, hash: this.#field("hash").value, base: this.#field("base").value })
    ) {
      this.#tell(notice("warning", say("the-browser-has-no")));
    }
  }

  /** @param {Element | null} message replaces the one that the script showed last */
  #tell(message) {
    document.querySelector("#feedback .passing")?.remove();
    message?.classList.add("passing");
    document.getElementById("feedback")?.prepend(message ?? "");
  }

  /** @param {string} name */
  #field(name) {
    return need(this.#form, `#version [name=${name}]`, HTMLInputElement);
  }
}

/** @param {Document} page */
function textOf(page) {
  return /** @type {HTMLTextAreaElement | null} */ (page.getElementById("text"))?.value ?? "";
}
