// Shows how an answer is read, as it is typed.

import { element } from "../core/dom.js";
import { holding } from "./core.js";

/** @import { Reading } from "./core.js" */

/** In milliseconds. A value is shown at a short pause, but half of a formula is not to be scolded. */
const PAUSE = 120;
const PAUSE_BEFORE_COMPLAINT = 600;

export class ReadingLine {
  #timer = 0;

  /**
   * @param {HTMLInputElement} input
   * @param {(text: string) => Promise<Reading>} read
   */
  constructor(input, read) {
    this.input = input;
    this.read = read;
    this.line = element("p", { class: "reading", "aria-live": "polite" });
    input.closest("[data-question]")?.after(this.line);
    input.addEventListener("input", () => this.#after(PAUSE, () => this.update()));
  }

  clear() {
    clearTimeout(this.#timer);
    this.line.replaceChildren();
  }

  async update() {
    const text = this.input.value;
    if (text.trim() === "") return this.clear();
    // If the core cannot be reached, Check will say so.
    const read = await this.read(text).catch(() => null);
    if (text !== this.input.value) return;
    this.clear();
    if (!read) return;
    const notes = read.notes.map((note) => holding("span", { class: "note" }, ` ${note}`));
    if (read.reading) this.line.append("Read as ", holding("span", { class: "value" }, read.reading), ...notes);
    else this.#after(PAUSE_BEFORE_COMPLAINT, () => this.line.append(...notes));
  }

  /**
   * @param {number} pause
   * @param {() => void} action It takes the place of any that is waiting.
   */
  #after(pause, action) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(action, pause);
  }
}
