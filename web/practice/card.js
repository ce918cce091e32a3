// One problem on the page, with one set of numbers: its inputs, its verdicts and its buttons.

import { element } from "../core/dom.js";
import { Blanks } from "../sheet/blanks.js";
import { counted, findOne } from "../sheet/find.js";
import { asWork } from "../sheet/work.js";
import { Help } from "./help.js";
import { afterCheck, asProgress, hundredths, points, shelfOf } from "./progress.js";
import { ReadingLine } from "./reading.js";
import { Verdicts } from "./verdicts.js";

/** @import { Checked, Problem } from "./core.js" */
/** @import { Practice } from "./practice.js" */
/** @import { Progress } from "./progress.js" */
/** @import { Section } from "./section.js" */

export class Card {
  /**
   * How the last Check went. Null once anything has been typed since.
   * @type {Checked | null}
   */
  checked = null;

  /**
   * @param {Section} section
   * @param {Problem} problem
   * @param {HTMLElement} article As the core wrote it, with inputs.
   * @param {string} numbers Their fingerprint.
   */
  constructor(section, problem, article, numbers) {
    this.section = section;
    /** @type {Practice} */
    this.host = section.host;
    this.problem = problem;
    this.article = article;
    this.numbers = numbers;
    this.blanks = new Blanks(findOne(article, "[data-problem]", HTMLElement));
    this.verdicts = new Verdicts(article, this.blanks);
    this.readings = this.#addReadings();
    this.help = new Help(this);

    this.state = element("span", { class: "state" });
    const header = findOne(article, "header", HTMLElement);
    header.querySelector(".aside")?.remove();
    header.append(this.state);
    this.cost = element("p", { class: "aside" });
    const tools = element("div", { class: "tools" }, ...this.help.buttons, ...this.#numberButtons());
    article.append(element("div", { class: "help" }, this.help.hintList, tools, this.cost, this.help.solution));

    this.blanks.box.addEventListener("input", (event) => this.#edited(event));
    this.blanks.box.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && event.target instanceof HTMLInputElement && !event.isComposing) this.host.check();
    });
  }

  get drawn() {
    return { problem: this.problem.id, draw: this.section.draw };
  }

  /** Without its number. */
  get title() {
    const title = findOne(this.article, ".title", HTMLElement);
    return title.textContent.slice(title.querySelector(".number")?.textContent.length).trim();
  }

  get progress() {
    return asProgress(this.host.handIn.locker.shelf("progress").get(this.problem.id));
  }

  /** A notebook's cell that draws nothing is the same in every round. */
  get shelf() {
    return shelfOf(this.problem.isPersonal ? this.section.round.now : 0);
  }

  /** @param {Partial<Progress>} change */
  note(change) {
    this.host.handIn.locker.put("progress", this.problem.id, { ...this.progress, ...change });
  }

  /**
   * @param {string} words
   * @param {() => unknown} onclick
   */
  button(words, onclick) {
    return element("button", { type: "button", onclick }, words);
  }

  /** Shows the work that is in the locker, with no verdicts. */
  showWork() {
    this.blanks.show(asWork(this.host.handIn.locker.shelf(this.shelf).get(this.problem.id)));
    this.checked = null;
    this.verdicts.clear();
    for (const reading of this.readings) reading.clear();
    this.showState();
  }

  /** @param {Checked} checked */
  showChecked(checked) {
    this.checked = checked;
    this.note({ ...afterCheck(this.progress, checked, this.numbers), isChecked: true });
    this.verdicts.show(checked);
    this.help.updateButton();
    this.showState();
  }

  /** @param {string} question */
  isRight(question) {
    const verdict = this.blanks.questions.get(question)?.dataset.verdict;
    return verdict === "match" || verdict === "rounded";
  }

  /** How the last Check went, in words. */
  outcome() {
    if (!this.checked) return "";
    const { score, answers } = this.checked;
    if (this.problem.maxScore > 0) return points(score, this.problem.maxScore);
    return `${answers.filter(({ name }) => this.isRight(name)).length} of ${answers.length} right`;
  }

  showState() {
    const { maxScore } = this.problem;
    const { best, seen } = this.progress;
    const isSolved = this.checked?.isSolved;
    const worth = maxScore > 0 ? counted(hundredths(maxScore), "point") : "no points";
    this.state.textContent = this.checked ? `${isSolved ? "✓ " : ""}${this.outcome()}` : worth;
    this.state.className = `state ${this.checked ? (isSolved ? "right" : "warning") : ""}`;
    const isSeen = maxScore > 0 && seen.includes(this.numbers) && (best ?? 0) < maxScore;
    const kept = points(best ?? 0, maxScore);
    this.cost.textContent = isSeen ? `You have seen the solution for these numbers, so they stay at ${kept}.` : "";
  }

  #addReadings() {
    const readings = [];
    for (const [name, question] of this.blanks.questions) {
      const input = question.querySelector('input[type="text"]');
      if (!(input instanceof HTMLInputElement)) continue;
      const { host } = this;
      readings.push(new ReadingLine(input, (text) => host.core.read(this.drawn, name, text, host.everyAnswer())));
    }
    return readings;
  }

  #numberButtons() {
    if (!this.problem.isPersonal) return [];
    const { host, section } = this;
    const renew = this.button("New numbers", () => host.inTurn(() => section.drawAgain(this)));
    if (section.round.now === 0) return [renew];
    return [renew, this.button("Back to my own numbers", () => host.inTurn(() => section.drawOwn(this)))];
  }

  /** @param {Event} event */
  #edited(event) {
    this.host.handIn.keep(this.problem.id, this.blanks.read(), this.shelf);
    this.verdicts.forget(event.target);
    if (this.checked) {
      this.checked = null;
      this.note({ isChecked: false });
      this.showState();
      this.help.updateButton();
    }
    this.host.onEdit(this);
  }
}
