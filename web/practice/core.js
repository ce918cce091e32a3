// What this page asks of the core: `PracticeAsk` in `src/engine/practice/mod.rs`. Each `Html` has been escaped there.

import { ask } from "../core/core.js";
import { element } from "../core/dom.js";
import { tableRows } from "../sheet/work.js";

/** @import { Files } from "../core/page.js" */
/** @import { Work } from "../sheet/work.js" */

/** @typedef {string} Html */
/** @typedef {{key: string, number: string, chapter: string | null, title: Html, html: Html, problems: Problem[]}} Item */
/** @typedef {{code: string, symbol: string, words: string}} Verdict */
/** @typedef {{message: Html, with: Slip[]}} Slip */
/** @typedef {{name: string, verdict: Verdict | null, notes: Html[], diagnosis: Slip[]}} CheckedAnswer */
/** @typedef {{about: Html | null, text: Html, figure: Html | null, questions: string[]}} Hint */
/** @typedef {{reading: Html | null, notes: Html[]}} Reading */

/**
 * @typedef {object} Problem
 * @property {string} id
 * @property {number} maxScore
 * @property {boolean} isPersonal
 * @property {string[]} restsOn The ids of the earlier cells whose values it takes.
 * @property {boolean} hasHints
 * @property {boolean} hasSolution
 */

/**
 * @typedef {object} OpenedSet
 * @property {string} key
 * @property {Html | null} title
 * @property {string | null} course
 * @property {import("./suspend.js").Contents} contents All that the set has, whichever items were asked for.
 * @property {Item[]} items
 * @property {boolean} isIncomplete
 */

/**
 * @typedef {object} CheckedTable
 * @property {number} score
 * @property {number[]} rows The places of the typed rows that count.
 * @property {{row: number, column: string, verdict: Verdict | null}[]} cells
 * @property {{summary: string, remarks: {place: Html | null, message: Html, is_fault: boolean}[]}} view
 */

/**
 * @typedef {object} Checked
 * @property {string} id
 * @property {number} score
 * @property {boolean} isSolved
 * @property {CheckedAnswer[]} answers
 * @property {CheckedTable | null} table
 * @property {Html | null} tableFault
 * @property {Html | null} figure
 */

/** @typedef {{problem: string, draw: string}} Drawn A problem's id, and the id that its numbers are drawn for. */

export class PracticeCore {
  #files;
  /** Pictures are large, and only handouts and solutions show them. */
  #withoutPictures;

  /** @param {Files} files */
  constructor(files) {
    this.#files = files;
    const isPicture = (/** @type {string} */ path) => /\.(png|jpe?g|gif|webp|svg)$/i.test(path);
    this.#withoutPictures = Object.fromEntries(Object.entries(files).filter(([path]) => !isPicture(path)));
  }

  /**
   * @param {string} draw
   * @param {Record<string, string>} draws For the items that have other numbers, by key.
   * @param {string} [only] The key of the one item that is wanted.
   * @returns {Promise<OpenedSet>}
   */
  open(draw, draws, only) {
    return ask({ ask: "practice", step: "open", files: this.#files, draw, draws, only });
  }

  /**
   * @param {(Drawn & {work: Work})[]} attempts
   * @returns {Promise<Checked[]>} In the same order.
   */
  check(attempts) {
    const work = attempts.map(({ work, ...drawn }) => ({ ...drawn, ...work, rows: tableRows(work) }));
    return ask({ ask: "practice", step: "check", files: this.#withoutPictures, work });
  }

  /**
   * @param {Drawn} drawn
   * @param {string} question
   * @param {string} text
   * @param {string[]} everyAnswer
   * @returns {Promise<Reading>}
   */
  read(drawn, question, text, everyAnswer) {
    const answer = { ...drawn, question, text, every_answer: everyAnswer };
    return ask({ ask: "practice", step: "read", files: this.#withoutPictures, ...answer });
  }

  /**
   * @param {Drawn} drawn
   * @returns {Promise<Hint[]>}
   */
  hints(drawn) {
    return ask({ ask: "practice", step: "hints", files: this.#withoutPictures, ...drawn });
  }

  /**
   * @param {Drawn} drawn
   * @param {number} headingLevel
   * @returns {Promise<Html>}
   */
  solution(drawn, headingLevel) {
    return ask({ ask: "practice", step: "solution", files: this.#files, ...drawn, heading_level: headingLevel });
  }
}

/**
 * An element that holds markup from the core. Nothing that was typed on the page may be given to it.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | boolean>} attributes
 * @param {Html} html
 */
export function holding(tag, attributes, html) {
  const holder = element(tag, attributes);
  holder.innerHTML = html;
  return holder;
}
