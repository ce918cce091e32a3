// The table in which a student types their working: its rows, the keys that move between them, and pasting.

import { element } from "../core/dom.js";
import { counted, findAll, findOne } from "./find.js";
import { layOver, pastedCells } from "./paste.js";

/** @import { Column } from "./paste.js" */
/** @import { Texts, Work } from "./work.js" */

const FEWEST_ROWS = 2;
/** With the Σ row, this is as many as the grader reads. */
const MOST_ROWS = 59;
/** In rem, as in the stylesheet. The ends are a row's name and the button that removes it. */
const WIDTH_OF_COLUMN = 4.8;
const WIDTH_OF_ENDS = 10.5;
/** A column widens to show this many characters. */
const LONGEST_SHOWN = 16;

export class OwnTable {
  /** @param {HTMLElement} box It holds the headings. Any change in it is told by an `input` event. */
  constructor(box) {
    this.box = box;
    /** @type {Column[]} */
    this.columns = findAll(box, "th", HTMLElement).map(({ dataset }) => ({
      key: dataset.key ?? "",
      label: dataset.label ?? "",
      unit: dataset.unit ?? "",
      isSummed: "summed" in dataset,
    }));
    this.section = box.querySelector("select");
    this.body = element("tbody", {});
    this.sums = this.sumsRow();
    this.add = element("button", { type: "button" }, "Add a row");
    this.status = element("small", { role: "status" }, "You can paste cells from a spreadsheet.");
    findOne(box, "table", HTMLElement).append(this.body, element("tfoot", {}, this.sums));
    box.append(element("p", { class: "working-tools" }, this.add, this.status));

    this.add.addEventListener("click", () => {
      this.addRow()?.querySelector("input")?.focus();
      this.changed();
    });
    box.addEventListener("input", () => this.tidy());
    box.addEventListener("keydown", (event) => this.moveByKey(event));
    box.addEventListener("paste", (event) => this.paste(event));
    box.hidden = false;
    // The class changes the size that is being watched, so it waits for the next frame.
    new ResizeObserver(() => requestAnimationFrame(() => this.fit())).observe(box);
  }

  /** Turns the rows into cards where the columns have no room. */
  fit() {
    const rem = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
    const needed = (WIDTH_OF_ENDS + WIDTH_OF_COLUMN * (this.columns.length - 1)) * rem;
    this.box.classList.toggle("as-cards", this.box.clientWidth < needed);
  }

  /** Less the Σ row. */
  rows() {
    return findAll(this.body, "tr", HTMLElement);
  }

  /** @returns {Omit<Work, "answers">} */
  read() {
    return { rows: this.rows().map(textsIn), sums: textsIn(this.sums), section: this.section?.value ?? "" };
  }

  /** @param {Work} work */
  show(work) {
    const count = Math.min(work.rows.length || FEWEST_ROWS, MOST_ROWS);
    for (const row of this.rows().slice(count)) row.remove();
    while (this.rows().length < count) this.addRow();
    for (const [at, row] of [...this.rows(), this.sums].entries()) {
      const texts = new Map(row === this.sums ? work.sums : work.rows[at]);
      for (const input of inputsIn(row)) input.value = texts.get(input.dataset.key ?? "") ?? "";
    }
    if (this.section) {
      const at = [...this.section.options].findIndex((option) => option.value === work.section);
      this.section.selectedIndex = Math.max(at, 0);
    }
    this.tidy();
  }

  /** Null where the table is full. */
  addRow() {
    if (this.rows().length >= MOST_ROWS) {
      this.status.textContent = `A table has at most ${MOST_ROWS} rows.`;
      return null;
    }
    const remove = element("button", { type: "button" }, "×");
    const cells = this.columns.map((column) => inputCell(column, this.columns));
    const row = element("tr", {}, ...cells, element("td", { class: "remove" }, remove));
    row.firstElementChild?.prepend(element("span", { class: "ring" }));
    remove.addEventListener("click", () => {
      const neighbour = row.nextElementSibling ?? row.previousElementSibling;
      row.remove();
      (neighbour?.querySelector("button") ?? this.add).focus();
      this.changed();
    });
    this.body.append(row);
    return row;
  }

  sumsRow() {
    const cells = this.columns
      .slice(1)
      .map((column) => (column.isSummed ? inputCell(column, this.columns) : element("td", {})));
    return element("tr", {}, element("th", { scope: "row" }, "Σ"), ...cells, element("td", {}));
  }

  changed() {
    this.box.dispatchEvent(new Event("input", { bubbles: true }));
  }

  /** Numbers the rows, makes room for what is typed, and notes what is empty and so is not to be printed. */
  tidy() {
    let isEmpty = true;
    for (const [at, row] of [...this.rows(), this.sums].entries()) {
      const name = row === this.sums ? "Sum" : `Row ${at + 1}`;
      row.querySelector(".ring")?.replaceChildren(String(at + 1));
      row.querySelector("button")?.setAttribute("aria-label", `Remove row ${at + 1}`);
      for (const input of inputsIn(row)) {
        input.ariaLabel = `${name}, ${input.closest("td")?.dataset.head}`;
        input.style.setProperty("--typed", `${Math.min(input.value.length, LONGEST_SHOWN)}ch`);
      }
      isEmpty = row.classList.toggle("is-empty", textsIn(row).length === 0) && isEmpty;
    }
    this.box.classList.toggle("is-empty", isEmpty);
  }

  /**
   * The arrows go up and down a column, as in a spreadsheet.
   * @param {KeyboardEvent} event
   */
  moveByKey(event) {
    const input = event.target;
    if (!(input instanceof HTMLInputElement) || event.isComposing) return;
    if (event.key !== "ArrowUp" && event.key !== "ArrowDown") return;
    const column = inputsIn(this.box).filter((other) => other.dataset.key === input.dataset.key);
    column[column.indexOf(input) + (event.key === "ArrowUp" ? -1 : 1)]?.focus();
    event.preventDefault();
  }

  /** @param {ClipboardEvent} event */
  paste(event) {
    const input = event.target;
    const cells = pastedCells(event.clipboardData?.getData("text/plain") ?? "");
    if (!(input instanceof HTMLInputElement) || cells.flat().length < 2) return;
    event.preventDefault();
    const start = this.columns.findIndex((column) => column.key === input.dataset.key);
    const pasted = layOver(cells, this.columns, start);
    let top = this.rows().findIndex((row) => row.contains(input));
    if (top < 0 && pasted.rows.length === 1) pasted.sums ??= pasted.rows.pop();
    if (top < 0) top = this.rows().length;

    let filled = 0;
    for (const values of pasted.rows) {
      const row = this.rows()[top + filled] ?? this.addRow();
      if (!row) break;
      fillRow(row, values);
      filled += 1;
    }
    if (pasted.sums) fillRow(this.sums, pasted.sums);
    let report = `Pasted ${counted(filled, "row")}${pasted.sums ? " and the sums" : ""}.`;
    if (filled < pasted.rows.length) report += ` The rest are left out: a table has at most ${MOST_ROWS}.`;
    if (pasted.leftOut.length > 0) report += ` Left out, with no column to go in: ${pasted.leftOut.join(", ")}.`;
    this.status.textContent = report;
    this.changed();
  }
}

/**
 * @param {Column} column
 * @param {Column[]} columns All of them.
 */
function inputCell(column, columns) {
  const input = element("input", {
    type: "text",
    "data-key": column.key,
    placeholder: column.key === "part" && column.label,
    autocomplete: "off",
    autocapitalize: "off",
    autocorrect: "off",
    spellcheck: "false",
  });
  // On a card, every heading takes two lines if any must.
  const gap = columns.some(({ label }) => label.includes(" ")) ? "\n" : " ";
  return element("td", { "data-head": column.unit ? `${column.label}${gap}(${column.unit})` : column.label }, input);
}

/** @param {Element} parent */
function inputsIn(parent) {
  return findAll(parent, "input", HTMLInputElement);
}

/**
 * @param {Element} row
 * @returns {Texts}
 */
function textsIn(row) {
  const filled = inputsIn(row).filter((input) => input.value.trim() !== "");
  return filled.map((input) => [input.dataset.key ?? "", input.value]);
}

/**
 * @param {Element} row
 * @param {Map<string, string>} values The other cells stay as they are.
 */
function fillRow(row, values) {
  for (const input of inputsIn(row)) input.value = values.get(input.dataset.key ?? "") ?? input.value;
}
