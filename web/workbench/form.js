// The form as a whole: its views, the faults at their fields, and where the focus is.

import { element } from "../core/dom.js";
import { byId, freshId, quoting } from "./markup.js";
import { reconcile } from "./widgets.js";

/** @import { Fault, Path, Widget } from "./asks.js" */
/** @import { Host, View } from "./widgets.js" */

export class Form {
  element = byId("form", HTMLElement);
  /** @type {View[]} */
  #views = [];
  /** @type {(() => void)[]} */
  #faultRemovers = [];
  #host;

  /** @param {Host} host */
  constructor(host) {
    this.#host = host;
  }

  clear() {
    this.#views = [];
    this.element.replaceChildren();
    this.element.scrollTop = 0;
  }

  /**
   * @param {Widget[]} widgets
   * @param {boolean} overrule Whether even what is being typed gives way.
   */
  show(widgets, overrule) {
    const around = this.#aroundFocus();
    this.#views = reconcile(this.element, this.#views, widgets, this.#host, overrule);
    // What had the focus is gone. The keyboard goes on from what held it.
    if (around.length > 0 && document.activeElement === document.body) {
      const holder = around.reverse().find((view) => view.element.isConnected && view.widget.label);
      holder?.element.setAttribute("tabindex", "-1");
      holder?.element.focus({ preventScroll: true });
    }
  }

  #all() {
    return this.#views.flatMap((view) => view.all());
  }

  /** The views that hold the focus, from the outermost in. */
  #aroundFocus() {
    return this.#all().filter((view) => view.element.contains(document.activeElement));
  }

  /** The way to the part or the load that is being edited. */
  markedPath() {
    const card = this.#aroundFocus().find(({ widget }) => widget.kind === "group" && widget.look === "card");
    return card?.widget.path ?? [];
  }

  /**
   * The innermost view of the value at `path`, or of what holds it.
   * @param {Path | null} path
   */
  viewAt(path) {
    /** @type {View | undefined} */
    let best;
    for (const view of this.#all()) {
      const own = view.widget.path;
      if (!path || !own?.every((step, at) => step === path[at])) continue;
      if (own.length >= (best?.widget.path?.length ?? 0)) best = view;
    }
    return best;
  }

  /**
   * Takes the user to the value at `path`. Gives whether the form has a place for it.
   * @param {Path | null} path
   */
  goTo(path) {
    const isExact = (/** @type {View} */ view) => JSON.stringify(view.widget.path) === JSON.stringify(path);
    const view = this.#all().find(isExact) ?? this.viewAt(path);
    const control = view && firstToFill(view);
    if (!view || !control) return false;
    unfold(control);
    view.element.scrollIntoView({ block: "nearest" });
    control.focus();
    if (control instanceof HTMLInputElement) control.select();
    return true;
  }

  /** @param {{fault: Fault, view: View | undefined}[]} placed */
  showFaults(placed) {
    for (const remove of this.#faultRemovers.splice(0)) remove();
    for (const { fault, view } of placed) {
      if (!view?.element.isConnected) continue;
      const message = element("p", { id: freshId(), class: `wb-fault wb-${fault.severity}` }, ...faultWords(fault));
      // It goes under the whole line of fields, so that none of them moves.
      (view.body ?? view.element.parentElement)?.append(message);
      if (fault.severity === "error") unfold(message);
      this.#faultRemovers.push(() => message.remove());
      if (view.control) this.#mark(view.control, message.id, fault);
    }
  }

  /**
   * @param {HTMLElement} control
   * @param {string} id That of its message.
   * @param {Fault} fault
   */
  #mark(control, id, fault) {
    const described = control.getAttribute("aria-describedby") ?? "";
    control.setAttribute("aria-describedby", `${id} ${described}`);
    if (fault.severity === "error" && !(control instanceof HTMLButtonElement)) control.ariaInvalid = "true";
    this.#faultRemovers.unshift(() => {
      control.setAttribute("aria-describedby", described);
      control.ariaInvalid = null;
    });
  }
}

/** @param {Fault} fault */
export function faultWords({ severity, message, hint }) {
  const sign = element("strong", {}, severity === "error" ? "✗ " : "! ");
  return [sign, ...quoting(hint ? `${message} ${hint}` : message)];
}

/**
 * Its first control. In a row that has a name but no value yet, such as a new answer, it is that of the value.
 * @param {View} view
 */
function firstToFill(view) {
  const [first, second] = view.all().filter((inner) => inner.control);
  const isRow = view.widget.kind === "group" && view.widget.look === "row";
  const isNamed = first?.widget.kind === "input" && first.widget.waits && first.widget.value !== "";
  const lacksValue = second?.widget.kind === "input" && second.widget.value === "";
  return (isRow && isNamed && lacksValue ? second : first)?.control;
}

/** @param {HTMLElement} inner */
function unfold(inner) {
  for (let fold = inner.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null) {
    fold.open = true;
  }
}
