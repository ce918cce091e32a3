// Packs a student's locker into SCORM's `suspend_data`, so that they can go on at another computer.
//
// Problems go by their places in the set, since ids are long. The score comes first, then the answers, then the tables.

import { Locker } from "../sheet/locker.js";
import { asWork } from "../sheet/work.js";
import { asProgress, roundOf } from "./progress.js";

/**
 * @typedef {object} Contents What the set has, in order.
 * @property {string[]} items Their keys.
 * @property {string[]} problems Their ids.
 */

/**
 * @typedef {object} Packed
 * @property {string} set
 * @property {number} count It goes up at each packing, and tells which copy is the later.
 * @property {unknown[][]} progress
 * @property {number[][]} rounds
 * @property {[shelf: number, problem: number, work: unknown[]][]} work
 */

/** In characters. SCORM 1.2 promises no more. */
const MOST_SUSPENDED = 4096;
const WORK_SHELVES = ["work", "other-work"];

/**
 * @param {Locker} locker
 * @param {Contents} contents
 */
export function pack(locker, { items, problems }) {
  const count = Number(counterOf(locker).note("packed")) + 1;
  counterOf(locker).put("notes", "packed", String(count));
  /** @type {Packed} */
  const packed = { set: locker.set, count, progress: [], rounds: [], work: [] };
  let room = MOST_SUSPENDED - inAscii(packed).length;
  /**
   * @template T
   * @param {T[]} list
   * @param {T} entry
   */
  const addIfRoom = (list, entry) => {
    const size = inAscii(entry).length + 1;
    if (size > room) return;
    room -= size;
    list.push(entry);
  };

  const progress = locker.shelf("progress");
  for (const [at, id] of problems.entries()) {
    const { best, isSolved, isAnswered, seen } = asProgress(progress.get(id));
    const standing = Number(isAnswered) + Number(isSolved);
    if (best !== null || seen.length > 0) addIfRoom(packed.progress, [at, best, standing, ...seen]);
  }
  for (const [at, key] of items.entries()) {
    const { now, last } = roundOf(locker, key);
    if (last > 0) addIfRoom(packed.rounds, [at, now, last]);
  }
  const works = worksIn(locker, problems);
  for (const { shelf, at, work } of works) addIfRoom(packed.work, [shelf, at, [work.answers]]);
  for (const { shelf, at, work } of works) {
    const entry = packed.work.find((entry) => entry[0] === shelf && entry[1] === at);
    if (entry) addIfRoom(entry[2], [work.rows, work.sums, work.section]);
  }
  return inAscii(packed);
}

/**
 * Puts into the locker what the LMS has, unless the locker's is as late.
 * @param {string} suspended
 * @param {Locker} locker
 * @param {Contents} contents
 */
export function unpack(suspended, locker, { items, problems }) {
  const packed = parsed(suspended);
  if (packed?.set !== locker.set) {
    // A new attempt. The score is the LMS's to remember, but nothing that was typed is thrown away.
    locker.replace(locker.entries().filter(([shelf]) => shelf !== "progress"));
    return;
  }
  if (!(packed.count > Number(counterOf(locker).note("packed")))) return;
  locker.replace(locker.entries().filter(([shelf]) => !["progress", "round", "other-work"].includes(shelf)));
  counterOf(locker).put("notes", "packed", String(packed.count));
  for (const [at, best, standing, ...seen] of packed.progress) {
    const progress = asProgress({ best, isAnswered: standing !== 0, isSolved: standing === 2, seen });
    locker.put("progress", problems[Number(at)] ?? "", progress);
  }
  for (const [at, now, last] of packed.rounds) locker.put("round", items[Number(at)] ?? "", { now, last });
  for (const [place, at, [answers, table]] of packed.work) {
    const [shelf, id] = [WORK_SHELVES[place] ?? "", problems[at] ?? ""];
    const own = asWork(locker.shelf(shelf).get(id));
    const [rows, sums, section] = Array.isArray(table) ? table : [own.rows, own.sums, own.section];
    locker.put(shelf, id, asWork({ answers, rows, sums, section }));
  }
}

/**
 * The count is kept apart from the work, which another tab would otherwise take to have changed.
 * @param {Locker} locker
 */
function counterOf(locker) {
  return new Locker(locker.key, null);
}

/**
 * @param {Locker} locker
 * @param {string[]} problems
 */
function worksIn(locker, problems) {
  const works = [];
  for (const [shelf, name] of WORK_SHELVES.entries()) {
    for (const [id, stored] of locker.shelf(name)) {
      if (problems.includes(id)) works.push({ shelf, at: problems.indexOf(id), work: asWork(stored) });
    }
  }
  // The locker has the latest last, and that is the work most worth keeping.
  return works.reverse();
}

/**
 * Null for anything that `pack` did not write.
 * @param {string} suspended
 * @returns {Packed | null}
 */
function parsed(suspended) {
  try {
    const packed = JSON.parse(suspended);
    return [packed.progress, packed.rounds, packed.work].every((list) => list.every(Array.isArray)) ? packed : null;
  } catch {
    return null;
  }
}

/**
 * JSON whose length in characters is its length in bytes.
 * @param {unknown} value
 */
function inAscii(value) {
  const escaped = (/** @type {string} */ unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value).replace(/[^ -~]/g, escaped);
}
