/** Scripts that a page loads beside our modules. */
declare const ace: typeof import("ace-builds");
