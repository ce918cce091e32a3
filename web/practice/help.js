// The help under one problem: its hints, one at a time, and at last its worked solution.

import { element } from "../core/dom.js";
import { holding } from "./core.js";

/** @import { Card } from "./card.js" */
/** @import { Hint } from "./core.js" */

export class Help {
  /** @type {Hint[] | null} */
  #hints = null;

  /** @param {Card} card */
  constructor(card) {
    this.card = card;
    const { host, problem } = card;
    this.hintList = element("ol", { class: "hints", "aria-live": "polite" });
    this.hintButton = card.button("Hint", () => host.inTurn(() => this.#giveHint()));
    this.solutionButton = card.button("Show the solution", () => this.#toggleSolution());
    this.buttons = [problem.hasHints && this.hintButton, problem.hasSolution && this.solutionButton];
    /** For the solution, or the question whether to open it. */
    this.solution = element("div", { class: "worked" });
  }

  /** Shows the hints that were given before, and no solution. */
  async restore() {
    this.#closeSolution();
    this.hintList.replaceChildren();
    const given = this.card.progress.hints;
    if (given.length > 0 && this.card.problem.hasHints) {
      const hints = await this.#allHints();
      this.hintList.replaceChildren(...given.flatMap((at) => hints[at] ?? []).map(hintItem));
    }
    this.updateButton();
  }

  updateButton() {
    const isSpent = this.#hints !== null && this.#nextHint() < 0;
    const words = this.hintList.childElementCount > 0 ? "Next hint" : "Hint";
    this.hintButton.textContent = isSpent ? "No more hints" : words;
    // A button that is really disabled would drop the keyboard's place.
    this.hintButton.ariaDisabled = String(isSpent);
  }

  async #allHints() {
    this.#hints ??= await this.card.host.core.hints(this.card.drawn);
    return this.#hints;
  }

  /** The place of the first that has not been given, and is for a question that is not right yet. −1 if none is. */
  #nextHint() {
    const given = this.card.progress.hints;
    const isOpen = (/** @type {string} */ question) => !this.card.isRight(question);
    return (this.#hints ?? []).findIndex((hint, at) => !given.includes(at) && hint.questions.some(isOpen));
  }

  async #giveHint() {
    const hints = await this.#allHints();
    const at = this.#nextHint();
    const hint = hints[at];
    if (hint) {
      this.card.note({ hints: [...this.card.progress.hints, at] });
      this.hintList.append(hintItem(hint));
    }
    this.updateButton();
    this.hintButton.scrollIntoView({ block: "nearest" });
  }

  /** Those whose answers the solution shows: its own, and the earlier cells that it takes values from. */
  #shownCards() {
    const { id, restsOn } = this.card.problem;
    return this.card.section.cards.filter(({ problem }) => problem.id === id || restsOn.includes(problem.id));
  }

  #toggleSolution() {
    const { card } = this;
    if (this.solution.hasChildNodes()) return this.#closeSolution();
    const open = () => card.host.inTurn(() => this.#openSolution());
    const titles = this.#shownCards()
      .filter(hasPointsAtStake)
      .map(({ title }) => `“${title}”`);
    if (titles.length === 0) return open();

    const rest = card.problem.isPersonal ? "but can earn more only with new numbers" : "but can earn no more";
    const stay = card.button("Not yet", () => {
      this.#closeSolution();
      this.solutionButton.focus();
    });
    const question = element(
      "p",
      {},
      `If you open it, you keep the points that you have for ${titles.join(" and ")}, ${rest}.`,
    );
    question.id = `+cost-${encodeURIComponent(card.problem.id)}`;
    const buttons = [card.button("Open the solution", open), stay];
    for (const button of buttons) button.setAttribute("aria-describedby", question.id);
    this.solution.append(element("div", { class: "confirm" }, question, ...buttons));
    stay.focus();
  }

  async #openSolution() {
    const { card } = this;
    const level = Number(card.article.querySelector(".title")?.localName.slice(1) ?? 2) + 1;
    this.solution.innerHTML = await card.host.core.solution(card.drawn, level);
    for (const shown of this.#shownCards()) {
      shown.note({ seen: [...new Set([...shown.progress.seen, shown.numbers])] });
      shown.showState();
    }
    card.host.onProgress();
    this.solutionButton.textContent = "Hide the solution";
    const title = this.solution.querySelector(".title");
    if (!(title instanceof HTMLElement)) return;
    title.textContent = "Worked solution";
    title.tabIndex = -1;
    title.focus({ preventScroll: true });
    title.scrollIntoView({ block: "center" });
  }

  #closeSolution() {
    this.solution.replaceChildren();
    this.solutionButton.textContent = "Show the solution";
  }
}

/** @param {Card} card */
function hasPointsAtStake({ progress, numbers, problem }) {
  return !progress.seen.includes(numbers) && (progress.best ?? 0) < problem.maxScore;
}

/** @param {Hint} hint */
function hintItem({ about, text, figure }) {
  const lead = about && holding("span", { class: "about" }, `For ${about}: `);
  return element("li", {}, lead, holding("span", {}, text), figure && holding("figure", {}, figure));
}
