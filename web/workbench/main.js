import { ask } from "../core/core.js";
import { element } from "../core/dom.js";
import { openStore } from "../core/store.js";

const store = await openStore();
/** @type {{ids: string[]}} */
const { ids } = await ask({ ask: "ids", files: store.files });
document.querySelector("h1")?.append(store.name);
document.querySelector("ul")?.append(...ids.map((id) => element("li", {}, id)));
