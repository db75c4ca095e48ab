/** What a request sends, and the fields that the answer can be about. */

import { parseObject } from "./loose-json.js";

/**
 * The form's fields, the element's own value, each `data-request-data` around the element, then the option's.
 * @param {import("./exchange.js").Call} call
 * @returns {FormData | URLSearchParams}
 */
export function bodyOf({ element, form, options }) {
  const body = new FormData(form ?? undefined, options.submitter?.form === form ? options.submitter : null);
  const own = /** @type {HTMLInputElement | null} */ (element?.matches("[name]:not(form)") ? element : null);
  if (own && !body.has(own.name)) {
    const chosen =
      own instanceof HTMLSelectElement ? [...own.selectedOptions].map((option) => option.value) : own.files;
    for (const value of chosen ?? (/^(checkbox|radio)$/.test(own.type) && !own.checked ? [] : [own.value ?? ""])) {
      body.append(own.name, value);
    }
  }

  let data = typeof options.data === "string" ? Object.fromEntries(new URLSearchParams(options.data)) : options.data;
  for (let holder = element; holder; holder = holder.parentElement) {
    data = { ...parseObject(holder.dataset.requestData), ...data };
  }
  for (const [name, value] of Object.entries(data ?? {})) {
    addField(body, name, value);
  }
  if (options.files) {
    return body;
  }
  return new URLSearchParams(/** @type {string[][]} */ ([...body].filter(([, value]) => typeof value === "string")));
}

/**
 * @param {FormData} body
 * @param {string} name
 * @param {any} value
 */
function addField(body, name, value) {
  if (value instanceof Blob) {
    body.append(name, value, /** @type {any} */ (value).filename ?? /** @type {File} */ (value).name);
  } else if (value && typeof value === "object") {
    for (const [key, inner] of Object.entries(value)) {
      addField(body, `${name.replace(/\[]$/, "")}[${key}]`, inner);
    }
  } else if (value !== undefined) {
    body.append(name, value ?? "");
  }
}

/**
 * @param {HTMLFormElement | null} form
 * @param {string} path as the server names a field: `address.city`
 * @returns {HTMLElement | undefined}
 */
export function fieldAt(form, path) {
  const name = path.replace(/\.([^.]+)/g, "[$1]");
  const fields = /** @type {HTMLInputElement[]} */ ([...(form?.querySelectorAll("[name]:enabled") ?? [])]);
  return fields.find((field) => [name, `${name}[]`].includes(field.name) || field.name.endsWith(`[${name}]`));
}
