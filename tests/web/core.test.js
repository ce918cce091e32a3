// What both apps stand on: the way to the core, the store and links. The modules are called as an app would call them.

import assert from "node:assert/strict";
import { folderWith, open, scenario } from "./support.js";

const TEE = "section: [{shape: rectangle, b: 4, h: 2}]\nfind: [A]\n";

scenario("a page has the set's title, and the set's problems in their order", async (t, backEnd) => {
  const set = folderWith(t, { "set.yaml": "title: Week <b>3</b>", "10.yaml": TEE, "2.yaml": TEE });
  const page = await open(t, backEnd, "practice", set);
  assert.equal(await page.title(), "Week <b>3</b>");
  await page.locator("main *").first().waitFor();
  const ids = await page.evaluate(async () => {
    const post = async (/** @type {string} */ route, /** @type {object} */ body) => {
      const headers = { "Content-Type": "application/json" };
      return (await (await fetch(route, { method: "POST", headers, body: JSON.stringify(body) })).json()).ok;
    };
    return (await post("ask", { ask: "ids", files: await post("files", {}) })).ids;
  });
  assert.deepEqual(ids, ["2", "10"]);
});
