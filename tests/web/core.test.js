// What both apps stand on: the way to the core, the store and links. The modules are called as an app would call them.

import assert from "node:assert/strict";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { call, openProbe, withProbe } from "./probe.js";
import { assertAccessible, folderWith, host, newPage, scenario, start } from "./support.js";

const PLATE = "section: [{shape: rectangle, b: 4, h: 2}]\nfind: [A]\n";

/** @param {unknown} carried */
function fragmentOf(carried) {
  return `#problem=${gzipSync(JSON.stringify(carried)).toString("base64url")}`;
}

scenario("a request that makes no sense is an error, and the page reaches nothing else", async (t, backEnd) => {
  const set = folderWith(t, { "set.yaml": "title: Träger </title> 3", "a.yaml": PLATE });
  const page = await openProbe(t, backEnd, "practice", set);
  assert.equal(await page.title(), "Träger </title> 3");
  await assert.rejects(call(page, "ask", { ask: "the moon ☾" }), /cannot understand.*the moon ☾/);
  const policy = await page.locator("meta[http-equiv]").getAttribute("content");
  assert.match(policy ?? "", /^default-src 'none';/);
});

scenario("saves in quick succession all succeed, and outlast a reload", async (t, backEnd) => {
  const page = await openProbe(t, backEnd, "edit", folderWith(t, { "a.yaml": PLATE }));
  const texts = ["title: pasted\u00A0\r\n", "title: 2\n", "title: Träger\n"];
  const results = await Promise.all(texts.map((text) => call(page, "save", "a.yaml", text)));
  assert.deepEqual(results, [{ saved: true }, { saved: true }, { saved: true }]);
  assert.deepEqual(await call(page, "refresh"), []);
  await page.reload();
  assert.deepEqual((await call(page, "state")).files, { "a.yaml": { text: "title: Träger\n" } });
});

scenario("a save does not go over another tab's until it is repeated", async (t, backEnd) => {
  const first = await openProbe(t, backEnd, "edit", folderWith(t, { "a.yaml": PLATE }));
  const second = await first.context().newPage();
  await second.goto(first.url());
  await call(second, "save", "a.yaml", "theirs");
  await call(second, "save", "b.yaml", "new");
  // The second of these was asked for before the user could know of the conflict.
  const results = await first.evaluate("Promise.all([probe.save('a.yaml', 'mine'), probe.save('a.yaml', 'mine 2')])");
  assert.deepEqual(results, [{ conflict: "theirs" }, { conflict: "theirs" }]);
  assert.deepEqual(await call(first, "refresh"), ["b.yaml"]);
  assert.deepEqual(await call(first, "save", "a.yaml", "mine"), { saved: true });
  assert.deepEqual(await call(second, "refresh"), ["a.yaml"]);
  assert.deepEqual((await call(second, "state")).files, { "a.yaml": { text: "mine" }, "b.yaml": { text: "new" } });
});

test("the store follows the real folder", async (t) => {
  const set = folderWith(t, { "a.yaml": PLATE, "b.yaml": PLATE });
  const page = await openProbe(t, "server", "edit", set);
  await call(page, "save", "c.yaml", PLATE);
  assert.equal(readFileSync(join(set, "c.yaml"), "utf8"), PLATE);
  writeFileSync(join(set, "a.yaml"), "changed");
  rmSync(join(set, "b.yaml"));
  assert.deepEqual(await call(page, "refresh"), ["a.yaml", "b.yaml"]);
  await assert.rejects(call(page, "save", "../d.yaml", PLATE), /d.yaml was not saved/);
});

test("a page from another port cannot make the browser save", async (t) => {
  const set = folderWith(t, { "a.yaml": PLATE });
  const url = await start(t, "server", "edit", set);
  const page = await newPage(t);
  await page.goto(await host(t, folderWith(t, { "index.html": "<title>Another site</title>" })));
  const body = JSON.stringify({ path: "a.yaml", text: "changed", before: PLATE });
  const refusal = page.waitForResponse(`${url}save`);
  await page.evaluate(({ url, body }) => void fetch(`${url}save`, { method: "POST", mode: "no-cors", body }), {
    url,
    body,
  });
  assert.equal((await refusal).status(), 403);
  assert.equal(readFileSync(join(set, "a.yaml"), "utf8"), PLATE);
});

scenario("a link carries a problem, and leaves stored work of the same name alone", async (t, backEnd) => {
  const page = await openProbe(t, backEnd, "edit", folderWith(t));
  await call(page, "save", "a.yaml", "my own work");
  const files = { "a.yaml": { text: `title: Träger 🏗\n${PLATE}` }, "dot.png": { base64: "iVBORw==" } };
  const link = await call(page, "linkTo", files, "a.yaml");

  // Only the fragment changes, as when a link is pasted into an open tab. The full stop is that of a sentence.
  await page.goto(`${link}.`);
  await page.getByText("This problem came in a link.").waitFor();
  assert.deepEqual(await call(page, "state"), { kind: "browser", start: "a.yaml", files });
  await assertAccessible(page);

  await call(page, "save", "a.yaml", "changed");
  await page.reload();
  assert.equal((await call(page, "state")).files["a.yaml"].text, "changed");
  await page.getByRole("button", { name: "Discard my changes" }).click();
  await page.getByText("This problem came in a link.").waitFor();
  assert.deepEqual((await call(page, "state")).files, files);

  await page.getByRole("link", { name: "Go to my own problems" }).click();
  await page.waitForURL((url) => url.hash === "");
  assert.deepEqual((await call(page, "state")).files, { "a.yaml": { text: "my own work" } });
});

scenario("a link that cannot be used says so, and the user's own files are opened", async (t, backEnd) => {
  const url = await start(t, backEnd, "edit", folderWith(t, { "own.yaml": PLATE }));
  const page = await withProbe(t);
  const carrying = (/** @type {string} */ path, text = PLATE) =>
    fragmentOf({ start: path, files: { [path]: { text } } });
  const cases = [
    [carrying("a.yaml").slice(0, -3), "damaged or cut off"],
    [carrying("a.yaml").slice(0, 40), "damaged or cut off"],
    ["#problem=", "damaged or cut off"],
    ["#problem=%E0<b>", "damaged or cut off"],
    [fragmentOf(null), "damaged or cut off"],
    [fragmentOf({ start: "a.yaml", files: { "a.yaml": { text: 5 } } }), "damaged or cut off"],
    [carrying("../a.yaml"), "damaged or cut off"],
    [carrying("__proto__"), "damaged or cut off"],
    [carrying("a.yaml", " ".repeat(30_000_000)), "more than a link may"],
    [`#problem=${"A".repeat(100_000)}`, "more than a link may"],
  ];
  for (const [fragment, message = ""] of cases) {
    await page.goto("about:blank");
    await page.goto(url + fragment);
    await page.getByRole("alert").getByText(message).waitFor();
    assert.deepEqual(Object.keys((await call(page, "state")).files), ["own.yaml"]);
  }
  const huge = { "a.yaml": { text: " ".repeat(2_000_000) } };
  await assert.rejects(call(page, "linkTo", huge, "a.yaml"), /too much for a link/);
});

scenario("a link cannot put other problems on a practice page", async (t, backEnd) => {
  const url = await start(t, backEnd, "practice", folderWith(t, { "own.yaml": PLATE }));
  const page = await withProbe(t);
  await page.goto(url + fragmentOf({ start: "a.yaml", files: { "a.yaml": { text: PLATE } } }));
  assert.deepEqual(Object.keys((await call(page, "state")).files), ["own.yaml"]);
});
