/** Applies the chosen colour scheme. It is a classic script so that it runs before the first paint. */

document.documentElement.style.colorScheme = localStorage.getItem("solstice.scheme") ?? "";

document.addEventListener("click", (event) => {
  if (event.target instanceof Element && event.target.closest("[data-switches-scheme]")) {
    const style = document.documentElement.style;
    const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
    const next = (style.colorScheme || system) === "dark" ? "light" : "dark";
    style.colorScheme = next === system ? "" : next;
    localStorage.setItem("solstice.scheme", style.colorScheme);
  }
});
