/** A table of nested rows. A row is dragged up and down to move it, and sideways to nest it. The arrow keys do the same. */
import { all, enhance, on } from "./dom.js";
import { load, post, succeeded } from "./http.js";
import { failure, report } from "./notices.js";

const MOVED = "solstice.moved";
const PIXELS_PER_LEVEL = 24;

/** @param {HTMLElement | undefined} row */
const depthOf = (row) => Number(row?.dataset.depth ?? -1);

enhance("[data-nests]", async (body) => {
  const rows = all(body, ":scope > tr");

  /** @param {number} at the index after the last row below that one */
  const endOf = (at) => {
    const next = rows.findIndex((row, index) => index > at && depthOf(row) <= depthOf(rows[at]));
    return next < 0 ? rows.length : next;
  };

  /**
   * @param {HTMLElement} row
   * @param {HTMLElement | undefined} after
   * @param {number} depth
   */
  const move = async (row, after, depth) => {
    const id = row.dataset.id ?? "";
    try {
      succeeded(
        await post(
          body.dataset.nests ?? "",
          new URLSearchParams({ id, after: after?.dataset.id ?? "", depth: `${depth}` }),
        ),
      );
      sessionStorage.setItem(MOVED, id);
      location.reload();
    } catch (error) {
      body.append(...rows);
      report(body, failure(error));
    }
  };

  on(
    "keydown",
    "tr:has(.handle:focus)",
    (row, event) => {
      const at = rows.indexOf(row);
      const depth = depthOf(row);
      const before = rows.slice(0, at).map(depthOf).lastIndexOf(depth);
      /** @type {Record<string, (() => unknown) | undefined>} */
      const keys = {
        ArrowUp: () => depthOf(rows[at - 1]) >= depth && move(row, rows[before - 1], depth),
        ArrowDown: () => depthOf(rows[endOf(at)]) === depth && move(row, rows[endOf(endOf(at)) - 1], depth),
        ArrowLeft: () => move(row, rows[at - 1], depth - 1),
        ArrowRight: () => move(row, rows[at - 1], depth + 1),
      };
      if (keys[event.key]) {
        event.preventDefault();
        keys[event.key]?.();
      }
    },
    body,
  );

  all(rows.find((row) => row.dataset.id === sessionStorage.getItem(MOVED)) ?? document.head, ".handle")[0]?.focus();
  sessionStorage.removeItem(MOVED);

  let start = 0;
  let shift = 0;
  body.addEventListener("pointerdown", ({ clientX }) => {
    start = clientX;
  });
  document.addEventListener("pointermove", ({ clientX }) => {
    shift = Math.round((clientX - start) / PIXELS_PER_LEVEL);
    body.style.setProperty("--shift", `${shift}`);
  });
  await load("backend/assets/sortable/Sortable.min.js");
  window.Sortable.create(body, {
    handle: ".handle",
    animation: 120,
    forceFallback: true,
    onEnd: (/** @type {{item: HTMLElement}} */ { item }) => {
      const own = rows.slice(rows.indexOf(item), endOf(rows.indexOf(item)));
      const now = all(body, ":scope > tr");
      move(
        item,
        now
          .slice(0, now.indexOf(item))
          .filter((row) => !own.includes(row))
          .at(-1),
        depthOf(item) + shift,
      );
    },
  });
});
