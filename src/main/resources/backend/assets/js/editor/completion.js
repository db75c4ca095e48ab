/** Completes names in Twig: of files inside quotes, of filters after a bar, and of tags, functions and variables. */

import { all } from "../ui/dom.js";
import { get, load } from "../ui/http.js";

/** @typedef {Record<"tags" | "filters" | "functions" | "settings", string[]>} Vocabulary */

const THIS = ["page", "layout", "theme", "site", "param", "controller", "environment", "session", "request"];
const PAGE = ["id", "title", "url", "description", "meta_title", "meta_description", "fileName", "baseFileName"];
const LOOP = ["index", "index0", "first", "last", "length", "revindex"];

/**
 * The names of a folder's files, as markup writes them.
 * @param {string} folder
 * @returns {string[]}
 */
function namesIn(folder) {
  const paths = all(document, `#tree [data-path^="${folder}/"]`).map((entry) => entry.dataset.path ?? "");
  const names = folder === "assets" ? paths : paths.map((path) => path.slice(folder.length + 1));
  return folder === "content" ? names : names.map((name) => name.replace(/\.htm$/, ""));
}

/**
 * @param {string} text
 * @param {RegExp} pattern
 * @returns {string[]}
 */
function captured(text, pattern) {
  return [...text.matchAll(pattern)].flatMap((match) => match.slice(1).filter(Boolean));
}

/**
 * @param {string} tag from its opening braces to the cursor
 * @param {string} text the whole file
 * @param {Vocabulary} words
 * @returns {Record<string, string[]>} the names to offer, by what they are
 */
function offers(tag, text, words) {
  const aliases = all(document, "[data-alias]").map((card) => card.dataset.alias ?? "");
  const [, before] = tag.match(/^((?:[^'"]|'[^']*'|"[^"]*")*)['"][^'"]*$/) ?? [];
  if (before !== undefined) {
    const keyword = before.match(/(\w+)[\s(]*$/)?.[1] ?? "";
    if (/^(partial|ajaxPartial|include|embed|extends|import|from)$/.test(keyword)) {
      return { partial: namesIn("partials") };
    }
    const named = { content: namesIn("content"), component: aliases }[keyword];
    return named ? { [keyword]: named } : { page: namesIn("pages"), theme: namesIn("assets") };
  }
  const owner = tag.match(/([\w.]+)\.\w*$/)?.[1];
  if (owner) {
    const parameters = captured(text.match(/^url\s*=.*/m)?.[0] ?? "", /\/:(\w+)/g);
    return {
      [owner]:
        { this: THIS, "this.page": PAGE, "this.theme": words.settings, "this.param": parameters, loop: LOOP }[owner] ??
        [],
    };
  }
  if (/\|\s*\w*$/.test(tag)) {
    return { "|": words.filters };
  }
  if (/^\{%[-~\s]*\w*$/.test(tag)) {
    return {
      "{% %}": [
        ...words.tags,
        ...captured(text, /\{%[-~\s]*(if|for|block|put|macro|flash|apply)\b/g).map((name) => `end${name}`),
      ],
    };
  }
  const declared = captured(text, /\bset\s+(\w+)|\bfor\s+(\w+)(?:\s*,\s*(\w+))?\s+in\b|\$this\[['"](\w+)/g);
  return { "": ["this", ...aliases, ...declared], "()": words.functions };
}

/**
 * @param {import("ace-builds").Editor} editor
 * @param {HTMLTextAreaElement} source
 * @param {string} vocabularyUrl
 */
export async function startCompletion(editor, source, vocabularyUrl) {
  const [answer] = await Promise.all([get(vocabularyUrl), load("backend/assets/ace/ext-language_tools.js")]);
  /** @type {Vocabulary} */
  const words = JSON.parse(answer.text);
  /** @type {import("ace-builds").Ace.Completer} */
  const completer = {
    identifierRegexps: [/[\w/-]/],
    triggerCharacters: ["|", ".", "'", '"'],
    getCompletions(_editor, session, cursor, _prefix, done) {
      const before = session
        .getLines(Math.max(0, cursor.row - 5), cursor.row - 1)
        .concat(session.getLine(cursor.row).slice(0, cursor.column))
        .join("\n");
      const tag = before.match(/\{[{%](?:(?![}%]\}|\{[{%]).)*$/s)?.[0];
      const found = Object.entries(tag ? offers(tag, source.value, words) : {});
      done(
        null,
        found.flatMap(([meta, names], rank) => [...new Set(names)].map((value) => ({ value, meta, score: -rank }))),
      );
    },
  };
  editor.setOptions({ enableBasicAutocompletion: [completer], enableLiveAutocompletion: [completer] });
}
