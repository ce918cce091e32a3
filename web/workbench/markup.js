// Small pieces of the page that several of its parts use.

import { element, showNotice } from "../core/dom.js";

/**
 * An element of `index.html`.
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 */
export function byId(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`The page has no ${id}.`);
  return found;
}

let ids = 0;

export function freshId() {
  return `wb-${++ids}`;
}

/**
 * A sentence of the core's, in which backticks mark what is quoted. All of it stays text.
 * @param {string} text
 */
export function quoting(text) {
  return text.split("`").map((piece, at) => (at % 2 === 1 ? element("code", {}, piece) : piece));
}

/**
 * An element that holds HTML which the core has written, and in which it has escaped the users' text.
 * @param {string} className
 * @param {string} html
 */
export function fromCore(className, html) {
  const holder = element("span", { class: className });
  holder.innerHTML = html;
  return holder;
}

/**
 * Opens a dialog, which is gone once it closes.
 * @param {string} title
 * @param {string} className
 * @param {HTMLElement[]} content
 */
export function openDialog(title, className, ...content) {
  const heading = element("h2", { id: freshId() }, title);
  const close = element("button", { type: "button", class: "wb-quiet", onclick: () => dialog.close() }, "Cancel");
  const attributes = { class: `wb-dialog ${className}`, "aria-labelledby": heading.id, onclose: () => dialog.remove() };
  /** @type {HTMLDialogElement} */
  const dialog = element("dialog", attributes, element("div", { class: "wb-dialog-head" }, heading, close), ...content);
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/**
 * Tells the user of a failure, once however often it is met.
 * @param {unknown} error
 */
export function complain(error) {
  const message = error instanceof Error ? error.message : String(error);
  const told = [...document.querySelectorAll(".page-notice p")];
  if (!told.some((notice) => notice.textContent === message)) showNotice(message);
}
