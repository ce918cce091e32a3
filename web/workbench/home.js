// The first screen: the set's files, and the ways to begin a new one.

import { element } from "../core/dom.js";
import { textOf } from "../core/page.js";
import { askDecoded, askThumbnail } from "./asks.js";
import { byId, complain } from "./markup.js";
import { picture } from "./pictures.js";

/** @import { Desk } from "./desk.js" */
/** @import { Draft } from "./draft.js" */

/**
 * @param {Desk} desk
 * @param {(draft: Draft) => void} open
 */
export function setUpHome(desk, open) {
  byId("new-problem", HTMLElement).addEventListener("click", () => open(desk.create("problem.yaml", "")));
  byId("settings", HTMLElement).addEventListener("click", () => open(desk.open(desk.settingsPath())));

  const chooser = byId("file-input", HTMLInputElement);
  byId("open-file", HTMLElement).addEventListener("click", () => chooser.click());
  chooser.addEventListener("change", async () => {
    const file = chooser.files?.[0];
    const text = await (file && askDecoded(file))?.catch(complain);
    if (file && typeof text === "string") open(desk.create(file.name, text));
    chooser.value = "";
  });

  for (const { path, title, files } of desk.store.examples) {
    const onclick = () => open(desk.create(path, textOf(files, path) ?? ""));
    const figure = picture(path, () => askThumbnail(files, path));
    const tile = element("button", { type: "button", onclick }, figure, element("span", {}, title));
    byId("examples", HTMLElement).append(tile);
  }
}

/**
 * @param {Desk} desk
 * @param {(draft: Draft) => void} open
 */
export function listFiles(desk, open) {
  const items = desk.paths().map((path) => {
    const unsaved = desk.find(path)?.isChanged && element("small", {}, " not saved");
    return element(
      "li",
      {},
      element("button", { type: "button", onclick: () => open(desk.open(path)) }, path, unsaved),
    );
  });
  byId("files", HTMLElement).replaceChildren(...items);
  byId("files-section", HTMLElement).hidden = items.length === 0;
}
