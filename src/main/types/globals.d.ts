/** Scripts that a page loads beside our modules. */
declare const ace: typeof import("ace-builds");

interface Window {
  // biome-ignore lint/suspicious/noExplicitAny: a theme brings its own jQuery, of any version.
  jQuery?: any;
  Sortable: { create(list: HTMLElement, options: object): void };
}
