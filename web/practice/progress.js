// How far a student has come, as it is kept in their locker.
//
// A problem counts with its best Check. Once its solution has been seen, a Check with those same numbers adds nothing.

import { counted } from "../sheet/find.js";

/** @import { Locker } from "../sheet/locker.js" */
/** @import { Checked, Problem } from "./core.js" */

/**
 * @typedef {object} Progress One problem's.
 * @property {number | null} best Null until a Check has counted.
 * @property {boolean} isSolved
 * @property {boolean} isAnswered Whether a Check has had an answer to every question.
 * @property {string[]} seen The fingerprint of each set of numbers whose solution has been opened.
 * @property {boolean} isChecked Whether its work is as it was at the last Check.
 * @property {number[]} hints The places of those that have been given.
 */

/**
 * @typedef {object} Round Which numbers a problem or a notebook has. Round 0 is the student's own.
 * @property {number} now
 * @property {number} last The highest so far.
 */

/**
 * Storage may hold anything.
 * @param {unknown} stored
 * @returns {Progress}
 */
export function asProgress(stored) {
  const { best, isSolved, isAnswered, seen, isChecked, hints } = Object(stored);
  return {
    best: Number.isFinite(best) ? best : null,
    isSolved: Boolean(isSolved),
    isAnswered: Boolean(isAnswered),
    seen: Array.isArray(seen) ? seen.map(String) : [],
    isChecked: Boolean(isChecked),
    hints: Array.isArray(hints) ? hints.filter(Number.isInteger) : [],
  };
}

/**
 * @param {Locker} locker
 * @param {string} item Its key.
 * @returns {Round}
 */
export function roundOf(locker, item) {
  const { now, last } = Object(locker.shelf("round").get(item));
  return Number.isInteger(now) && Number.isInteger(last) ? { now, last } : { now: 0, last: 0 };
}

/**
 * The id that a round's numbers are drawn for.
 * @param {string} student
 * @param {number} round
 */
export function drawOf(student, round) {
  return round === 0 ? student : `${student}#${round}`;
}

/**
 * Work with new numbers is kept apart, since an answer sheet is marked on the student's own.
 * @param {number} round
 */
export function shelfOf(round) {
  return round === 0 ? "work" : "other-work";
}

/**
 * @param {Progress} progress
 * @param {Checked} checked
 * @param {string} numbers The fingerprint of those that it was checked with.
 * @returns {Progress}
 */
export function afterCheck(progress, checked, numbers) {
  if (progress.seen.includes(numbers)) return progress;
  return {
    ...progress,
    best: Math.max(progress.best ?? 0, checked.score),
    isSolved: progress.isSolved || checked.isSolved,
    isAnswered: progress.isAnswered || checked.answers.every((answer) => answer.verdict?.code !== "missing"),
  };
}

/**
 * @param {Problem[]} problems
 * @param {Map<string, unknown>} shelf Each one's progress, by id.
 */
export function totalOf(problems, shelf) {
  const total = { score: 0, maxScore: 0, count: problems.length, solved: 0, tried: 0, isFinished: true };
  for (const { id, maxScore } of problems) {
    const { best, isSolved, isAnswered, seen } = asProgress(shelf.get(id));
    total.score += Math.min(best ?? 0, maxScore);
    total.maxScore += maxScore;
    if (isSolved) total.solved += 1;
    if (best !== null || seen.length > 0) total.tried += 1;
    if (maxScore > 0 && !isAnswered && seen.length === 0) total.isFinished = false;
  }
  return total;
}

/** @typedef {ReturnType<typeof totalOf>} Total */

/**
 * "2.5 of 5 points".
 * @param {number} score
 * @param {number} maxScore
 */
export function points(score, maxScore) {
  return `${hundredths(score)} of ${counted(hundredths(maxScore), "point")}`;
}

/** @param {number} value */
export function hundredths(value) {
  return Math.round(value * 100) / 100;
}

/**
 * Tells one set of numbers from another, in a few letters. It is FNV-1a.
 * @param {string} handout
 */
export function fingerprint(handout) {
  let hash = 0x811c9dc5;
  for (let at = 0; at < handout.length; at += 1) hash = Math.imul(hash ^ handout.charCodeAt(at), 0x01000193);
  return (hash >>> 8).toString(36);
}
