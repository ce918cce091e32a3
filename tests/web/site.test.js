// The static site: where it can be opened from, and its engine.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { call, withProbe } from "./probe.js";
import { engine, folderWith, gyrate, host, newPage } from "./support.js";

const PLATE = "section: [{shape: rectangle, b: 4, h: 2}]\nfind: [A]\n";

/** A WASI command that writes back what it reads, and traps if that is 60 bytes or more. */
function echoingEngine() {
  const sized = (/** @type {number[]} */ bytes) => [bytes.length, ...bytes];
  const name = (/** @type {string} */ text) => sized([...Buffer.from(text)]);
  const wasi = (/** @type {string} */ call) => [...name("wasi_snapshot_preview1"), ...name(call), 0, 0];
  const push = (/** @type {number[]} */ ...numbers) => numbers.flatMap((number) => [0x41, number]);
  const [I32, STORE, LOAD, CALL, DROP, EQUALS, IF, TRAP, END] = [0x7f, 0x36, 0x28, 0x10, 0x1a, 0x46, 0x04, 0x00, 0x0b];
  const code = [
    // Address 0 points to the buffer, and 4 has its length, which the reading replaces.
    ...[...push(0, 16), STORE, 2, 0, ...push(4, 60), STORE, 2, 0],
    ...[...push(0, 0, 1, 4), CALL, 0, DROP],
    ...[...push(4), LOAD, 2, 0, ...push(60), EQUALS, IF, 0x40, TRAP, END],
    ...[...push(1, 0, 1, 8), CALL, 1, DROP, END],
  ];
  const version = gyrate("--version").trim().split(" ")[1];
  return Buffer.from([
    ...Buffer.from("\0asm\x01\0\0\0"),
    // The sections: types, imports, functions, memory, exports, code, and one whose name is the engine's mark.
    ...[1, ...sized([2, 0x60, 4, I32, I32, I32, I32, 1, I32, 0x60, 0, 0])],
    ...[2, ...sized([2, ...wasi("fd_read"), ...wasi("fd_write")])],
    ...[3, ...sized([1, 1])],
    ...[5, ...sized([1, 0, 1])],
    ...[7, ...sized([2, ...name("memory"), 2, 0, ...name("_start"), 0, 2])],
    ...[10, ...sized([1, ...sized([0, ...code])])],
    ...[0, ...sized(name(`gyrate engine ${version}\n`))],
  ]);
}

test("a trap fails only its own request", async (t) => {
  const folder = folderWith(t, { "a.yaml": PLATE, "echo.wasm": echoingEngine() });
  gyrate("practice", join(folder, "a.yaml"), "-o", folder, "--engine", join(folder, "echo.wasm"));
  const page = await withProbe(t);
  await page.goto(await host(t, folder));
  const [before, trapped, after] = await Promise.allSettled(
    ["before", "long ".repeat(20), "after ✓"].map((ok) => call(page, "ask", { ok })),
  );
  assert.deepEqual(before, { status: "fulfilled", value: "before" });
  assert.match(trapped?.status === "rejected" ? trapped.reason.message : "", /The fault is in the program/);
  assert.deepEqual(after, { status: "fulfilled", value: "after ✓" });
});

test("a site works when it is double-clicked, and asks for no other file", async (t) => {
  const set = folderWith(t, { "a.yaml": `title: A plain plate\n${PLATE}` });
  const site = join(folderWith(t), "week #3 (Träger)");
  gyrate("practice", set, "-o", site, "--engine", engine());
  const page = await newPage(t);
  /** @type {string[]} */
  const asked = [];
  page.on("request", (request) => asked.push(request.url()));
  const url = pathToFileURL(join(site, "index.html")).href;
  await page.goto(url);
  await page.getByRole("heading", { name: "A plain plate" }).waitFor();
  assert.deepEqual(
    asked.filter((address) => !/^(blob|data):/.test(address)),
    [url],
  );
});

test("the engine is under 2 MB in gzip", () => {
  const file = engine();
  const packed = file.endsWith(".gz") ? readFileSync(file) : gzipSync(readFileSync(file));
  assert.ok(packed.length < 2_000_000, `it has ${packed.length} bytes`);
});
