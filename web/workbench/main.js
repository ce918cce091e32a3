// The workbench: a problem is built in forms, and drawn and solved as it is typed.

import { openStore } from "../core/store.js";
import { Bench } from "./bench.js";
import { Desk } from "./desk.js";
import { listFiles, setUpHome } from "./home.js";
import { byId, complain } from "./markup.js";
import { copyLink, downloadDraft, save } from "./saving.js";

/** @import { Draft } from "./draft.js" */

const store = await openStore();
const desk = new Desk(store);
const bench = new Bench(desk, { onChange: showState, openFile: (path) => open(desk.open(path)) });
const status = byId("status", HTMLElement);

/** @param {Draft | null} draft Null for the first screen. */
async function open(draft) {
  await bench.open(draft);
  for (const id of ["bench", "actions", "home-button"]) byId(id, HTMLElement).hidden = !draft;
  byId("home", HTMLElement).hidden = draft !== null;
  showState();
  const heading = byId("heading", HTMLElement);
  heading.tabIndex = -1;
  heading.focus();
}

function showState() {
  const { draft } = bench;
  if (!draft) listFiles(desk, open);
  byId("heading", HTMLElement).textContent = draft?.path ?? store.name;
  byId("undo", HTMLElement).ariaDisabled = String(!draft?.canUndo);
  byId("redo", HTMLElement).ariaDisabled = String(!draft?.canRedo);
  document.title = `${draft?.isChanged ? "• " : ""}${draft?.path ?? store.name} – gyrate`;
  const words = draft ? stateInWords(draft) : "";
  if (status.textContent !== words) status.textContent = words;
}

/** @param {Draft} draft */
function stateInWords(draft) {
  if (desk.isOvertaken(draft)) return "Changed elsewhere too";
  if (draft.text !== draft.saved || bench.isBusy) return "Not saved";
  return store.kind === "disk" ? "Saved" : "Saved in this browser";
}

/**
 * Does something with the open draft, once it holds all that has been typed.
 * @param {(draft: Draft) => unknown} action
 */
async function withDraft(action) {
  await bench.settle();
  try {
    if (bench.draft) await action(bench.draft);
  } catch (error) {
    complain(error);
  }
}

const actions = {
  undo: () => bench.overrule((draft) => draft.undo()),
  redo: () => bench.overrule((draft) => draft.redo()),
  save: () =>
    withDraft(async (draft) => {
      await save(desk, draft);
      showState();
      bench.refresh();
    }),
  download: () => withDraft(downloadDraft),
  link: () =>
    withDraft(async (draft) => {
      if (await copyLink(desk, draft)) status.textContent = "Link copied";
    }),
  "home-button": () => open(null),
};
for (const [id, action] of Object.entries(actions)) byId(id, HTMLElement).addEventListener("click", action);
for (const id of ["download", "link"]) byId(id, HTMLElement).hidden = store.kind === "disk";

addEventListener("keydown", (event) => {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || !bench.draft || document.querySelector("dialog")) return;
  const shortcuts = { s: actions.save, y: actions.redo, z: event.shiftKey ? actions.redo : actions.undo };
  const key = event.key.toLowerCase();
  if (key !== "s" && key !== "y" && key !== "z") return;
  event.preventDefault();
  shortcuts[key]();
});

addEventListener("beforeunload", (event) => {
  if (desk.hasUnsavedWork || bench.isBusy) event.preventDefault();
});

// The user may be coming back from another editor, or from another tab of this one.
addEventListener("focus", async () => {
  const changed = await desk.refresh().catch(complain);
  if (!changed?.length) return;
  showState();
  bench.refresh();
});

setUpHome(desk, open);
await open(store.start === null ? null : desk.open(store.start));
