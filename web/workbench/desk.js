// The files of the set, with the drafts that lie over them.

import { textOf } from "../core/page.js";
import { Draft } from "./draft.js";

/** @import { Files } from "../core/page.js" */
/** @import { Store } from "../core/store.js" */

const EDITABLE = /\.(ya?ml|md|markdown)$/i;
const SETTINGS = /(^|\/)set\.ya?ml$/;
/** Problems of other files, which have no bearing on the open one. */
const OTHER_PROBLEMS = /\.(ya?ml|md|markdown|ipynb)$/i;

export class Desk {
  /** @type {Set<Draft>} */
  #drafts = new Set();

  /** @param {Store} store */
  constructor(store) {
    this.store = store;
  }

  get hasUnsavedWork() {
    return [...this.#drafts].some((draft) => draft.isChanged);
  }

  /** The files that can be edited, with the new ones that have had any work. */
  paths() {
    const stored = Object.keys(this.store.files).filter((path) => EDITABLE.test(path));
    const drafted = [...this.#drafts].filter((draft) => draft.isChanged).map((draft) => draft.path);
    return [...new Set([...stored, ...drafted])].sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
  }

  /** @param {string} path */
  find(path) {
    return [...this.#drafts].find((draft) => draft.path === path);
  }

  /** @param {string} path It need not be there yet. */
  open(path) {
    const stored = textOf(this.store.files, path);
    const draft = this.find(path) ?? new Draft(path, stored ?? "", stored);
    this.#drafts.add(draft);
    return draft;
  }

  /**
   * A new file, under a name like `name` that no other has.
   * @param {string} name
   * @param {string} text
   */
  create(name, text) {
    for (const draft of this.#drafts) {
      if (draft.saved === null && !draft.isChanged) this.#drafts.delete(draft);
    }
    const draft = new Draft(this.freePath(this.#folder() + name), text, null, false);
    this.#drafts.add(draft);
    return draft;
  }

  /** The path of the set's settings, whether or not it has any yet. */
  settingsPath() {
    const folder = this.#folder();
    const governs = (/** @type {string} */ path) => SETTINGS.test(path) && folder.startsWith(folderOf(path));
    return (
      this.paths()
        .filter(governs)
        .sort((a, b) => b.length - a.length)[0] ?? `${folder}set.yaml`
    );
  }

  /** Where new files go: the deepest folder that holds all of the problems. */
  #folder() {
    const problems = Object.keys(this.store.files).filter((path) => EDITABLE.test(path) && !SETTINGS.test(path));
    let folder = folderOf(this.store.start ?? problems[0] ?? "");
    if (this.store.start) return folder;
    while (!problems.every((path) => path.startsWith(folder))) folder = folderOf(folder.slice(0, -1));
    return folder;
  }

  /**
   * Some systems do not tell capitals from small letters.
   * @param {string} path
   * @param {Draft} [except]
   */
  isTaken(path, except) {
    const drafted = [...this.#drafts].filter((draft) => draft !== except).map((draft) => draft.path);
    return [...Object.keys(this.store.files), ...drafted].some((other) => other.toLowerCase() === path.toLowerCase());
  }

  /** @param {string} path */
  freePath(path) {
    let free = path;
    for (let number = 2; this.isTaken(free); number++) free = path.replace(/(\.\w+)?$/, `-${number}$1`);
    return free;
  }

  /** Takes in what was changed elsewhere. A draft with changes of its own is left for its next save. */
  async refresh() {
    const changed = await this.store.refresh();
    for (const path of changed) {
      const [draft, now] = [this.find(path), textOf(this.store.files, path)];
      if (!draft) continue;
      if (now === null) {
        draft.saved = null;
      } else if (!draft.isChanged) {
        draft.change(now);
        draft.saved = now;
      }
    }
    return changed;
  }

  /**
   * Whether the stored file has changed since the draft was taken from it.
   * @param {Draft} draft
   */
  isOvertaken(draft) {
    const now = textOf(this.store.files, draft.path);
    return now !== null && now !== draft.saved;
  }

  /**
   * What the core needs for one draft: its text, the settings over it, and any tables.
   * @param {Draft} draft
   * @param {boolean} withPictures Those that it names. They are large, and only a page shows them.
   */
  placeOf(draft, withPictures) {
    /** @type {Files} */
    const files = {};
    for (const [path, contents] of Object.entries(this.store.files)) {
      const name = path.slice(folderOf(path).length);
      const isNamed = () => draft.text.includes(name) || draft.text.includes(encodeURI(name));
      const isPicture = /\.(png|jpe?g|gif|webp|svg)$/i.test(path);
      if (isPicture ? withPictures && isNamed() : !OTHER_PROBLEMS.test(path)) files[path] = contents;
    }
    for (const path of this.paths()) {
      if (!SETTINGS.test(path) || !draft.path.startsWith(folderOf(path))) continue;
      files[path] = { text: this.find(path)?.text ?? textOf(this.store.files, path) ?? "" };
    }
    files[draft.path] = { text: draft.text };
    return { files, file: draft.path, problem: draft.problem };
  }
}

/**
 * With its last slash, or empty.
 * @param {string} path
 */
export function folderOf(path) {
  return path.slice(0, path.lastIndexOf("/") + 1);
}
