// The two places where files are kept: the set's folder, and the browser's own storage.

import { textOf } from "./page.js";
import { post } from "./server.js";

/** @import { Files } from "./page.js" */

/**
 * @typedef {object} Shelf
 * @property {"disk" | "browser"} kind
 * @property {() => Promise<Files>} read
 * @property {(path: string, text: string, before: string | null) => Promise<Written>} write It writes only if the
 *   file still holds `before`, where null stands for no file.
 */
/** @typedef {{saved: string} | {conflict: string | null}} Written Either way, the text that the file now has. */

/** @type {Shelf} */
export const diskShelf = {
  kind: "disk",
  read: () => post("files", {}),
  write: (path, text, before) => post("save", { path, text, before }),
};

/**
 * Files that came with the page or in a link, under whatever the user has saved over them.
 * @implements {Shelf}
 */
export class BrowserShelf {
  kind = /** @type {const} */ ("browser");
  #prefix;
  #carried;

  /**
   * @param {string} name Tells this shelf from the others of the page.
   * @param {Files} carried
   */
  constructor(name, carried) {
    // Sites on one host share its storage, and so do all pages that are opened from a disk.
    const site = location.pathname.replace(/index\.html$/, "");
    this.#prefix = `gyrate ${site} ${name} `;
    this.#carried = carried;
  }

  /** The paths of the files that the user has saved. */
  savedPaths() {
    let keys;
    try {
      keys = Object.keys(localStorage);
    } catch {
      // Storage is turned off, which is told at the first save.
      return [];
    }
    return keys
      .filter((key) => key.startsWith(this.#prefix))
      .map((key) => key.slice(this.#prefix.length))
      .sort();
  }

  discardSaved() {
    for (const path of this.savedPaths()) localStorage.removeItem(this.#prefix + path);
  }

  #files() {
    const files = { ...this.#carried };
    for (const path of this.savedPaths()) files[path] = { text: localStorage.getItem(this.#prefix + path) ?? "" };
    return files;
  }

  async read() {
    return this.#files();
  }

  /** @type {Shelf["write"]} */
  async write(path, text, before) {
    const now = textOf(this.#files(), path);
    if (now === text) return { saved: text };
    if (now !== before) return { conflict: now };
    try {
      localStorage.setItem(this.#prefix + path, text);
    } catch {
      throw new Error(`${path} was not saved: this browser's storage is full or turned off. Download the file.`);
    }
    return { saved: text };
  }
}
