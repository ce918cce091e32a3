// The files that an app works on, wherever they are kept.

import { element, showNotice } from "./dom.js";
import { isLink, readLink } from "./link.js";
import { page, textOf } from "./page.js";
import { BrowserShelf, diskShelf } from "./shelves.js";
import { Turns } from "./turns.js";

/** @import { Shelf } from "./shelves.js" */
/** @typedef {import("./page.js").Files} Files */
/** @typedef {import("./page.js").Example} Example */

export class Store {
  name = page.name;
  examples = page.examples;
  #shelf;
  /** The files as the shelf last had them, whatever the app has since done to `files`. */
  #seen;
  /** Saves and refreshes take turns, so that none takes an earlier one for a change made elsewhere. */
  #turns = new Turns();
  /**
   * How often each file has been found changed.
   * @type {Map<string, number>}
   */
  #changesElsewhere = new Map();

  /**
   * @param {Shelf} shelf
   * @param {Files} files
   * @param {string | null} start
   */
  constructor(shelf, files, start) {
    this.kind = shelf.kind;
    /** The path to open first. It is not among `files` if that file is yet to be made. */
    this.start = start;
    /** `save` and `refresh` keep it up to date. */
    this.files = files;
    this.#shelf = shelf;
    this.#seen = structuredClone(files);
  }

  /**
   * Writes a file, unless it has been changed elsewhere. Then the result has its text now, which is empty if it is
   * gone. That counts as seen, so to save again is to write over it: ask the user first.
   * It throws, with a message for the user, if the file cannot be written.
   * @param {string} path
   * @param {string} text
   * @returns {Promise<{saved: true} | {conflict: string}>}
   */
  save(path, text) {
    const seenWhenAsked = this.#changesElsewhere.get(path);
    return this.#turns.take(async () => {
      // A change that came to light while this save waited cannot have been shown to the user.
      if (this.#changesElsewhere.get(path) !== seenWhenAsked) return { conflict: textOf(this.#seen, path) ?? "" };
      const written = await this.#shelf.write(path, text, textOf(this.#seen, path));
      if ("saved" in written) {
        this.#seen[path] = { text: written.saved };
        this.files[path] = { text };
        return { saved: true };
      }
      this.#noteChange(path, written.conflict === null ? undefined : { text: written.conflict });
      return { conflict: written.conflict ?? "" };
    });
  }

  /**
   * Reads the files again, and gives the paths of those that were changed, made or removed elsewhere.
   * Those changes count as seen, as after a conflict.
   */
  refresh() {
    return this.#turns.take(async () => {
      const now = await this.#shelf.read();
      const paths = new Set([...Object.keys(this.#seen), ...Object.keys(now)]);
      const changed = [...paths].filter((path) => JSON.stringify(now[path]) !== JSON.stringify(this.#seen[path]));
      for (const path of changed) this.#noteChange(path, now[path]);
      return changed;
    });
  }

  /**
   * @param {string} path
   * @param {Files[string] | undefined} contents
   */
  #noteChange(path, contents) {
    this.#changesElsewhere.set(path, (this.#changesElsewhere.get(path) ?? 0) + 1);
    for (const files of [this.#seen, this.files]) {
      if (contents) files[path] = { ...contents };
      else delete files[path];
    }
  }
}

/** The set's folder, the files that the site carries, or the problem in the link that the page was opened by. */
export async function openStore() {
  if (page.app === "workbench") {
    reloadForOtherLinks();
    const linked = isLink(location.hash) ? await openLink(location.hash) : null;
    if (linked) return linked;
  }
  const { backEnd } = page;
  const shelf = backEnd.kind === "server" ? diskShelf : new BrowserShelf(page.app, backEnd.files);
  return new Store(shelf, await shelf.read(), page.start);
}

/** A browser does not load the page again when only the fragment of its address changes. */
function reloadForOtherLinks() {
  addEventListener("hashchange", ({ oldURL, newURL }) => {
    const fragment = new URL(newURL).hash;
    const leavesLink = fragment === "" && isLink(new URL(oldURL).hash);
    if (isLink(fragment) || leavesLink) location.reload();
  });
}

/**
 * Each link has a shelf of its own, so it can replace nothing that the user has stored. Null if it cannot be opened.
 * @param {string} fragment
 */
async function openLink(fragment) {
  let carried;
  try {
    carried = await readLink(fragment);
  } catch (error) {
    showNotice(error instanceof Error ? error.message : String(error));
    return null;
  }
  const shelf = new BrowserShelf(`link-${fingerprint(JSON.stringify(carried))}`, carried.files);
  const ownWork = element("a", { href: location.pathname }, "Go to my own problems");
  if (shelf.savedPaths().length === 0) {
    showNotice("This problem came in a link. Your changes to it are kept in this browser, under that link.", ownWork);
  } else {
    const discard = () => {
      shelf.discardSaved();
      location.reload();
    };
    const button = element("button", { type: "button", onclick: discard }, "Discard my changes");
    showNotice("This problem came in a link, and is shown with the changes that you made to it.", ownWork, button);
  }
  return new Store(shelf, await shelf.read(), carried.start);
}

/**
 * FNV-1a in 64 bits. A browser's own hashes are not offered to a page on plain HTTP.
 * @param {string} text
 */
function fingerprint(text) {
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(text)) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return hash.toString(16);
}
