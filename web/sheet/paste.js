// Lays cells that were copied from a spreadsheet over the columns of a table.

/**
 * @typedef {object} Column
 * @property {string} key Its heading in an answer sheet.
 * @property {string} label
 * @property {string} unit
 * @property {boolean} isSummed
 */

/**
 * @typedef {object} Pasted
 * @property {Map<string, string>[]} rows Each by the key of its columns.
 * @property {Map<string, string>} [sums]
 * @property {string[]} leftOut The columns that the table has no place for.
 */

const SUM_ROW = /^(Σ|∑|sums?$|totals?$)/i;
const NUMBER = /^[-−+(]?\.?\d/;
/** A heading's name, and what follows it in brackets. */
const HEADING = /^(.*?)\s*(?:[([](.*)[)\]])?$/;

/**
 * The cells of tab-separated text. A spreadsheet puts quotes round one that has a line break in it.
 * @param {string} text
 */
export function pastedCells(text) {
  /** @type {string[][]} */
  const rows = [[]];
  const cells = `${text.replace(/\r\n?/g, "\n")}\n`.matchAll(/(?:"((?:[^"]|"")*)"|([^\t\n]*))([\t\n])/g);
  for (const [, quoted, plain = "", end] of cells) {
    const cell = quoted?.replaceAll('""', '"') ?? plain;
    rows.at(-1)?.push(cell.replace(/\s+/g, " ").trim());
    if (end === "\n") rows.push([]);
  }
  return rows.filter((row) => row.some((cell) => cell !== ""));
}

/**
 * A row of headings says where each column goes. Without one they go in order, from the column `start`.
 * @param {string[][]} cells
 * @param {Column[]} columns
 * @param {number} start
 * @returns {Pasted}
 */
export function layOver(cells, columns, start) {
  const [first = [], ...rest] = cells;
  const headed = columnsHeaded(first, columns);
  const places = headed ?? columns.slice(start === 0 && lacksNames(cells, columns) ? 1 : start);
  /** @type {Pasted} */
  const pasted = { rows: [], leftOut: [] };
  for (const row of headed ? rest : cells) {
    const values = new Map();
    for (const [at, cell] of row.entries()) {
      const column = places[at];
      const heading = headed ? (first[at] ?? "") : "";
      const name = heading || `column ${at + 1}`;
      if (column) values.set(column.key, withUnitOf(heading, cell, column));
      else if (cell !== "" && !pasted.leftOut.includes(name)) pasted.leftOut.push(name);
    }
    if (SUM_ROW.test(values.get("part") ?? "")) pasted.sums = values;
    else pasted.rows.push(values);
  }
  return pasted;
}

/**
 * The column under each of these headings. Null if they are no headings.
 * @param {string[]} headings
 * @param {Column[]} columns
 */
function columnsHeaded(headings, columns) {
  if (headings.some((heading) => NUMBER.test(heading))) return null;
  /** @type {(Column | undefined)[]} */
  const places = [];
  for (const heading of headings) {
    const name = letters(HEADING.exec(heading)?.[1] ?? "");
    const free = columns.filter((column) => !places.includes(column));
    places.push(free.find((column) => letters(column.key) === name || letters(column.label) === name));
  }
  if (!places.some((column) => column && column !== columns[0])) return null;
  if (!places.includes(columns[0])) places[0] ??= columns[0];
  return places;
}

/**
 * The same for `ȳA`, `A·y` and `y_bar*Area`.
 * @param {string} heading
 */
function letters(heading) {
  const plain = heading.normalize("NFKD").toLowerCase();
  const short = plain.replace(/bar|about/g, "").replace(/(a)rea|(l)ength|(m)ass|(v)olume/g, "$1$2$3$4");
  return [...short.replace(/[^a-z0-9]/g, "")].sort().join("");
}

/**
 * Whether these are all of the table's columns but the first.
 * @param {string[][]} cells
 * @param {Column[]} columns
 */
function lacksNames(cells, columns) {
  const isNumbered = cells.every((row, at) => row[0] === String(at + 1));
  return !isNumbered && cells.every((row) => row.length < columns.length && NUMBER.test(row[0] ?? ""));
}

/**
 * A number keeps the unit or the power of ten that its heading gave it, where the table's column has another.
 * @param {string} heading
 * @param {string} cell
 * @param {Column} column
 */
function withUnitOf(heading, cell, column) {
  const unit = HEADING.exec(heading)?.[2]?.trim() ?? "";
  const plain = (/** @type {string} */ text) => text.normalize("NFKD").replace(/[\s^*·]/g, "");
  const isBare = /^[-−+]?[\d.,]+(e[-+]?\d+)?$/i.test(cell);
  if (column.key === "part" || !isBare || unit === "" || plain(unit) === plain(column.unit)) return cell;
  return `${cell} ${unit.replace(/^(?=\d)/, "× ")}`;
}
