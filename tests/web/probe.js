// Puts a few lines in an app's place, through which a test can call the modules of `web/core`.

import { newPage, start } from "./support.js";

/** @import { TestContext } from "node:test" */
/** @import { Page } from "playwright-core" */

const PROBE = `import { ask } from "./core/core.js";
import { linkTo } from "./core/link.js";
import { openStore } from "./core/store.js";

const store = await openStore();
window.probe = {
  ask,
  linkTo,
  save: (path, text) => store.save(path, text),
  refresh: () => store.refresh(),
  state: () => ({ kind: store.kind, start: store.start, files: store.files }),
};`;

/**
 * Runs in the page, when it has been parsed and before it starts.
 * @param {string} probe
 */
function replaceApp(probe) {
  document.addEventListener("readystatechange", () => {
    const holder = document.getElementById("gyrate-modules");
    if (!holder || document.readyState !== "interactive") return;
    holder.textContent = JSON.stringify({ ...JSON.parse(holder.textContent), "probe.js": probe });
    holder.dataset.main = "probe.js";
    for (const markup of document.querySelectorAll("body > :not(script)")) markup.remove();
    document.body.insertAdjacentHTML("afterbegin", "<main><h1>Probe</h1></main>");
  });
}

/**
 * An empty page, in a profile that runs the probe in place of any app.
 * @param {TestContext} t
 */
export async function withProbe(t) {
  const page = await newPage(t);
  await page.context().addInitScript(replaceApp, PROBE);
  return page;
}

/** @type {typeof import("./support.js").open} */
export async function openProbe(t, backEnd, command, path) {
  const page = await withProbe(t);
  await page.goto(await start(t, backEnd, command, path));
  await call(page, "state");
  return page;
}

/**
 * Calls one of the probe's functions, once it has started.
 * @param {Page} page
 * @param {"ask" | "linkTo" | "save" | "refresh" | "state"} name
 * @param {unknown[]} values
 * @returns {Promise<any>}
 */
export async function call(page, name, ...values) {
  await page.waitForFunction(() => "probe" in window);
  return page.evaluate(({ name, values }) => Reflect.get(window, "probe")[name](...values), { name, values });
}
