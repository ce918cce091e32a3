// What the workbench asks of the core, and what comes back. `src/engine/workbench/` is the other side.

import { toBase64 } from "../core/bytes.js";
import { ask } from "../core/core.js";

/** @import { Files } from "../core/page.js" */

/** @typedef {(string | number)[]} Path The way to a value in a file. */
/** @typedef {{do: string}} Edit It goes back to the core as it came. */
/** @typedef {{pick: string}} Picker So does this. */
/** @typedef {{family: string, shape: string, purpose: string}} ShapePicture */
/** @typedef {{files: Files, file: string, problem: number}} Place */

/** @typedef {{key: string, label: string, letter?: string, about?: string, path?: Path, edit?: Edit}} Common */
/**
 * @typedef {Common & {kind: "input", value: string, size: "short" | "line" | "prose", example: string,
 *   suggestions: string[], waits: boolean, tidy: Edit | null}} Input
 * @typedef {Common & {kind: "select", value: string, options: {value: string, label: string}[]}} Select
 * @typedef {Common & {kind: "check", isOn: boolean, symbol: string | null}} Check
 * @typedef {Common & {kind: "button", icon: string, picker: Picker | null}} Button
 * @typedef {Common & {kind: "picture", picture: ShapePicture}} Picture
 * @typedef {Common & {kind: "note", line: number}} Note
 * @typedef {Common & {kind: "group", look: string, isOpen: boolean, tools: Widget[], children: Widget[]}} Group
 * @typedef {Input | Select | Check | Button | Picture | Note | Group} Widget
 */

/**
 * @typedef {object} Fault
 * @property {"error" | "warning"} severity
 * @property {string} message
 * @property {string | null} hint
 * @property {string | null} file Where it is in another file than the open one.
 * @property {number | null} line
 * @property {Path | null} path
 */

/**
 * @typedef {object} Revision
 * @property {string | null} text
 * @property {string | null} refusal
 * @property {Path | null} focus
 * @property {number} problem
 * @property {Widget[]} form
 * @property {boolean} isTextOnly
 * @property {boolean} isUnbegun
 * @property {boolean} isSolved
 * @property {Fault[]} faults
 * @property {string | null} figure
 */

/** @typedef {{code: string, symbol: string, words: string}} Verdict */
/** @typedef {{symbol: string, value: string | null, verdict: Verdict | null}} Result Both strings are HTML. */
/** @typedef {{page: string | null, results: Result[], faults: Fault[]}} Preview */

/**
 * @typedef {object} Offer
 * @property {string} label
 * @property {string} about
 * @property {string | null} symbol
 * @property {ShapePicture | null} picture
 * @property {Edit | null} edit
 * @property {string | null} search
 */
/** @typedef {{heading: string, offers: Offer[]}} Shelf */

/**
 * @param {Place} place
 * @param {{edit?: Edit, typed: string, marked: Path}} change
 * @returns {Promise<Revision>}
 */
export function askRevision(place, change) {
  return ask({ ask: "workbench", for: "revision", ...place, ...change });
}

/**
 * @param {Place} place
 * @param {boolean} handout
 * @returns {Promise<Preview>}
 */
export function askPreview(place, handout) {
  return ask({ ask: "workbench", for: "preview", ...place, handout }, "slow");
}

/**
 * @param {Place} place
 * @param {Picker} picker
 * @param {string} search
 * @returns {Promise<Shelf[]>}
 */
export function askOffers(place, picker, search) {
  return ask({ ask: "workbench", for: "offers", ...place, picker, search });
}

/**
 * @param {ShapePicture} picture
 * @returns {Promise<string | null>}
 */
export function askPicture(picture) {
  return ask({ ask: "workbench", for: "picture", ...picture });
}

/**
 * @param {Files} files
 * @param {string} file
 * @returns {Promise<string | null>}
 */
export function askThumbnail(files, file) {
  return ask({ ask: "workbench", for: "thumbnail", files, file });
}

/**
 * The text of a file that the user has picked, in whatever encoding it was saved.
 * @param {File} file
 * @returns {Promise<string>}
 */
export async function askDecoded(file) {
  const base64 = toBase64(new Uint8Array(await file.arrayBuffer()));
  return ask({ ask: "workbench", for: "text", files: { [file.name]: { base64 } }, file: file.name });
}
