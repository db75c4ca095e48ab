/** The list of files: its filter, and keeping the open file in sight. */

const filter = /** @type {HTMLInputElement} */ (document.getElementById("filter"));

export function applyFilter() {
  const wanted = filter.value.trim().toLowerCase();
  for (const entry of document.querySelectorAll("#tree li")) {
    const files = [entry, ...entry.querySelectorAll("li")].map((item) => item.getAttribute("data-path"));
    entry.toggleAttribute("hidden", !files.some((path) => path?.toLowerCase().includes(wanted)));
  }
}

export function startFileTree() {
  filter.addEventListener("input", applyFilter);
  document.querySelector("#tree [aria-current]")?.scrollIntoView({ block: "center" });
}
