/** What fields do to each other: `trigger`, `preset` and `dependsOn`. Loading this starts the widgets too. */

import "./editors.js";
import "./repeater.js";
import "./widgets.js";
import { all, changed, debounce, enhance, need, on } from "../ui/dom.js";
import { fieldsOf, post, succeeded } from "../ui/http.js";
import { failure, report } from "../ui/notices.js";

/**
 * @typedef {{field: string, action: string, condition: string}} Trigger
 * @typedef {{field: string, type?: string}} Preset
 * @typedef {{trigger?: Trigger, preset?: Preset, dependsOn?: string[]}} Behaviour
 */

/**
 * Asks the server how the fields are with the values that the form now has.
 * @param {HTMLFormElement} form
 * @param {Record<string, string>} more
 * @returns {Promise<Document>}
 */
export async function refresh(form, more = {}) {
  const body = new URLSearchParams([...fieldsOf(form), ...Object.entries({ refresh: "yes", ...more })]);
  return succeeded(await post(form.getAttribute("action") ?? "", body)).page;
}

/**
 * Replaces the controls in a part of a form with those of a refresh.
 * @param {Element} part
 * @param {Document} page
 */
export function takeControls(part, page) {
  for (const control of all(part, ".control")) {
    const fresh = page.getElementById(control.id);
    if (fresh && control.isConnected) {
      control.replaceWith(fresh);
    }
  }
}

/**
 * The values that a field has, without the empty ones.
 * @param {HTMLFormElement} form
 * @param {string} name
 * @returns {string[]}
 */
function valuesOf(form, name) {
  const inputs = /** @type {HTMLInputElement[]} */ ([...form.elements]).filter(
    (input) => !["checkbox", "radio"].includes(input.type) || input.checked,
  );
  const several = inputs.filter((input) => input.name === `${name}[]`);
  return (several.length ? several : inputs.filter((input) => input.name === name).slice(-1))
    .map((input) => input.value)
    .filter(Boolean);
}

/**
 * @param {string} condition
 * @param {string[]} values
 * @returns {boolean}
 */
function holds(condition, values) {
  if (!condition.startsWith("value")) {
    return (condition === "checked") === values.some((value) => value !== "0");
  }
  return [...condition.matchAll(/\[([^[\]]*)]/g)].some(([, wanted]) => {
    const pattern = new RegExp(
      `^${wanted.replace(/[^\w*]/g, "\\$&").replaceAll("*", wanted === "*" ? ".+" : ".*")}$`,
      "s",
    );
    return (values.length ? values : [""]).some((value) => pattern.test(value));
  });
}

/**
 * @param {HTMLElement} field
 * @param {Trigger} trigger
 * @param {string[]} values
 * @param {boolean} byUser
 */
function pull(field, { action, condition }, values, byUser) {
  const met = holds(condition ?? "", values);
  const control = need(field, ".control", HTMLFieldSetElement);
  for (const step of (action ?? "").split("|")) {
    if (step === "show" || step === "hide") {
      field.hidden = met === (step === "hide");
    } else if ((step === "enable" || step === "disable") && !control.dataset.locked) {
      control.disabled = met === (step === "disable");
    } else if (step === "empty" && met && byUser) {
      empty(control);
    }
  }
}

/** @param {HTMLElement} control */
function empty(control) {
  for (const part of all(control, ".item, .tag, .attachment")) {
    part.remove();
  }
  for (const input of /** @type {HTMLInputElement[]} */ (all(control, "[name]:not([type=hidden])"))) {
    Object.assign(input, ["checkbox", "radio"].includes(input.type) ? { checked: false } : { value: "" });
    changed(input);
  }
}

/**
 * @param {string} text
 * @param {string} type
 * @returns {string}
 */
function converted(text, type = "slug") {
  const words =
    text
      .normalize("NFKD")
      // In other scripts a mark is a vowel, or makes another letter.
      .replace(/(?<=[\p{sc=Latin}\p{sc=Greek}\p{sc=Arabic}\p{sc=Hebrew}])\p{M}+|['’]/gu, "")
      .normalize("NFC")
      .toLowerCase()
      .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? [];
  const camel = words.map((word, index) => (index ? word[0].toUpperCase() + word.slice(1) : word)).join("");
  return { exact: text, camel, url: words.length ? `/${words.join("-")}` : "" }[type] ?? words.join("-");
}

enhance("[data-behaviour]", (field) => {
  const form = field.closest("form");
  /** @type {Behaviour} */
  const { trigger, preset, dependsOn = [] } = JSON.parse(field.dataset.behaviour ?? "");
  if (!form) {
    return;
  }
  /**
   * @param {string} name
   * @param {(values: string[]) => void} action runs when the values of the field with that name change
   */
  const watch = (name, action) => {
    let last = String(valuesOf(form, name));
    form.addEventListener("input", () => {
      const values = valuesOf(form, name);
      if (field.isConnected && String(values) !== last) {
        last = String(values);
        action(values);
      }
    });
  };

  if (trigger) {
    pull(field, trigger, valuesOf(form, trigger.field), false);
    watch(trigger.field, (values) => pull(field, trigger, values, true));
  }
  if (preset) {
    // It follows its source until someone types a value of their own.
    let offered = "";
    watch(preset.field, ([source = ""]) => {
      const input = /** @type {HTMLInputElement | null} */ (field.querySelector("[name]"));
      if (input && (input.value === offered || input.value === "")) {
        offered = converted(source, preset.type);
        input.value = offered;
        changed(input);
      }
    });
  }
  const redraw = async () => {
    takeControls(field, await refresh(form));
    changed(field);
  };
  for (const master of dependsOn) {
    watch(
      master,
      debounce(() => redraw().catch((error) => report(form, failure(error))), 150),
    );
  }
});

on("click", "[data-removes]", (button) => {
  const field = button.closest(".field");
  button.closest(button.dataset.removes ?? "")?.remove();
  if (field) {
    changed(need(field, ".control > *", HTMLElement));
    all(field, "button, input:not([type=hidden])").at(-1)?.focus();
  }
});
