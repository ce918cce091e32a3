// Shows how one problem's work went: beside each answer, in each cell, and on the figure.

import { element } from "../core/dom.js";
import { findAll } from "../sheet/find.js";
import { holding } from "./core.js";

/** @import { Blanks } from "../sheet/blanks.js" */
/** @import { OwnTable } from "../sheet/own-table.js" */
/** @import { Checked, CheckedAnswer, CheckedTable, Verdict } from "./core.js" */

const FAULTS = ["mismatch", "unreadable"];
const CARRIED = "A cell that is carried follows rightly from a wrong one.";
let lastId = 0;

export class Verdicts {
  /**
   * @param {HTMLElement} article
   * @param {Blanks} blanks
   */
  constructor(article, blanks) {
    this.blanks = blanks;
    this.figure = article.querySelector(".drawing figure");
    this.plainFigure = [...(this.figure?.childNodes ?? [])];
    /** What is said under each question, by its name. */
    this.remarks = new Map();
    for (const [name, question] of blanks.questions) {
      const remarks = element("div", { class: "remarks" });
      question.after(remarks);
      this.remarks.set(name, remarks);
    }
    this.tableRemarks = element("div", { class: "remarks" });
    blanks.table?.box.append(this.tableRemarks);
  }

  /** @param {Checked} checked */
  show(checked) {
    this.clear();
    for (const answer of checked.answers) this.#showAnswer(answer);
    if (checked.table && this.blanks.table) this.#showTable(checked.table, this.blanks.table);
    if (checked.tableFault) this.tableRemarks.append(holding("p", { class: "slip" }, checked.tableFault));
    if (checked.figure && this.figure) {
      this.figure.innerHTML = checked.figure;
      this.figure.classList.add("is-marked");
      const look = () => this.figure?.scrollIntoView({ block: "center" });
      const button = element("button", { type: "button", class: "to-figure", onclick: look }, "See it on the figure");
      this.firstFault()?.closest(".remarks")?.append(button);
    }
  }

  /** The remark to read first. A slip in the table comes before the answers that follow from it. */
  firstFault() {
    return this.tableRemarks.querySelector(".slip") ?? this.blanks.box.querySelector(".slip");
  }

  clear() {
    for (const name of this.remarks.keys()) this.#clearAnswer(name);
    this.#clearTable();
  }

  /**
   * Takes away only the verdict on what was edited, so that the advice on the rest can still be read.
   * @param {EventTarget | null} edited
   */
  forget(edited) {
    if (!(edited instanceof HTMLElement)) return;
    const question = edited.closest("[data-question]");
    const cell = edited.closest("td");
    if (question instanceof HTMLElement) this.#clearAnswer(question.dataset.question ?? "");
    else if (cell) unmark(cell);
    else this.#clearTable();
    if (!question) this.tableRemarks.querySelector(".tally")?.remove();
  }

  /** @param {CheckedAnswer} answer */
  #showAnswer({ name, verdict, notes, diagnosis }) {
    const question = this.blanks.questions.get(name);
    const remarks = this.remarks.get(name);
    if (!question || !remarks || !verdict) return;
    const badge = element("strong", { class: `state ${verdict.code}` }, `${verdict.symbol} ${verdict.words}`);
    mark(question, verdict, badge, remarks);
    for (const [at, slip] of diagnosis.entries()) {
      const messages = [slip, ...slip.with].map(({ message }) => message).join(" ");
      remarks.append(holding("p", { class: "slip" }, `${at > 0 ? "Or: " : ""}${messages}`));
    }
    for (const note of notes) remarks.append(holding("p", { class: note.startsWith("Read as ") && "read-as" }, note));
    if (verdict.code === "mismatch" && !remarks.hasChildNodes()) {
      const table = this.blanks.table ? " Fill in your table, and the cell where it goes wrong is marked." : "";
      remarks.append(element("p", {}, `No common slip gives this answer.${table}`));
    }
  }

  /**
   * @param {CheckedTable} checked
   * @param {OwnTable} table
   */
  #showTable(checked, table) {
    const rows = [...table.rows(), table.sums];
    // The remarks count only the rows that have a value, so the numbers on the page must too.
    const last = Math.max(...checked.rows.filter((at) => rows[at] !== table.sums));
    for (const [at, row] of rows.entries()) {
      const number = checked.rows.indexOf(at) + 1;
      if (at <= last) row.querySelector(".ring")?.replaceChildren(number > 0 ? String(number) : "–");
    }
    for (const { row, column, verdict } of checked.cells) {
      const cell = rows[row]?.querySelector(`[data-key="${CSS.escape(column)}"]`)?.closest("td");
      if (!cell || !verdict) continue;
      const words = element("span", { class: verdict.code === "match" ? "unseen" : null }, ` ${verdict.words}`);
      mark(cell, verdict, element("small", {}, verdict.symbol, words));
    }
    for (const { place, message, is_fault } of checked.view.remarks) {
      const html = place ? `<strong>${place}</strong> ${message}` : message;
      this.tableRemarks.append(holding("p", { class: is_fault && "slip" }, html));
    }
    const hasCarried = checked.cells.some((cell) => cell.verdict?.code === "carried");
    this.tableRemarks.append(element("p", { class: "tally" }, `${checked.view.summary}. `, hasCarried && CARRIED));
  }

  /** @param {string} name */
  #clearAnswer(name) {
    const question = this.blanks.questions.get(name);
    if (question) unmark(question);
    this.remarks.get(name)?.replaceChildren();
  }

  #clearTable() {
    for (const cell of findAll(this.blanks.box, "td[data-verdict]", HTMLElement)) unmark(cell);
    this.tableRemarks.replaceChildren();
    this.blanks.table?.tidy();
    this.figure?.replaceChildren(...this.plainFigure);
    this.figure?.classList.remove("is-marked");
  }
}

/**
 * @param {HTMLElement} holder A question or a cell.
 * @param {Verdict} verdict
 * @param {HTMLElement} badge
 * @param {HTMLElement[]} more What else a screen reader is to say of the inputs.
 */
function mark(holder, verdict, badge, ...more) {
  holder.dataset.verdict = verdict.code;
  badge.classList.add("verdict");
  holder.append(badge);
  const descriptions = [badge, ...more];
  for (const description of descriptions) description.id ||= `+verdict-${++lastId}`;
  for (const input of findAll(holder, "input", HTMLInputElement)) {
    input.setAttribute("aria-describedby", descriptions.map(({ id }) => id).join(" "));
    if (input.type === "text") input.ariaInvalid = String(FAULTS.includes(verdict.code));
  }
}

/** @param {HTMLElement} holder */
function unmark(holder) {
  delete holder.dataset.verdict;
  holder.querySelector(".verdict")?.remove();
  for (const input of findAll(holder, "input", HTMLInputElement)) {
    input.removeAttribute("aria-describedby");
    input.ariaInvalid = null;
  }
}
