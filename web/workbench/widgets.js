// Draws the core's widgets, and brings them up to date in place, so that the focus and the caret stay where they are.

import { element } from "../core/dom.js";
import { freshId, fromCore, quoting } from "./markup.js";
import { shapePicture } from "./pictures.js";

/** @import { Button, Check, Edit, Group, Input, Note, Picker, Picture, Select, Widget } from "./asks.js" */

/**
 * What a widget needs of the workbench.
 * @typedef {object} Host
 * @property {(view: View, edit: () => Edit | null | undefined, typed: string) => void} send The edit is looked up when
 *   its turn comes, since those before it may change the way to its value.
 * @property {(view: View) => boolean} isPending
 * @property {(picker: Picker, title: string, view: View) => void} pick
 * @property {(line: number) => void} showLine
 */

/** A widget on the page. */
export class View {
  /** @type {HTMLElement} */
  element = element("div");
  /**
   * What takes the focus, and is marked when its value is at fault.
   * @type {HTMLElement | null}
   */
  control = null;
  /** @type {View[]} */
  children = [];
  /** @type {View[]} */
  tools = [];
  /**
   * Where a group keeps its children.
   * @type {HTMLElement | null}
   */
  body = null;
  /**
   * Shows the widget's present state. `overrule` replaces even what is being typed.
   * @type {(overrule: boolean) => void}
   */
  refresh = () => {};

  /** @param {Widget} widget */
  constructor(widget) {
    this.widget = widget;
  }

  /** @returns {View[]} Itself, and then all within it but its tools. */
  all() {
    return [this, ...this.children.flatMap((child) => child.all())];
  }
}

/**
 * Makes the `views` in `container` show the `widgets`, and gives the views that it then has.
 * @param {HTMLElement} container
 * @param {View[]} views
 * @param {Widget[]} widgets
 * @param {Host} host
 * @param {boolean} overrule
 */
export function reconcile(container, views, widgets, host, overrule) {
  const unused = new Map(views.map((view) => [identity(view.widget), view]));
  const kept = widgets.map((widget) => {
    const view = unused.get(identity(widget)) ?? create(widget, host);
    unused.delete(identity(widget));
    view.widget = widget;
    view.refresh(overrule);
    return view;
  });
  for (const view of views) {
    if (!kept.includes(view)) view.element.remove();
  }
  // To move an element takes its focus away, so only those that are out of order are moved.
  let next = null;
  for (const { element } of [...kept].reverse()) {
    const isInOrder = !next || element.compareDocumentPosition(next) & Node.DOCUMENT_POSITION_FOLLOWING;
    if (element.parentNode !== container || !isInOrder) container.insertBefore(element, next);
    next = element;
  }
  return kept;
}

/**
 * A view is kept for as long as this stays the same.
 * @param {Widget} widget
 */
function identity(widget) {
  let variety = "";
  if (widget.kind === "group") variety = widget.look;
  if (widget.kind === "input") variety = widget.size;
  if (widget.kind === "picture") variety = JSON.stringify(widget.picture);
  if (widget.kind === "check") variety = widget.symbol ?? "";
  return `${widget.kind} ${variety} ${widget.key}`;
}

/**
 * @param {Widget} widget
 * @param {Host} host
 */
function create(widget, host) {
  const view = new View(widget);
  const makers = { input, select, check, button, picture, note, group };
  // The core keeps each view to one kind of widget, which the types cannot say.
  makers[widget.kind](view, () => /** @type {never} */ (view.widget), host);
  return view;
}

/**
 * Gives a function that calls `draw` only when what it is given has changed.
 * @template {unknown[]} Values
 * @param {(...values: Values) => void} draw
 */
function onChange(draw) {
  let last = "";
  return (/** @type {Values} */ ...values) => {
    const now = JSON.stringify(values);
    if (now !== last) draw(...values);
    last = now;
  };
}

/**
 * Lays a control out under its label and over its hint, and gives the function that keeps those up to date.
 * @param {View} view
 * @param {HTMLElement} control
 * @param {string} variety
 */
function labelled(view, control, variety) {
  control.id = freshId();
  const label = element("label", { for: control.id });
  const hint = element("small", { id: freshId(), class: "wb-hint" });
  control.setAttribute("aria-describedby", hint.id);
  view.control = control;
  view.element = element("div", { class: `wb-field wb-${variety}` }, label, control, hint);
  const draw = onChange((/** @type {string} */ words, /** @type {string} */ letter, /** @type {string} */ about) => {
    const [main = "", subscript] = letter.split("_");
    label.replaceChildren(words, letter && " ");
    if (letter) label.append(element("i", {}, main, subscript && element("sub", {}, subscript)));
    hint.replaceChildren(...quoting(about));
    hint.hidden = !about;
  });
  return () => draw(view.widget.label, view.widget.letter ?? "", view.widget.about ?? "");
}

/** @type {(view: View, now: () => Input, host: Host) => void} */
function input(view, now, host) {
  const isProse = now().size === "prose";
  const attributes = { type: "text", autocomplete: "off", autocapitalize: "off", spellcheck: "false" };
  const control = isProse ? element("textarea", { rows: 3 }) : element("input", attributes);
  const drawLabel = labelled(view, control, now().size);
  const list = element("datalist", { id: freshId() });
  view.element.append(list);
  const drawSuggestions = onChange((/** @type {string[]} */ suggestions) => {
    list.replaceChildren(...suggestions.map((value) => element("option", { value })));
    if (suggestions.length > 0) control.setAttribute("list", list.id);
  });
  let isTouched = false;
  /**
   * What the field meant at the first key, it means until it is left, whatever the form makes of a half-typed value.
   * @type {Edit | undefined}
   */
  let meaning;
  const edit = () => {
    if (now().waits || !meaning) meaning = now().edit;
    return meaning;
  };
  const send = () => host.send(view, edit, control.value);
  control.addEventListener("input", () => {
    isTouched = true;
    if (!now().waits) send();
  });
  control.addEventListener("change", () => now().waits && isTouched && send());
  control.addEventListener("blur", () => {
    if (isTouched && control.value.trim() === "" && now().tidy) host.send(view, () => now().tidy, "");
    isTouched = false;
    if (!host.isPending(view)) view.refresh(false);
  });
  view.refresh = (overrule) => {
    drawLabel();
    drawSuggestions(now().suggestions);
    control.placeholder = now().example;
    const isInUse = isTouched || host.isPending(view);
    if (isInUse && !overrule) return;
    meaning = undefined;
    if (control.value !== now().value) control.value = now().value;
  };
}

/** @type {(view: View, now: () => Select, host: Host) => void} */
function select(view, now, host) {
  /** @type {HTMLSelectElement} */
  const control = element("select", { onchange: () => host.send(view, () => now().edit, control.value) });
  const drawLabel = labelled(view, control, "select");
  const drawOptions = onChange((/** @type {Select["options"]} */ options) => {
    const chosen = control.value;
    control.replaceChildren(...options.map(({ value, label }) => element("option", { value }, label)));
    control.value = chosen;
  });
  view.refresh = () => {
    drawLabel();
    drawOptions(now().options);
    if (!host.isPending(view) && control.value !== now().value) control.value = now().value;
  };
}

/** @type {(view: View, now: () => Check, host: Host) => void} */
function check(view, now, host) {
  const { symbol, label, about } = now();
  // Its edit turns it over, so none is needed if an earlier one has already.
  const edit = () => (control.checked === now().isOn ? null : now().edit);
  const onchange = () => host.send(view, edit, control.checked ? "true" : "");
  /** @type {HTMLInputElement} */
  const control = element("input", { type: "checkbox", "aria-label": symbol && label, onchange });
  const attributes = { class: symbol ? "wb-check wb-chip" : "wb-check", title: about };
  view.control = control;
  view.element = element("label", attributes, control, symbol ? fromCore("wb-symbol", symbol) : label);
  view.refresh = () => {
    if (!host.isPending(view)) control.checked = now().isOn;
  };
}

/** @type {(view: View, now: () => Button, host: Host) => void} */
function button(view, now, host) {
  const onclick = () => {
    const { picker, label } = now();
    if (picker) host.pick(picker, label, view);
    else host.send(view, () => now().edit, "");
  };
  const control = element("button", { type: "button", class: `wb-button wb-${now().icon}`, onclick });
  view.control = view.element = control;
  const draw = onChange((/** @type {string} */ label, /** @type {string} */ about) => {
    control.title = label;
    control.replaceChildren(element("span", {}, label), about && element("small", {}, about));
  });
  view.refresh = () => draw(now().label, now().about ?? "");
}

/** @type {(view: View, now: () => Picture) => void} */
function picture(view, now) {
  view.element = shapePicture(now().picture);
}

/** @type {(view: View, now: () => Note, host: Host) => void} */
function note(view, now, host) {
  const words = element("p");
  view.control = element("button", { type: "button", onclick: () => host.showLine(now().line) }, "Show the text");
  view.element = element("div", { class: "wb-note" }, words, view.control);
  view.refresh = () => {
    words.replaceChildren(element("strong", {}, `${now().label}. `), ...quoting(now().about ?? ""));
  };
}

/** @type {(view: View, now: () => Group, host: Host) => void} */
function group(view, now, host) {
  const { look, isOpen } = now();
  const tag = /** @type {const} */ ({ section: "h2", fold: "summary" })[look] ?? "div";
  const title = element(tag, { class: "wb-title", id: freshId() });
  const about = element("p", { class: "wb-about" });
  const tools = element("div", { class: "wb-tools" });
  const body = element("div", { class: "wb-body" });
  const attributes = { class: `wb-group wb-${look}`, open: look === "fold" && isOpen };
  view.body = body;
  view.element = element(look === "fold" ? "details" : "div", attributes, title, about, body, tools);
  const draw = onChange((/** @type {string} */ label, /** @type {string} */ sentence) => {
    title.textContent = label;
    title.hidden = !label || look === "row";
    about.replaceChildren(...quoting(sentence));
    about.hidden = !sentence;
    if (label && look !== "fold") {
      view.element.setAttribute("role", "group");
      view.element.setAttribute("aria-labelledby", title.id);
    }
  });
  view.refresh = (overrule) => {
    draw(now().label, now().about ?? "");
    view.children = reconcile(body, view.children, now().children, host, overrule);
    view.tools = reconcile(tools, view.tools, now().tools, host, overrule);
  };
}
