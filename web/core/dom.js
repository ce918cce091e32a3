// Small helpers for the page. Whatever is given to them as a string stays text.

/**
 * Makes an element. An attribute that is false, null or undefined is left out, and so is such a child.
 * A function under a name such as `onclick` becomes a listener.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number | boolean | null | undefined | ((event: any) => unknown)>} [attributes]
 * @param {(Node | string | false | null | undefined)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") made.addEventListener(name.replace(/^on/, ""), value);
    else if (typeof value === "boolean" && name.startsWith("aria-")) made.setAttribute(name, String(value));
    else if (typeof value === "boolean") made.toggleAttribute(name, value);
    else if (value !== null && value !== undefined) made.setAttribute(name, String(value));
  }
  for (const child of children) {
    if (child) made.append(child);
  }
  return made;
}

/** In milliseconds. A browser may ask where to save a file before it reads it. */
const DOWNLOAD_LIFE = 600_000;

/**
 * Has the browser save `text` as a file.
 * @param {string} name
 * @param {string} text
 */
export function download(name, text) {
  // With a more exact type, some browsers add an extension of their own to the name.
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFE);
}

/**
 * Shows a message above the app, until the user closes it.
 * @param {string} message
 * @param {HTMLElement[]} actions
 */
export function showNotice(message, ...actions) {
  const notice = element("div", { class: "page-notice", role: "alert" }, element("p", {}, message), ...actions);
  notice.append(element("button", { type: "button", onclick: () => notice.remove() }, "Close"));
  document.body.prepend(notice);
}
