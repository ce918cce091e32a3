// Links that carry a problem. It is in the fragment, which a browser sends to no server.

import { fromBase64, gunzip, gzip, toBase64 } from "./bytes.js";
import { textOf } from "./page.js";

/** @import { Files } from "./page.js" */

const PREFIX = "#problem=";
/** In characters. Browsers differ in what they take beyond this, and mail and chat programs give up far sooner. */
const LONGEST_FRAGMENT = 64_000;
/** In bytes, unpacked. */
const LARGEST_CONTENTS = 1 << 20;

const TOO_LARGE_TO_SEND = "This is too much for a link to carry. Leave out its pictures, or send the file itself.";
const TOO_LARGE = "This link carries more than a link may, so it was not opened. Ask its sender for the file itself.";
const DAMAGED =
  "This link is damaged or cut off, so its problem was not opened. Copy the whole link again, or ask for the file.";

/**
 * The address of this page, with the `files` in it. It throws if they are too large.
 * @param {Files} files
 * @param {string} start The file to open first.
 */
export async function linkTo(files, start) {
  const json = JSON.stringify({ start, files });
  if (new Blob([json]).size > LARGEST_CONTENTS) throw new Error(TOO_LARGE_TO_SEND);
  const base64 = toBase64(await gzip(json));
  const fragment = PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  if (fragment.length > LONGEST_FRAGMENT) throw new Error(TOO_LARGE_TO_SEND);
  return new URL(fragment, location.href).href;
}

/** @param {string} fragment */
export function isLink(fragment) {
  return fragment.startsWith(PREFIX);
}

/**
 * What a link carries. It throws, with a message for the user, if that cannot be used.
 * @param {string} fragment
 * @returns {Promise<{files: Files, start: string}>}
 */
export async function readLink(fragment) {
  if (fragment.length > LONGEST_FRAGMENT) throw new Error(TOO_LARGE);
  let carried;
  try {
    // Mail wraps long lines, and a sentence may end right after a link.
    const typed = decodeURIComponent(fragment.slice(PREFIX.length)).replace(/\s|[.,;)>]+$/g, "");
    const packed = fromBase64(typed.replaceAll("-", "+").replaceAll("_", "/"));
    const unpacked = await gunzip(packed, LARGEST_CONTENTS);
    if (unpacked) carried = checked(JSON.parse(await unpacked.text()));
  } catch {
    throw new Error(DAMAGED);
  }
  if (!carried) throw new Error(TOO_LARGE);
  return carried;
}

/**
 * Anyone can make a link, so only what has the right form is taken from it.
 * @param {any} carried
 */
function checked({ start, files: claimed }) {
  /** @type {Files} */
  const files = {};
  for (const [path, contents] of Object.entries(claimed)) {
    const isPlainPath = path.includes(".") && path.split(/[/\\]/).every((step) => !["", ".", ".."].includes(step));
    if (isPlainPath && typeof contents.text === "string") files[path] = { text: contents.text };
    else if (isPlainPath && typeof contents.base64 === "string") files[path] = { base64: contents.base64 };
    else throw new TypeError("not a file");
  }
  if (typeof start !== "string" || textOf(files, start) === null) throw new TypeError("nothing to open");
  return { files, start };
}
