// What the program wrote into the page: `PageData` in `src/web/page.rs`.

/** @typedef {{text: string} | {base64: string}} Contents */
/** @typedef {Record<string, Contents>} Files Each under its path in the set, with `/` between the steps. */
/** @typedef {{path: string, title: string, files: Files}} Example */

/**
 * @typedef {object} PageData
 * @property {"workbench" | "practice"} app
 * @property {string} name
 * @property {string | null} start
 * @property {{kind: "server"} | {kind: "carried", engine: string, files: Files}} backEnd
 * @property {Example[]} examples
 */

/** @type {PageData} */
export const page = JSON.parse(document.getElementById("gyrate-page")?.textContent ?? "null");

/**
 * The text of one of the page's own scripts.
 * @param {string} path From `web/`.
 * @returns {string}
 */
export function sourceOf(path) {
  return JSON.parse(document.getElementById("gyrate-modules")?.textContent ?? "{}")[path];
}

/**
 * The text of a file. Null if there is no such file, or it is not text.
 * @param {Files} files
 * @param {string} path
 */
export function textOf(files, path) {
  const contents = Object.hasOwn(files, path) ? files[path] : undefined;
  return contents && "text" in contents ? contents.text : null;
}
