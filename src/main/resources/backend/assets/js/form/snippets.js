/** The dialog that puts a snippet into rich text, or changes one. A snippet is a figure whose attributes name it and hold its properties. */
import { showDialog } from "../ui/dialogs.js";
import { make } from "../ui/dom.js";
import { say } from "../ui/messages.js";

/** @typedef {{name: string, title: string, default: string, options: Record<string, string>}} Property */
/** @typedef {{code: string, name: string, properties: Property[]}} Snippet */

/**
 * @param {Property} property
 * @param {HTMLElement} figure
 */
function fieldFor({ name, title, options, default: usual }, figure) {
  const choices = Object.entries(options).map(([value, text]) => make("option", { value, text }));
  const input = choices.length ? make("select", { name }, ...choices) : make("input", { name });
  input.value = figure.getAttribute(`data-property-${name}`) ?? usual;
  return make("label", {}, title, input);
}

/**
 * @param {Snippet[]} snippets
 * @param {HTMLElement} figure
 * @param {(keep: boolean) => void} onDone
 */
export function editSnippet(snippets, figure, onDone) {
  const choice = make("select", {}, ...snippets.map(({ code, name }) => make("option", { value: code, text: name })));
  const fields = make("div", { className: "stack" });
  const draw = () =>
    fields.replaceChildren(
      ...(snippets[choice.selectedIndex]?.properties ?? []).map((property) => fieldFor(property, figure)),
    );
  choice.value = figure.dataset.snippet ?? snippets[0].code;
  choice.addEventListener("change", draw);
  draw();
  const remove = make("button", { type: "button", className: "quiet", hidden: !figure.isConnected }, say("remove"));
  const form = make(
    "form",
    { className: "stack", method: "dialog" },
    make("h2", {}, say("snippet")),
    make("label", {}, say("snippet"), choice),
    fields,
    make("div", { className: "actions end" }, remove, make("button", { className: "primary" }, say("apply"))),
  );
  const dialog = showDialog(form, say("snippet"));
  remove.addEventListener("click", () => {
    dialog.close();
    onDone(false);
  });
  form.addEventListener("submit", () => {
    figure.dataset.snippet = choice.value || figure.dataset.snippet;
    for (const [name, value] of new FormData(form)) {
      figure.setAttribute(`data-property-${name}`, String(value));
    }
    dialog.close();
    onDone(true);
  });
}
