// Small pictures, drawn by the core once they come into sight.

import { element } from "../core/dom.js";
import { askPicture } from "./asks.js";
import { complain } from "./markup.js";

/** @import { ShapePicture } from "./asks.js" */

/** @type {Map<string, Promise<string | null>>} */
const drawn = new Map();
/** @type {WeakMap<Element, () => Promise<string | null>>} */
const awaited = new WeakMap();
/** They are asked for one at a time, so that a key press never waits behind a whole gallery. */
let turn = Promise.resolve();

const watcher = new IntersectionObserver((entries) => {
  for (const { target, isIntersecting } of entries) {
    if (!isIntersecting) continue;
    watcher.unobserve(target);
    turn = turn.then(() => fill(target)).catch(complain);
  }
});

/** @param {Element} frame */
async function fill(frame) {
  if (frame.isConnected) frame.innerHTML = (await awaited.get(frame)?.()) ?? "";
}

/**
 * A frame for a picture that only repeats what the words beside it say.
 * @param {string} name Tells it from every other picture.
 * @param {() => Promise<string | null>} draw
 */
export function picture(name, draw) {
  const frame = element("span", { class: "wb-picture", "aria-hidden": true });
  awaited.set(frame, () => {
    const svg = drawn.get(name) ?? draw();
    drawn.set(name, svg);
    svg.catch(() => drawn.delete(name));
    return svg;
  });
  watcher.observe(frame);
  return frame;
}

/** @param {ShapePicture} shape */
export function shapePicture(shape) {
  return picture(JSON.stringify(shape), () => askPicture(shape));
}
