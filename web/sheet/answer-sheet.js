// Writes the answer sheet that `gyrate grade` reads. Every text is in quotes, so `3.0` and `007` stay as they are.

import { tableRows } from "./work.js";

/** @import { Work } from "./work.js" */

/** What YAML takes only as an escape, beyond what JSON escapes. A backtick or a tilde could open a notebook's cell. */
const UNPRINTABLE = /[`~\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g;

/**
 * @typedef {object} Sheet
 * @property {string} student
 * @property {string} name
 * @property {boolean} hasCommonNumbers Whether its numbers were drawn for no student.
 * @property {Map<string, Work>} problems By id.
 */

/** @param {Sheet} sheet */
export function sheetText(sheet) {
  const lines = ["# An answer sheet. Hand in this file as it is.", `student: ${inQuotes(sheet.student)}`];
  if (sheet.name) lines.push(`name: ${inQuotes(sheet.name)}`);
  if (sheet.hasCommonNumbers) lines.push("handout: common");
  lines.push("answers:");
  const tables = [];
  for (const [id, work] of sheet.problems) {
    if (work.answers.length > 0) lines.push(`  ${inQuotes(id)}:`);
    for (const pair of work.answers) lines.push(`    ${keyAndValue(pair)}`);

    const rows = tableRows(work).filter((row) => row.length > 0);
    if (rows.length === 0) continue;
    tables.push(`  ${inQuotes(id)}:`);
    if (work.section) tables.push(`    ${inQuotes(work.section)}:`);
    for (const row of rows) tables.push(`      - {${row.map(keyAndValue).join(", ")}}`);
  }
  if (tables.length > 0) lines.push("working:", ...tables);
  return `${lines.join("\n")}\n`;
}

/**
 * A name that any system takes for a file.
 * @param {string} student
 */
export function sheetName(student) {
  return `${[...student.replace(/[^\p{L}\p{N}@-]+/gu, "_")].slice(0, 40).join("")}-answers.yaml`;
}

/** @param {[string, string]} pair */
function keyAndValue([key, value]) {
  return `${inQuotes(key)}: ${inQuotes(value.trim())}`;
}

/** @param {string} text */
function inQuotes(text) {
  // Half of a surrogate pair is no character, and YAML refuses even its escape.
  const json = JSON.stringify(text.replace(/\p{Surrogate}/gu, "\ufffd"));
  return json.replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
