/** Runs inside Rhino, which has no modules and only part of ES6. */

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
 * @param {(address: string) => string | null} read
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
 * @param {(window: object) => any} start gives less.js
 * @param {(address: string) => string | null} read
 * @param {string} address
 * @param {string} source
 * @returns {string} JSON with either `css`, or `message`, `file` and `line`
 */
export function compileLess(start, read, address, source) {
  const less = start(emptyWindow());
  const files = Object.create(less.FileManager.prototype);
  files.supports = () => true;
  files.supportsSync = () => true;
  files.loadFileSync = (/** @type {string} */ path, /** @type {string} */ folder) =>
    load(read, path, [folder, address.replace(/[^/]*$/, "")]);
  less.environment.fileManagers = [files];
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
