/** Choosing the part of an image to keep. The form's numbers are the choice, and dragging only sets them. */

import { need } from "../ui/dom.js";

/**
 * @param {number} value
 * @param {number} least
 * @param {number} most
 */
const clamp = (value, least, most) => Math.round(Math.max(least, Math.min(most, value)));

/** @param {HTMLElement} form */
export function startCrop(form) {
  const full = { width: Number(form.dataset.width), height: Number(form.dataset.height) };
  const stage = need(form, ".cropper", HTMLElement);
  const area = need(form, ".area", HTMLElement);
  const shape = need(form, "select", HTMLSelectElement);
  const inputs = ["left", "top", "width", "height"].map((name) => need(form, `[name=${name}]`, HTMLInputElement));
  const chosen = () => inputs.map((input) => Number(input.value));

  const draw = () => {
    for (const [index, input] of inputs.entries()) {
      area.style.setProperty(input.name, `${(100 * Number(input.value)) / (index % 2 ? full.height : full.width)}%`);
    }
  };

  /** @param {number[]} wanted its left, top, width and height, which are made to fit the image and the shape */
  const choose = ([left, top, width, height]) => {
    const ratio = Number(shape.value);
    const across = clamp(ratio ? Math.min(width, full.height * ratio) : width, 1, full.width);
    const down = clamp(ratio ? across / ratio : height, 1, full.height);
    const fitted = [clamp(left, 0, full.width - across), clamp(top, 0, full.height - down), across, down];
    for (const [index, input] of inputs.entries()) {
      input.value = String(fitted[index]);
    }
    draw();
  };

  /** @param {PointerEvent} event */
  const pixel = ({ clientX, clientY }) => {
    const box = stage.getBoundingClientRect();
    const scale = full.width / box.width;
    return [clamp((clientX - box.left) * scale, 0, full.width), clamp((clientY - box.top) * scale, 0, full.height)];
  };

  stage.addEventListener("pointerdown", (first) => {
    const [startX, startY] = pixel(first);
    const [left, top, width, height] = chosen();
    const moving = first.target === area && (width < full.width || height < full.height);
    stage.setPointerCapture(first.pointerId);
    stage.onpointermove = (event) => {
      const [x, y] = pixel(event);
      choose(
        moving
          ? [left + x - startX, top + y - startY, width, height]
          : [Math.min(x, startX), Math.min(y, startY), Math.abs(x - startX), Math.abs(y - startY)],
      );
    };
  });
  stage.addEventListener("lostpointercapture", () => {
    stage.onpointermove = null;
  });
  shape.addEventListener("change", () => choose(chosen()));
  form.addEventListener("input", draw);
  draw();
}
