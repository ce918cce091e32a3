// WebAssembly has narrower integers and its own sines and roots, and must still give every student the same page.

import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { call, openProbe } from "./probe.js";
import { folderWith, REPOSITORY } from "./support.js";

/**
 * What a back end gives one student for a set: all of its handouts, and then each worked solution.
 * @param {import("node:test").TestContext} t
 * @param {import("./support.js").BackEnd} backEnd
 * @param {string} set
 * @param {string[]} ids
 */
async function pagesFrom(t, backEnd, set, ids) {
  const page = await openProbe(t, backEnd, "practice", set);
  const { files } = await call(page, "state");
  const request = { ask: "practice", files, draw: "s017" };
  const pages = [await call(page, "ask", { ...request, step: "open" })];
  for (const problem of ids)
    pages.push(await call(page, "ask", { ...request, step: "solution", problem, heading_level: 2 }));
  // A figure's coordinates may be rounded the other way, so only what is written is compared.
  return pages.map((reply) =>
    JSON.stringify(reply)
      .replace(/<[^>]*>/g, " ")
      .replace(/(\\n|\s)+/g, " "),
  );
}

test("both back ends write the same for every problem in problems/", async (t) => {
  const set = join(REPOSITORY, "problems");
  const paths = readdirSync(set, { recursive: true, encoding: "utf8" });
  const ids = paths.flatMap((path) => path.match(/[/\\](.+)\.yaml$/)?.[1] ?? []);
  assert.ok(ids.length > 50);
  const expected = await pagesFrom(t, "server", set, ids);
  const found = await pagesFrom(t, "wasm", set, ids);
  for (const [at, name] of ["the handouts", ...ids].entries()) assert.equal(found[at], expected[at], name);
});

test("both back ends draw the same numbers", async (t) => {
  const plate = `given: {b: {from: 100, to: 900, step: 0.01}, h: {one_of: [2, 3, 5, 7, 11]}}
section: [{shape: rectangle, b: b, h: h}]
find: [A]`;
  const set = folderWith(t, { "plate.yaml": plate });
  assert.deepEqual(await pagesFrom(t, "wasm", set, ["plate"]), await pagesFrom(t, "server", set, ["plate"]));
});
