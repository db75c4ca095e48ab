/** Small things that single screens do. */
import { all, debounce, enhance, need, on, queue } from "./ui/dom.js";
import { fieldsOf, get, post, succeeded } from "./ui/http.js";
import { failure } from "./ui/notices.js";

const POLLING = 1000;

on("change", "[data-checks-all]", (master) => {
  for (const box of all(master.closest("table") ?? master, "[name=id]")) {
    Object.assign(box, { checked: master.matches(":checked") });
  }
});

enhance("[data-restarting]", (banner) => {
  const look = async () => {
    const answer = await get(banner.dataset.restarting ?? "").catch(() => null);
    if (answer?.ok && !answer.page.querySelector("[data-restarting]")) {
      location.reload();
    } else {
      setTimeout(look, POLLING);
    }
  };
  setTimeout(look, POLLING);
});

// It shows what the server makes of the screen's form, as that is typed.
enhance("[data-mirrors]", (mirror) => {
  const form = need(document, "form[data-guarded]", HTMLFormElement);
  const inTurn = queue((error) => mirror.replaceChildren(failure(error)));
  const draw = () =>
    inTurn(async () => {
      const { page } = succeeded(await post(mirror.dataset.mirrors ?? "", fieldsOf(form)));
      mirror.replaceChildren(...page.body.childNodes);
    });
  form.addEventListener("input", debounce(draw, 300));
  draw();
});
