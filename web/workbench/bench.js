// Keeps the form, the text and the preview of the open draft in step.
//
// Edits wait in a queue and go to the core one at a time, each on the text that the last one gave. Key presses that
// come faster than the replies are merged. The figure comes with each reply, and the solution after a pause.

import { askPreview, askRevision } from "./asks.js";
import { Form } from "./form.js";
import { complain } from "./markup.js";
import { Panes } from "./panes.js";
import { openPicker } from "./picker.js";

/** @import { Edit, Fault, Path, Revision } from "./asks.js" */
/** @import { Desk } from "./desk.js" */
/** @import { Draft } from "./draft.js" */
/** @import { View } from "./widgets.js" */

/**
 * @typedef {object} Job
 * @property {View} [view] The widget that it came from.
 * @property {() => Edit | null | undefined} [edit]
 * @property {string} [typed]
 * @property {() => void} [first] A change to the draft that must wait its turn, such as an undo.
 */

/** In milliseconds: how long typing must pause before the solution is written, and before a new error is told. */
const PREVIEW_PAUSE = 120;
const ERROR_PAUSE = 400;

export class Bench {
  /** @type {Draft | null} */
  draft = null;
  #desk;
  #listeners;
  #panes = new Panes(() => this.#preview());
  #form = new Form({
    send: (view, edit, typed) => this.#enqueue({ view, edit, typed }),
    isPending: (view) => [this.#sent, ...this.#jobs].some((job) => job?.view === view),
    pick: (picker, title, view) => this.#pick(picker, title, view),
    showLine: (line) => this.#panes.showLine(line),
  });
  /** @type {Job[]} */
  #jobs = [];
  /**
   * The one whose reply is awaited.
   * @type {Job | null}
   */
  #sent = null;
  /** @type {Promise<void> | null} */
  #working = null;
  /** @type {Path} */
  #marked = [];
  /** The errors of the last revision, and the faults of the last preview. */
  #faults = { errors: /** @type {Fault[]} */ ([]), previewed: /** @type {Fault[]} */ ([]) };
  /** @type {{fault: Fault, view: View | undefined} | null} */
  #refused = null;
  #timers = { preview: 0, errors: 0 };
  /** What the preview was last asked for. A reply for anything else is stale. */
  #previewed = "";

  /**
   * @param {Desk} desk
   * @param {{onChange: () => void, openFile: (path: string) => void}} listeners
   */
  constructor(desk, listeners) {
    this.#desk = desk;
    this.#listeners = listeners;
    this.#panes.text.addEventListener("input", () => {
      this.draft?.change(this.#panes.text.value, this.#panes.text);
      this.#refused = null;
      listeners.onChange();
      this.refresh();
    });
    this.#form.element.addEventListener("focusin", () => {
      const marked = this.#form.markedPath();
      if (JSON.stringify(marked) === JSON.stringify(this.#marked)) return;
      this.#marked = marked;
      this.refresh();
    });
  }

  /** @param {Draft | null} draft */
  async open(draft) {
    await this.settle();
    this.draft = draft;
    this.#marked = [];
    this.#faults = { errors: [], previewed: [] };
    this.#refused = null;
    this.#previewed = "";
    this.#form.clear();
    this.#panes.clear();
    this.#panes.turnTo("form");
    this.#panes.text.value = draft?.text ?? "";
    this.refresh();
  }

  /** Shows the draft as it now is. */
  refresh() {
    if (this.#jobs.length === 0) this.#enqueue({});
  }

  /** @param {(draft: Draft) => void} change What was being typed gives way to it. */
  overrule(change) {
    this.#enqueue({ first: () => this.draft && change(this.draft) });
  }

  /** Resolves once all that has been typed is in the draft, even a name whose field has not been left. */
  async settle() {
    if (this.#form.element.contains(document.activeElement) && document.activeElement instanceof HTMLInputElement) {
      if (document.activeElement.type === "text") document.activeElement.dispatchEvent(new Event("change"));
    }
    await this.#working;
  }

  get isBusy() {
    return [this.#sent, ...this.#jobs].some((job) => job?.edit);
  }

  /** @param {Job} job */
  #enqueue(job) {
    const last = this.#jobs.at(-1);
    const isRetyped = last?.view?.widget.kind === "input" && last.view === job.view && last.edit === job.edit;
    if (last && (isRetyped || (!last.edit && !last.first))) this.#jobs.pop();
    this.#jobs.push(job);
    this.#working ??= this.#work();
    if (job.edit) this.#listeners.onChange();
  }

  async #work() {
    // The event that led here may have more to queue.
    await null;
    for (let job = this.#jobs.shift(); job; job = this.#jobs.shift()) await this.#run(job).catch(complain);
    this.#working = null;
  }

  /** @param {Job} job */
  async #run(job) {
    const { view, edit, typed = "", first } = job;
    const { draft } = this;
    if (!draft) return;
    first?.();
    const before = draft.text;
    const change = { edit: edit?.() ?? undefined, typed, marked: this.#marked };
    this.#sent = job;
    const revision = await askRevision(this.#desk.placeOf(draft, false), change).finally(() => {
      this.#sent = null;
    });
    if (draft !== this.draft || draft.text !== before) return this.refresh();

    if (revision.text !== null) draft.change(revision.text, view?.widget.kind === "input" ? view : undefined);
    draft.problem = revision.problem;
    if (edit || first) this.#refused = null;
    if (revision.refusal) {
      const nowhere = { hint: null, file: null, line: null, path: null };
      this.#refused = { fault: { severity: "error", message: revision.refusal, ...nowhere }, view };
    }
    this.#panes.showFigure(revision);
    this.#form.show(revision.form, first !== undefined);
    this.#panes.showText(draft.text);
    if (revision.focus && view?.widget.kind !== "check" && view?.widget.kind !== "select") {
      this.#form.goTo(revision.focus);
    }
    this.#followUp(revision);
    this.#listeners.onChange();
  }

  /** @param {Revision} revision */
  #followUp({ faults, isSolved }) {
    clearTimeout(this.#timers.preview);
    clearTimeout(this.#timers.errors);
    if (isSolved) {
      this.#timers.preview = setTimeout(() => this.#preview(), PREVIEW_PAUSE);
    } else {
      this.#previewed = "";
      this.#faults.previewed = [];
    }
    const tell = () => {
      this.#faults.errors = faults;
      this.#showFaults();
    };
    // A value that is half typed is no mistake yet.
    if (faults.length > 0 && !this.#refused) this.#timers.errors = setTimeout(tell, ERROR_PAUSE);
    else tell();
  }

  async #preview() {
    if (!this.draft) return;
    const place = this.#desk.placeOf(this.draft, true);
    const asked = JSON.stringify([place, this.#panes.isHandout]);
    if (asked === this.#previewed) return;
    this.#previewed = asked;
    const preview = await askPreview(place, this.#panes.isHandout).catch(complain);
    if (!preview || asked !== this.#previewed) return;
    if (preview.page !== null) this.#panes.showPreview(preview);
    this.#faults.previewed = preview.faults;
    this.#showFaults();
  }

  #showFaults() {
    const all = [...this.#faults.errors, ...this.#faults.previewed];
    const faults = [...new Map(all.map((fault) => [JSON.stringify(fault), fault])).values()];
    const placed = faults.map((fault) => ({ fault, view: this.#form.viewAt(fault.path) }));
    if (this.#refused) placed.push(this.#refused);
    this.#form.showFaults(placed);
    this.#panes.showTroubles(faults, (fault) => this.#goTo(fault));
  }

  /** @param {Fault} fault */
  #goTo({ file, path, line }) {
    if (file) return this.#listeners.openFile(file);
    this.#panes.turnTo("form");
    if (!this.#form.goTo(path)) this.#panes.showLine(line ?? 1);
  }

  /** @type {import("./widgets.js").Host["pick"]} */
  async #pick(picker, title, view) {
    await this.settle();
    if (!this.draft) return;
    const now = (view.widget.kind === "button" && view.widget.picker) || picker;
    const take = (/** @type {Edit} */ edit) => this.#enqueue({ view, edit: () => edit });
    openPicker(title, this.#desk.placeOf(this.draft, false), now, take);
  }
}
