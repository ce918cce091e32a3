// Whose work is on the page, and the button that saves it as an answer sheet.

import { download, element } from "../core/dom.js";
import { sheetName, sheetText } from "./answer-sheet.js";
import { counted } from "./find.js";
import { isLasting, Locker } from "./locker.js";
import { asWork, isBlank, tableRows } from "./work.js";

/** @import { Work } from "./work.js" */

export const NOT_LASTING = "This browser will not keep your work once this tab is closed.";

/**
 * @typedef {object} HandInParts
 * @property {string} set The key that the set's work is kept under.
 * @property {HTMLInputElement} id If it is filled in already, the page is that student's whatever is typed there.
 * @property {HTMLInputElement} name
 * @property {HTMLElement} status
 * @property {() => void} onOpen Called when the locker is another, or has been changed in another tab.
 */

export class HandIn {
  /** @param {HandInParts} parts */
  constructor(parts) {
    this.parts = parts;
    this.issuedTo = parts.id.defaultValue;
    this.setLocker = new Locker(parts.set, null);
    this.student = this.issuedTo || this.setLocker.note("student");
    this.locker = new Locker(parts.set, this.student);
    parts.id.value = this.student;
    parts.name.value = this.locker.note("name");

    parts.id.addEventListener("change", () => this.issuedTo || this.switchTo(parts.id.value.trim()));
    parts.name.addEventListener("input", () => this.locker.put("notes", "name", parts.name.value));
    addEventListener("storage", (event) => event.key === this.locker.key && this.open());
    addEventListener("pageshow", (event) => event.persisted && this.open());
    // An id that was typed and never left has had no `change`.
    addEventListener("pagehide", () => this.issuedTo || this.switchTo(parts.id.value.trim()));
  }

  open() {
    this.parts.name.value = this.locker.note("name");
    this.parts.onOpen();
  }

  /** @param {...(string | Node)} message */
  say(...message) {
    this.parts.status.replaceChildren(...message);
  }

  /**
   * Work that was typed under no id becomes this student's. That of another id stays apart, unless they ask for it.
   * @param {string} student
   */
  switchTo(student) {
    const [earlier, earlierStudent] = [this.locker, this.student];
    if (student === earlierStudent) return;
    this.student = student;
    this.locker = new Locker(this.parts.set, student);
    this.setLocker.put("notes", "student", student);
    this.say();
    if (this.locker.key === earlier.key) return;

    if (earlierStudent === "") {
      this.takeOver(earlier);
    } else if (workIn(earlier).size > 0 && workIn(this.locker).size === 0) {
      const bring = element("button", { type: "button" }, "Move it here");
      bring.addEventListener("click", () => {
        this.takeOver(earlier);
        this.say("The work has been moved.");
        this.open();
        this.parts.id.focus();
      });
      this.say(`The work of ${earlierStudent} is kept under that id. Was the id mistyped? `, bring);
    }
    this.open();
  }

  /**
   * Moves all that this student has nothing of their own for.
   * @param {Locker} other
   */
  takeOver(other) {
    const own = this.locker.entries();
    /** @param {[string, string, unknown]} entry */
    const isTaken = (entry) => own.some(([shelf, name]) => shelf === entry[0] && name === entry[1]);
    const others = other.entries();
    this.locker.replace([...own, ...others.filter((entry) => !isTaken(entry))]);
    other.replace(others.filter(isTaken));
  }

  /**
   * @param {string} problem Its id.
   * @param {Work} work
   * @param {string} shelf
   */
  keep(problem, work, shelf = "work") {
    this.locker.put(shelf, problem, isBlank(work) ? undefined : work);
    if (!isLasting() && this.parts.status.textContent !== NOT_LASTING) this.say(NOT_LASTING);
  }

  /**
   * Downloads the work on every problem of the set, also from its other pages.
   * @param {boolean} hasCommonNumbers Whether the page's numbers were drawn for no student.
   * @returns {boolean} Whether it did.
   */
  save(hasCommonNumbers) {
    const { id, name } = this.parts;
    const student = id.value.trim();
    if (student === "") {
      this.say("Type your student id first, so that the answers are marked as yours.");
      id.focus();
      return false;
    }
    if (!this.issuedTo) this.switchTo(student);
    const problems = workIn(this.locker);
    download(sheetName(student), sheetText({ student, name: name.value.trim(), hasCommonNumbers, problems }));

    const works = [...problems.values()];
    const answers = counted(works.flatMap((work) => work.answers).length, "answer");
    const tables = works.filter((work) => tableRows(work).length > 0).length;
    const contents = tables > 0 ? `${answers} and ${counted(tables, "table")}` : answers;
    this.say(`Saved ${contents} for ${counted(works.length, "problem")} as ${sheetName(student)}. Hand in that file.`);
    return true;
  }
}

/**
 * By the id of each problem that has any.
 * @param {Locker} locker
 */
function workIn(locker) {
  const stored = [...locker.shelf("work")].sort(([first], [second]) => first.localeCompare(second));
  return new Map(stored.map(([id, work]) => [id, asWork(work)]));
}
