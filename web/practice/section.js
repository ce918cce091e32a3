// A problem or a notebook on the page, and the numbers that it has. All the cells of a notebook change them together.

import { element } from "../core/dom.js";
import { findAll } from "../sheet/find.js";
import { Card } from "./card.js";
import { holding } from "./core.js";
import { drawOf, fingerprint, roundOf } from "./progress.js";

/** @import { Item, Problem } from "./core.js" */
/** @import { Practice } from "./practice.js" */

/** A problem may have only a few sets of numbers, so that a draw often gives one that has been seen. */
const MOST_DRAWS = 24;

export class Section {
  /** @type {Card[]} */
  cards = [];
  box = element("div", { class: "item" });
  /** What is on show, so that it is not drawn again for nothing. */
  #shown = "";

  /**
   * @param {Practice} host
   * @param {Item} item
   */
  constructor(host, item) {
    this.host = host;
    this.item = item;
    this.show(item);
  }

  get round() {
    return roundOf(this.host.handIn.locker, this.item.key);
  }

  get draw() {
    return drawOf(this.host.handIn.student, this.round.now);
  }

  /**
   * Shows the handout with the work in the locker. The keyboard keeps its place.
   * @param {Item} item
   */
  show(item) {
    const shown = `${this.round.now > 0} ${item.html}`;
    if (shown === this.#shown) return;
    this.#shown = shown;
    this.item = item;
    const focused = findAll(this.box, "input", HTMLInputElement).findIndex((input) => input.matches(":focus"));
    this.box.innerHTML = item.html;
    this.cards = [];
    for (const problem of item.problems) {
      const article = articleOf(this.box, problem.id);
      if (article) this.cards.push(new Card(this, problem, article, numbersOf(item, problem, article)));
    }
    for (const card of this.cards) card.showWork();
    findAll(this.box, "input", HTMLInputElement)[focused]?.focus({ preventScroll: true });
  }

  /**
   * Finds other numbers for a card: if it can, some whose solution has not been seen.
   * @param {Card} card
   */
  async drawAgain(card) {
    const { core, handIn } = this.host;
    const { last } = this.round;
    let found = null;
    for (let round = last + 1; round <= last + MOST_DRAWS; round += 1) {
      const [item] = (await core.open(drawOf(handIn.student, round), {}, this.item.key)).items;
      const article = item && articleOf(holding("div", {}, item.html), card.problem.id);
      // A draw that cannot be solved has no handout.
      if (!item || !article) continue;
      const numbers = numbersOf(item, card.problem, article);
      if (numbers === card.numbers) continue;
      found = { item, round };
      if (!card.progress.seen.includes(numbers)) break;
    }
    if (!found) return handIn.say("No other numbers were found for this problem.");
    for (const { problem } of this.cards) handIn.locker.put("other-work", problem.id, undefined);
    await this.#change(found.item, { now: found.round, last: found.round }, card);
    handIn.say("Here are new numbers. What you typed for your own is kept.");
  }

  /** @param {Card} card */
  async drawOwn(card) {
    const { core, handIn } = this.host;
    const [item] = (await core.open(handIn.student, {}, this.item.key)).items;
    if (!item) throw new Error("This problem cannot be worked out with your own numbers. Tell your instructor.");
    await this.#change(item, { now: 0, last: this.round.last }, card);
    handIn.say("These are your own numbers again.");
  }

  /**
   * @param {Item} item
   * @param {import("./progress.js").Round} round
   * @param {Card} asked The one whose button was pressed.
   */
  async #change(item, round, asked) {
    for (const card of this.cards) if (card.problem.isPersonal) card.note({ isChecked: false, hints: [] });
    this.host.handIn.locker.put("round", this.item.key, round);
    this.show(item);
    await this.host.restore(this.cards);
    const card = this.cards.find(({ problem }) => problem.id === asked.problem.id);
    card?.blanks.box.querySelector("input")?.focus({ preventScroll: true });
    card?.article.scrollIntoView({ block: "start" });
  }
}

/**
 * The fingerprint of a problem's numbers. Some of a cell's may stand in the cells that it rests on.
 * @param {Item} item
 * @param {Problem} problem
 * @param {HTMLElement} article As the core wrote it.
 */
function numbersOf(item, problem, article) {
  if (!problem.isPersonal) return "";
  return fingerprint(problem.restsOn.length > 0 ? item.html : article.innerHTML);
}

/**
 * Null for a problem that asks nothing.
 * @param {HTMLElement} parent
 * @param {string} id
 */
function articleOf(parent, id) {
  return parent.querySelector(`[data-problem="${CSS.escape(id)}"]`)?.closest("article") ?? null;
}
