// What a student has typed for one problem. It is all text, just as it was typed.

/**
 * Pairs of a name and a text, with the blank ones left out. Any name is safe in a list, which is not so in an object.
 * @typedef {[string, string][]} Texts
 */

/**
 * @typedef {object} Work
 * @property {Texts} answers By question.
 * @property {Texts[]} rows The table's, each by column. A row may be empty.
 * @property {Texts} sums The Σ row.
 * @property {string} section The one that the table is for, where the problem has several.
 */

/**
 * Whatever of a stored value is work. Storage may hold anything.
 * @param {unknown} stored
 * @returns {Work}
 */
export function asWork(stored) {
  const { answers, rows, sums, section } = Object(stored);
  return {
    answers: asTexts(answers),
    rows: Array.isArray(rows) ? rows.map(asTexts) : [],
    sums: asTexts(sums),
    section: typeof section === "string" ? section : "",
  };
}

/**
 * @param {unknown} stored
 * @returns {Texts}
 */
function asTexts(stored) {
  if (!Array.isArray(stored)) return [];
  return stored.filter((pair) => typeof pair?.[0] === "string" && typeof pair[1] === "string");
}

/**
 * The table as it is handed in: every row, and then the Σ row. It has none if nothing is typed in it.
 * @param {Work} work
 * @returns {Texts[]}
 */
export function tableRows(work) {
  const rows = [...work.rows];
  if (work.sums.length > 0) rows.push([["part", "Σ"], ...work.sums]);
  return rows.some((row) => row.length > 0) ? rows : [];
}

/** @param {Work} work */
export function isBlank(work) {
  return work.answers.length === 0 && tableRows(work).length === 0;
}
