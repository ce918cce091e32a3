// Saves a draft, never over a change that was made elsewhere, and hands it to others.

import { download, element } from "../core/dom.js";
import { linkTo } from "../core/link.js";
import { textOf } from "../core/page.js";
import { folderOf } from "./desk.js";
import { complain, freshId, openDialog } from "./markup.js";

/** @import { Desk } from "./desk.js" */
/** @import { Draft } from "./draft.js" */

/**
 * Resolves when the draft is saved, or the user has thought better of it.
 * @param {Desk} desk
 * @param {Draft} draft
 */
export async function save(desk, draft) {
  if (!draft.isNamed) return saveUnderName(desk, draft);
  if (!(await write(desk, draft))) await resolveConflict(desk, draft);
}

/**
 * False if the file has another's change.
 * @param {Desk} desk
 * @param {Draft} draft
 * @returns {Promise<boolean>}
 */
async function write(desk, draft) {
  if (desk.isOvertaken(draft)) return false;
  const { path, text } = draft;
  const outcome = await desk.store.save(path, text);
  if ("saved" in outcome) {
    draft.saved = text;
    return true;
  }
  // A file that was removed elsewhere has nothing to lose.
  return textOf(desk.store.files, path) === null && write(desk, draft);
}

/** @param {HTMLDialogElement} dialog */
function closing(dialog) {
  return new Promise((resolve) => dialog.addEventListener("close", resolve));
}

/**
 * @param {Desk} desk
 * @param {Draft} draft
 */
function saveUnderName(desk, draft) {
  const proposed = draft.path;
  const folder = folderOf(proposed);
  const name = element("input", { type: "text", id: freshId(), required: true, value: proposed.slice(folder.length) });
  const complaint = element("p", { class: "wb-fault wb-error", role: "alert", hidden: true });
  const onsubmit = async (/** @type {SubmitEvent} */ event) => {
    event.preventDefault();
    const typed = name.value.trim();
    const path = folder + (/\.(ya?ml|md|markdown)$/i.test(typed) ? typed : typed + proposed.match(/\.\w+$/)?.[0]);
    try {
      const isFree = !desk.isTaken(path, draft);
      if (isFree) draft.path = path;
      if (!isFree || !(await write(desk, draft)))
        throw new Error(`There is already a file ${path}. Choose another name.`);
      draft.isNamed = true;
      dialog.close();
    } catch (error) {
      draft.path = proposed;
      complaint.textContent = error instanceof Error ? error.message : String(error);
      complaint.hidden = false;
    }
  };
  const field = element("div", { class: "wb-field wb-line" }, element("label", { for: name.id }, "File name"), name);
  const submit = element("button", { type: "submit", class: "wb-primary" }, "Save");
  const dialog = openDialog("Save a new file", "", element("form", { onsubmit }, field, complaint, submit));
  name.focus();
  name.setSelectionRange(0, name.value.lastIndexOf("."));
  return closing(dialog);
}

/**
 * @param {Desk} desk
 * @param {Draft} draft
 */
function resolveConflict(desk, draft) {
  const theirs = textOf(desk.store.files, draft.path) ?? "";
  const copy = desk.freePath(draft.path.replace(/(\.\w+)$/, "-mine$1"));
  const takeTheirs = () => {
    draft.change(theirs);
    draft.saved = theirs;
    dialog.close();
  };
  const keepBoth = async () => {
    const outcome = await desk.store.save(copy, draft.text).catch(complain);
    if (outcome && "saved" in outcome) return takeTheirs();
    if (outcome) complain(`${copy} has just been made elsewhere, so nothing was saved. Save again.`);
    dialog.close();
  };
  const dialog = openDialog(
    `${draft.path} was changed elsewhere`,
    "wb-conflict",
    element("p", {}, "Nothing has been overwritten. The lines that differ are marked."),
    element(
      "div",
      { class: "wb-sides" },
      side("The saved file", theirs, draft.text),
      side("Yours", draft.text, theirs),
    ),
    element(
      "div",
      { class: "wb-buttons" },
      element("button", { type: "button", class: "wb-primary", onclick: keepBoth }, `Keep both: save mine as ${copy}`),
      element("button", { type: "button", onclick: takeTheirs }, "Take the saved file (Undo brings mine back)"),
    ),
  );
  return closing(dialog);
}

/**
 * @param {string} heading
 * @param {string} text
 * @param {string} other
 */
function side(heading, text, other) {
  const shared = new Set(other.split("\n"));
  const lines = text.split("\n").map((line) => element(shared.has(line) ? "span" : "ins", {}, `${line}\n`));
  return element("div", {}, element("h3", {}, heading), element("pre", { tabindex: 0 }, ...lines));
}

/** @param {Draft} draft */
export function downloadDraft({ path, text }) {
  download(path.slice(folderOf(path).length), text);
}

/**
 * Gives whether the link is on the clipboard. Where the browser refuses that, it is shown to be copied by hand.
 * @param {Desk} desk
 * @param {Draft} draft
 */
export async function copyLink(desk, draft) {
  const link = await linkTo(desk.placeOf(draft, true).files, draft.path);
  try {
    await navigator.clipboard.writeText(link);
    return true;
  } catch {
    const field = element("input", { type: "text", readonly: true, value: link, "aria-label": "Link" });
    openDialog("Copy this link", "", field);
    field.focus();
    field.select();
    return false;
  }
}
