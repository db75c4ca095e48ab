/** Runs the actions of blocks. An action is a function on `window.actions`, which gets its data and the event. */
(() => {
  /** @typedef {{action: string, data: Record<string, string>}} Action */
  /** @typedef {Record<string, (data: Record<string, string>, event?: Event) => unknown>} Actions */

  const page = /** @type {{actions?: Actions, Snowboard?: object}} */ (/** @type {unknown} */ (window));
  page.actions = {
    open_url: ({ href, target }) => window.open(href, target || "_self"),
    scroll_to: ({ selector }) => document.querySelector(selector)?.scrollIntoView({ behavior: "smooth" }),
    ...page.actions,
  };

  /**
   * @param {Action[]} actions
   * @param {Event} [event]
   */
  const doActions = (actions, event) => {
    for (const { action, data } of actions) {
      const run = page.actions?.[action];
      run ? run(data, event) : console.error(`There is no action ${action} on window.actions.`);
    }
  };

  document.addEventListener("click", (event) => {
    const owner = event.target instanceof Element ? event.target.closest("[data-actions]") : null;
    doActions(JSON.parse(owner?.getAttribute("data-actions") ?? "[]"), event);
  });

  // Blocks that were written for Winter call this.
  page.Snowboard = Object.assign(page.Snowboard ?? {}, { actions: () => ({ doActions }) });
})();
