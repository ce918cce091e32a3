// The whole page: it opens the set for a student, and checks their work.

import { element, showNotice } from "../core/dom.js";
import { counted, findOne } from "../sheet/find.js";
import { HandIn } from "../sheet/hand-in.js";
import { isBlank } from "../sheet/work.js";
import { Overview } from "./overview.js";
import { drawOf, roundOf } from "./progress.js";
import { Section } from "./section.js";

/** @import { Card } from "./card.js" */
/** @import { PracticeCore } from "./core.js" */
/** @import { Course } from "./course.js" */

const INCOMPLETE = "Part of this set could not be worked out, and is left out. Tell your instructor.";

export class Practice {
  /** @type {Section[]} */
  sections = [];
  /** @type {Overview | null} */
  #overview = null;
  /** @type {Card | null} */
  #lastEdited = null;
  /** What is asked of the core takes turns, so that no Check meets numbers that are just being changed. */
  #turn = Promise.resolve();

  /**
   * @param {PracticeCore} core
   * @param {string} set The key that its work is kept under.
   * @param {Course | null} course Where the score is reported, if anywhere.
   */
  constructor(core, set, course) {
    this.core = core;
    this.course = course;
    this.handIn = new HandIn({
      set,
      id: findOne(document, '[name="student"]', HTMLInputElement),
      name: findOne(document, '[name="name"]', HTMLInputElement),
      status: findOne(document, '.bar [role="status"]', HTMLElement),
      onOpen: () => this.#reopen(),
    });
  }

  get cards() {
    return this.sections.flatMap((section) => section.cards);
  }

  get isPersonal() {
    return this.cards.some((card) => card.problem.isPersonal);
  }

  /** Puts the problems on the page. */
  async start() {
    const { items, isIncomplete } = await this.#open();
    const main = findOne(document, "main", HTMLElement);
    main.replaceChildren();
    for (const [at, item] of items.entries()) {
      const isNewChapter = item.chapter && item.chapter !== items[at - 1]?.chapter;
      if (isNewChapter) main.append(element("h2", { class: "chapter-name" }, item.chapter));
      const section = new Section(this, item);
      this.sections.push(section);
      main.append(section.box);
    }
    main.ariaBusy = "false";
    this.#overview = new Overview(this.sections);
    if (isIncomplete) showNotice(INCOMPLETE);
    this.inTurn(() => this.restore(this.cards));
  }

  /**
   * Does `work` after all that was asked before it. If it fails, the student is told why.
   * @param {() => Promise<unknown>} work
   */
  inTurn(work) {
    this.#turn = this.#turn.then(work).then(
      () => {},
      (error) => this.handIn.say(error instanceof Error ? error.message : String(error)),
    );
  }

  /**
   * Brings back the verdicts and the hints that these cards had.
   * @param {Card[]} cards
   */
  async restore(cards) {
    this.onProgress();
    await this.#mark(cards.filter((card) => card.progress.isChecked));
    for (const card of cards) await card.help.restore();
  }

  check() {
    this.handIn.say("One moment…");
    this.inTurn(async () => {
      const unchecked = this.cards.filter((card) => !card.checked);
      const marked = await this.#mark(this.cards);
      const changed = marked.filter((card) => unchecked.includes(card));
      const latest = marked.find((card) => card === this.#lastEdited) ?? changed[0] ?? marked[0];
      const hasWork = this.cards.some((card) => !isBlank(card.blanks.read()));
      if (!latest) return this.handIn.say(hasWork ? "" : "Type an answer, or some of a table, and then check it.");
      const others = changed.filter((card) => card !== latest).length;
      const more = others > 0 ? ` ${counted(others, "other problem")} checked too.` : "";
      this.handIn.say(`${latest.title}: ${latest.outcome()}.${more}`);
      latest.verdicts.firstFault()?.scrollIntoView({ block: "nearest" });
    });
  }

  save() {
    const hasOthers = this.sections.some((section) => section.round.now > 0);
    if (!this.handIn.save(false) || !hasOthers) return;
    this.handIn.parts.status.append(" It has what you typed for your own numbers, and nothing for new ones.");
  }

  /** They show the core what the student's commas are for. */
  everyAnswer() {
    return this.cards.flatMap((card) => card.blanks.read().answers.map(([, text]) => text));
  }

  /** @param {Card} card */
  onEdit(card) {
    this.#lastEdited = card;
    this.course?.reportSoon();
  }

  onProgress() {
    const total = this.#overview?.update(this.handIn.locker.shelf("progress"));
    if (total) this.course?.report(total);
  }

  #open() {
    const { locker, student } = this.handIn;
    const keys = [...locker.shelf("round").keys()];
    return this.core.open(
      student,
      Object.fromEntries(keys.map((key) => [key, drawOf(student, roundOf(locker, key).now)])),
    );
  }

  /** For another student, or for work that has been changed in another tab. */
  #reopen() {
    for (const card of this.cards) card.showWork();
    this.inTurn(async () => {
      if (this.isPersonal) await this.#redraw();
      await this.restore(this.cards);
    });
  }

  async #redraw() {
    const before = new Map(this.cards.map((card) => [card.problem.id, card.numbers]));
    const { items, isIncomplete } = await this.#open();
    for (const section of this.sections) {
      const item = items.find(({ key }) => key === section.item.key);
      if (item) section.show(item);
      section.box.hidden = !item;
    }
    if (isIncomplete && items.length < this.sections.length) showNotice(INCOMPLETE);
    const changed = this.cards.filter((card) => card.numbers !== before.get(card.problem.id));
    if (changed.length === 0) return;
    const whose = this.handIn.student ? `those of ${this.handIn.student}` : "those for no id";
    this.handIn.parts.status.append(` The numbers in ${counted(changed.length, "problem")} are now ${whose}.`);
  }

  /**
   * All the work is marked together, as on an answer sheet, but only these cards show how theirs went.
   * @param {Card[]} cards
   * @returns {Promise<Card[]>} Those that now do.
   */
  async #mark(cards) {
    const attempts = [];
    for (const card of this.cards) {
      const work = card.blanks.read();
      if (!isBlank(work) && !card.section.box.hidden) attempts.push({ card, work });
      else card.verdicts.clear();
    }
    if (!attempts.some(({ card }) => cards.includes(card))) return [];
    const results = await this.core.check(attempts.map(({ card, work }) => ({ ...card.drawn, work })));
    const marked = [];
    for (const [at, { card, work }] of attempts.entries()) {
      const checked = results[at];
      const isAsItWas = JSON.stringify(card.blanks.read()) === JSON.stringify(work);
      if (!checked || !isAsItWas || !cards.includes(card)) continue;
      card.showChecked(checked);
      marked.push(card);
    }
    this.onProgress();
    return marked;
  }
}
