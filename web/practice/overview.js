// The list of the problems with how each stands, and the score of them all.

import { element } from "../core/dom.js";
import { findOne } from "../sheet/find.js";
import { holding } from "./core.js";
import { hundredths, points, totalOf } from "./progress.js";

/** @import { Section } from "./section.js" */

/** As in the stylesheet, where the list stands beside the problems. */
const WIDE = matchMedia("(min-width: 72rem)");

export class Overview {
  /** @param {Section[]} sections */
  constructor(sections) {
    this.marks = new Map(sections.map((section) => [section, element("span", { class: "standing" })]));
    const nav = findOne(document, "nav", HTMLElement);
    const list = findOne(nav, "ol", HTMLElement);
    let chapter = null;
    for (const [{ item }, mark] of this.marks) {
      if (item.chapter && item.chapter !== chapter) list.append(element("li", { class: "group" }, item.chapter));
      chapter = item.chapter;
      const number = element("span", { class: "number" }, item.number);
      const link = element("a", { href: `#${item.key}` }, number, " ", holding("span", {}, item.title), " ", mark);
      list.append(element("li", {}, link));
    }
    nav.hidden = sections.length < 2;
    const details = findOne(nav, "details", HTMLDetailsElement);
    details.open = WIDE.matches;
    WIDE.addEventListener("change", () => {
      details.open = WIDE.matches;
    });
  }

  /**
   * @param {Map<string, unknown>} shelf Each problem's progress, by id.
   * @returns The total of them all.
   */
  update(shelf) {
    const problems = [];
    for (const [section, mark] of this.marks) {
      const own = section.cards.map((card) => card.problem);
      problems.push(...own);
      const { score, maxScore, count, solved, tried } = totalOf(own, shelf);
      const isSolved = count > 0 && solved === count;
      const share = maxScore > 0 ? `${hundredths(score)}/${hundredths(maxScore)}` : "";
      mark.textContent = tried > 0 ? `${isSolved ? "✓ " : ""}${share}` : "";
      mark.classList.toggle("is-solved", isSolved);
    }
    const total = totalOf(problems, shelf);
    findOne(document, "nav summary", HTMLElement).textContent = `${total.solved} of ${total.count} problems solved`;
    findOne(document, ".bar .total span", HTMLElement).textContent = `Score: ${points(total.score, total.maxScore)}`;
    findOne(document, ".bar progress", HTMLProgressElement).value = total.score / (total.maxScore || 1);
    return total;
  }
}
