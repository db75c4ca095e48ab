/** Lists whose items are put in order by their handles, with a pointer or with the arrow keys. */
import { all, enhance, queue } from "./dom.js";
import { load, post, succeeded } from "./http.js";
import { failure, report } from "./notices.js";

/**
 * @param {HTMLElement} list
 * @param {(item: Element) => void} onMove
 */
export async function sortable(list, onMove) {
  list.addEventListener("keydown", (event) => {
    const handle = event.target instanceof Element && event.target.matches(".handle") ? event.target : null;
    const item = handle?.closest("li, tr, section");
    if (item?.parentElement === list && ["ArrowUp", "ArrowDown"].includes(event.key)) {
      event.preventDefault();
      // The neighbour moves, so that the handle keeps the focus.
      if (event.key === "ArrowUp") {
        item.after(item.previousElementSibling ?? "");
      } else {
        item.before(item.nextElementSibling ?? "");
      }
      onMove(item);
    }
  });
  await load("backend/assets/sortable/Sortable.min.js");
  window.Sortable.create(list, {
    handle: ".handle",
    animation: 120,
    forceFallback: true,
    onUpdate: (/** @type {{item: Element}} */ { item }) => onMove(item),
  });
}

enhance("[data-orders]", (list) => {
  const inTurn = queue((error) => report(list, failure(error)));
  sortable(list, () =>
    inTurn(async () => {
      const ids = all(list, ":scope > [data-id]").map((item) => ["id", item.dataset.id ?? ""]);
      succeeded(await post(list.dataset.orders ?? "", new URLSearchParams(ids)));
    }),
  );
});
