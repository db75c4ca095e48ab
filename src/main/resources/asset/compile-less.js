/** Runs inside Rhino, which has no modules and only part of ES6. */

import { leaveMathToBrowser } from "./less-math.js";
import { keepSeparatingSlashes } from "./less-slashes.js";

/** @typedef {(address: string) => string | null} Read */
/** @typedef {{text: Read, base64: Read, type: Read}} Files */
/** @typedef {{filename: string, contents: string}} LessFile */
/** @typedef {{message: string, filename?: string, line?: number}} LessError */

/** The least of a browser that the browser build of less.js starts in. */
function emptyWindow() {
  return {
    less: { onReady: false, env: "production", logLevel: 0 },
    location: { protocol: "http:", hostname: "", port: "", hash: "" },
    document: { currentScript: { dataset: {} } },
  };
}

/**
 * @param {Read} read
 * @param {string} path
 * @param {string[]} folders
 * @returns {LessFile | LessError}
 */
function load(read, path, folders) {
  const names = /\.\w+$/.test(path) ? [path, `${path}.less`] : [`${path}.less`];
  for (let i = 0; i < folders.length * names.length; i++) {
    const filename = (path[0] === "/" ? "" : folders[Math.floor(i / names.length)]) + names[i % names.length];
    const contents = read(filename);
    if (contents !== null) {
      return { filename: filename.replace(/\/\.\//g, "/"), contents: String(contents) };
    }
  }
  return { message: `"${path}" is not in the theme` };
}

/**
 * Lets less.js find imports, and the files that `data-uri()` embeds, in the theme.
 * @param {any} less
 * @param {Files} files
 * @param {string} entryFolder
 */
function useFiles(less, files, entryFolder) {
  const manager = Object.create(less.FileManager.prototype);
  manager.supports = () => true;
  manager.supportsSync = () => true;
  manager.loadFileSync = (/** @type {string} */ path, /** @type {string} */ folder, /** @type {any} */ options) => {
    if (!options.rawBuffer) {
      return load(files.text, path, [folder, entryFolder]);
    }
    // This stands in for Node's Buffer, which less.js either encodes or takes as text.
    const address = path[0] === "/" ? path : folder + path;
    const base64 = files.base64(address);
    return { contents: base64 && { base64: base64, toString: () => files.text(address) } };
  };
  less.environment.fileManagers = [manager];
  less.environment.encodeBase64 = (/** @type {{base64: string}} */ buffer) => buffer.base64;
  less.environment.mimeLookup = files.type;
  less.environment.charsetLookup = (/** @type {string} */ type) => (type.startsWith("text/") ? "UTF-8" : "");
}

/**
 * less.js leaves an import to the browser only if its name ends in `.css`. The address of a web font has no such name.
 * @param {any} less
 */
function leaveRemoteImportsToBrowser(less) {
  Object.defineProperty(less.tree.Import.prototype, "css", {
    get: function () {
      if (this.declaredCss !== undefined) {
        return this.declaredCss;
      }
      const path = String(this.getPath());
      return /^(https?:)?\/\//i.test(path) && !/\.less([?#]|$)/i.test(path);
    },
    set: function (value) {
      this.declaredCss = value;
    },
  });
}

/**
 * @param {(window: object) => any} start gives less.js
 * @param {Files} files
 * @param {string} address
 * @param {string} source
 * @returns {string} JSON with either `css`, or `message`, `file` and `line`
 */
export function compileLess(start, files, address, source) {
  const less = start(emptyWindow());
  useFiles(less, files, address.replace(/[^/]*$/, ""));
  leaveRemoteImportsToBrowser(less);
  leaveMathToBrowser(less.tree);
  keepSeparatingSlashes(less.tree);
  less.PluginLoader.prototype.loadPluginSync = () => ({ message: "@plugin is not supported" });

  let outcome = {};
  const options = { filename: address, syncImport: true, math: "always", javascriptEnabled: false, rewriteUrls: false };
  less.render(source, options, (/** @type {LessError | null} */ error, /** @type {{css: string}} */ result) => {
    outcome = error
      ? { message: error.message, file: error.filename || address, line: error.line }
      : { css: result.css };
  });
  return JSON.stringify(outcome);
}
