// The inputs of one problem: a blank or a set of choices for each question, and the student's own table.

import { findAll } from "./find.js";
import { OwnTable } from "./own-table.js";
import { asWork } from "./work.js";

/** @import { Texts, Work } from "./work.js" */

export class Blanks {
  /** @param {HTMLElement} box Any change in it is told by an `input` event. */
  constructor(box) {
    this.box = box;
    this.id = box.dataset.problem ?? "";
    const questions = findAll(box, "[data-question]", HTMLElement);
    /** What holds the inputs of each question, by its name. */
    this.questions = new Map(questions.map((question) => [question.dataset.question ?? "", question]));
    const working = box.querySelector(".working");
    this.table = working instanceof HTMLElement ? new OwnTable(working) : null;
  }

  /** @returns {Work} */
  read() {
    /** @type {Texts} */
    const answers = [];
    for (const [name, question] of this.questions) {
      const input = question.querySelector('input[type="text"], input:checked');
      if (input instanceof HTMLInputElement && input.value.trim() !== "") answers.push([name, input.value]);
    }
    return asWork({ answers, ...this.table?.read() });
  }

  /** @param {Work} work */
  show(work) {
    const answers = new Map(work.answers);
    for (const [name, question] of this.questions) {
      const answer = answers.get(name) ?? "";
      for (const input of findAll(question, "input", HTMLInputElement)) {
        if (input.type === "radio") input.checked = input.value === answer;
        else input.value = answer;
      }
    }
    this.table?.show(work);
  }
}

/** @param {ParentNode} parent */
export function blanksIn(parent) {
  return findAll(parent, "[data-problem]", HTMLElement).map((box) => new Blanks(box));
}
