// What stands beside the form: the figure, the results, the solution or the handout, and the text.

import { element } from "../core/dom.js";
import { faultWords } from "./form.js";
import { byId, fromCore } from "./markup.js";

/** @import { Fault, Preview, Revision } from "./asks.js" */

/** The most faults that are listed under the figure. Each is at its field too. */
const MOST_LISTED = 3;
/** As in `widths.css`. */
const IS_PHONE = matchMedia("(max-width: 47.99rem)");
const IS_WIDE = matchMedia("(min-width: 75rem)");

export class Panes {
  text = byId("text", HTMLTextAreaElement);
  #bench = byId("bench", HTMLElement);
  #figure = byId("figure", HTMLElement);
  #results = byId("results", HTMLElement);
  #troubles = byId("troubles", HTMLElement);
  #page = byId("page", HTMLElement);
  #toggle = byId("text-toggle", HTMLButtonElement);
  #buttons = [...byId("views", HTMLElement).querySelectorAll("button")];
  isHandout = false;
  /** What was last put into each element, which is not put in again. */
  #shown = new WeakMap();
  /** Whether the next preview is to open at its check. */
  #isCheckWanted = false;
  #onEdition;

  /** @param {() => void} onEdition Called when the other of the solution and the handout is wanted. */
  constructor(onEdition) {
    this.#onEdition = onEdition;
    for (const button of this.#buttons) {
      button.addEventListener("click", () => {
        const wasHandout = this.isHandout;
        this.turnTo(button.value);
        if (wasHandout !== this.isHandout) onEdition();
      });
    }
    this.#toggle.addEventListener("click", () => this.#showText(this.#toggle.ariaPressed !== "true"));
    for (const width of [IS_PHONE, IS_WIDE]) width.addEventListener("change", () => this.turnTo("form"));
    this.turnTo("form");
  }

  /** @param {string} view On a wider screen the form and the text are always in sight. */
  turnTo(view) {
    if (view === "solution" || view === "handout") this.isHandout = view === "handout";
    const isAlwaysShown = view === "form" ? !IS_PHONE.matches : view === "text" && IS_WIDE.matches;
    const edition = this.isHandout ? "handout" : "solution";
    const shown = isAlwaysShown ? edition : view;
    this.#bench.dataset.view = shown;
    for (const button of this.#buttons) button.ariaPressed = String(button.value === shown);
    if (view === "text") this.#showText(true);
  }

  /** @param {boolean} isShown */
  #showText(isShown) {
    this.#toggle.ariaPressed = String(isShown);
    this.#bench.classList.toggle("wb-without-text", !isShown);
  }

  /** @param {number} line From 1. */
  showLine(line) {
    this.turnTo("text");
    const lines = this.text.value.split("\n");
    const start = lines.slice(0, line - 1).reduce((length, above) => length + above.length + 1, 0);
    // A browser scrolls to the caret only as the field takes the focus.
    this.text.setSelectionRange(start, start);
    this.text.focus();
    this.text.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  }

  /** @param {string} text */
  showText(text) {
    const old = this.text.value;
    if (old === text) return;
    // The caret goes to the end of what has changed.
    let same = 0;
    while (same < Math.min(old.length, text.length) && old.at(-1 - same) === text.at(-1 - same)) same++;
    const { scrollTop } = this.text;
    this.text.value = text;
    if (document.activeElement === this.text) this.text.setSelectionRange(text.length - same, text.length - same);
    this.text.scrollTop = scrollTop;
  }

  clear() {
    for (const pane of [this.#figure, this.#page]) this.#fill(pane, "");
    this.#results.replaceChildren();
    this.#troubles.replaceChildren();
  }

  /** While the problem cannot be solved, what it last gave stays in sight, dimmed. @param {Revision} revision */
  showFigure({ figure, isSolved, isUnbegun, isTextOnly, faults }) {
    const isStale = !isSolved && !isUnbegun && faults.length > 0;
    this.#bench.classList.toggle("wb-stale", isStale);
    this.#bench.classList.toggle("wb-text-only", isTextOnly);
    this.#bench.classList.toggle("wb-unbegun", isUnbegun);
    this.#bench.classList.toggle("wb-no-figure", !figure && !isStale && !isUnbegun);
    if (!isSolved && !isStale) this.clear();
    if (isSolved) this.#fill(this.#figure, figure ?? "");
  }

  /** @param {Preview} preview */
  showPreview({ page, results }) {
    this.#page.classList.toggle("handout", this.isHandout);
    this.#fill(this.#page, page ?? "");
    const firstWrong = results.findIndex(({ verdict }) => verdict?.code === "mismatch" || verdict?.code === "carried");
    const items = results.map(({ symbol, value, verdict }, at) => {
      const mark = verdict && element("span", { class: `state ${verdict.code}` }, `${verdict.symbol} ${verdict.words}`);
      const why = at === firstWrong && element("button", { type: "button", onclick: () => this.#showCheck() }, "Why?");
      return element("li", {}, fromCore("", symbol), " = ", fromCore("", value ?? ""), " ", mark, why);
    });
    this.#results.replaceChildren(...items);
    if (this.#isCheckWanted && !this.isHandout) this.#showCheck();
    this.#isCheckWanted = false;
  }

  /** The slip is named under the solution, which is far out of sight. */
  #showCheck() {
    const wasHandout = this.isHandout;
    this.turnTo("solution");
    this.#isCheckWanted = wasHandout;
    if (wasHandout) this.#onEdition();
    else this.#page.querySelector("table.check")?.scrollIntoView({ block: "nearest" });
  }

  /**
   * @param {Fault[]} faults
   * @param {(fault: Fault) => void} goTo
   */
  showTroubles(faults, goTo) {
    const listed = JSON.stringify(faults);
    if (this.#troubles.hasChildNodes() && this.#shown.get(this.#troubles) === listed) return;
    this.#shown.set(this.#troubles, listed);
    const lines = faults.slice(0, MOST_LISTED).map((fault) => {
      const words = element("span", {}, ...faultWords({ ...fault, hint: fault.path ? null : fault.hint }));
      const show = element("button", { type: "button", onclick: () => goTo(fault) }, fault.file ?? "Show");
      return element("p", { class: `wb-fault wb-${fault.severity}` }, words, show);
    });
    const rest = faults.length - lines.length;
    this.#troubles.replaceChildren(...lines, rest > 0 ? element("p", { class: "wb-fault" }, `And ${rest} more.`) : "");
    if (faults.length === 0) this.#troubles.replaceChildren();
  }

  /**
   * @param {HTMLElement} pane
   * @param {string} html From the core.
   */
  #fill(pane, html) {
    if (this.#shown.get(pane) !== html) pane.innerHTML = html;
    this.#shown.set(pane, html);
  }
}
