/** Flash messages, which are always shown as text. */

const FLASH_SECONDS = 7;

/**
 * @param {string} text
 * @param {string} [type]
 * @param {number | string} [seconds] 0 keeps it until it is closed
 * @returns {HTMLElement}
 */
export function showFlash(text, type = "info", seconds = FLASH_SECONDS) {
  const message = document.createElement("div");
  message.className = `flash-message in ${type}`;
  message.role = type === "error" ? "alert" : "status";
  const close = Object.assign(document.createElement("button"), {
    type: "button",
    ariaLabel: "Close",
    textContent: "×",
  });
  message.append(Object.assign(document.createElement("span"), { textContent: text }), close);
  message.addEventListener("click", () => message.remove());
  if (Number(seconds) > 0) {
    setTimeout(() => message.remove(), Number(seconds) * 1000);
  }
  const stack =
    document.querySelector(".flash-messages") ??
    Object.assign(document.createElement("div"), { className: "flash-messages" });
  stack.append(message);
  if (!stack.isConnected) {
    document.body.append(stack);
  }
  return message;
}

/** Shows the messages that the server wrote into the page. */
export function showWrittenFlashes() {
  for (const written of /** @type {NodeListOf<HTMLElement>} */ (
    document.querySelectorAll("[data-control=flash-message]")
  )) {
    const { flashType, flashDuration, interval } = written.dataset;
    const type = flashType ?? ["success", "error", "warning"].find((name) => written.classList.contains(name));
    showFlash(written.textContent.trim(), type, flashDuration ?? interval);
    written.remove();
  }
}
