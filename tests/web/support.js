// Opens gyrate's pages in Chromium, on either back end.
//
// GYRATE names the program, GYRATE_ENGINE its WebAssembly build, and GYRATE_BROWSER a browser that is not `chromium`.
// GYRATE_BACK_ENDS=server leaves out the tests that need WebAssembly.

import assert from "node:assert/strict";
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { delimiter, dirname, join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

/** @import { TestContext } from "node:test" */
/** @import { Browser, BrowserContextOptions, Page } from "playwright-core" */
/** @typedef {"server" | "wasm"} BackEnd */
/** @typedef {"edit" | "practice"} Command */

export const REPOSITORY = fileURLToPath(new URL("../..", import.meta.url));
export const PROGRAM = resolve(process.env.GYRATE ?? join(REPOSITORY, "target/debug/gyrate"));
export const BACK_ENDS = /** @type {BackEnd[]} */ ((process.env.GYRATE_BACK_ENDS ?? "server,wasm").split(","));

/**
 * Declares a test once for each back end.
 * @param {string} name
 * @param {(t: TestContext, backEnd: BackEnd) => Promise<void>} body
 */
export function scenario(name, body) {
  for (const backEnd of BACK_ENDS) test(`${name} (${backEnd})`, (t) => body(t, backEnd));
}

/**
 * A folder that goes away with the test.
 * @param {TestContext} t
 * @param {Record<string, string | Uint8Array>} files
 */
export function folderWith(t, files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "gyrate-"));
  t.after(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
  return folder;
}

/**
 * Runs the program to its end, and gives what it printed. It throws unless the status is 0.
 * @param {string[]} words
 */
export function gyrate(...words) {
  return execFileSync(PROGRAM, words, { encoding: "utf8", stdio: "pipe" });
}

/**
 * Opens an app on a file or a folder, in a browser profile of its own.
 * @param {TestContext} t
 * @param {BackEnd} backEnd
 * @param {Command} command
 * @param {string} path
 * @param {BrowserContextOptions} [options] Such as the viewport and the colour scheme.
 */
export async function open(t, backEnd, command, path, options) {
  const page = await newPage(t, options);
  await page.goto(await start(t, backEnd, command, path));
  return page;
}

/**
 * Starts a back end that ends with the test, and gives the address of its page.
 * @param {TestContext} t
 * @param {BackEnd} backEnd
 * @param {Command} command
 * @param {string} path
 */
export async function start(t, backEnd, command, path) {
  if (backEnd === "wasm") return host(t, writeSite(t, command, path));
  const server = spawn(PROGRAM, [command, path, "--port", "0", "--no-open"]);
  t.after(() => server.kill());
  let complaints = "";
  server.stderr.on("data", (data) => (complaints += data));
  for await (const line of createInterface({ input: server.stdout })) return line;
  throw new Error(`gyrate ${command} did not start: ${complaints}`);
}

/** The WebAssembly build. */
export function engine() {
  const file = resolve(process.env.GYRATE_ENGINE ?? join(REPOSITORY, "target/gyrate-engine.wasm.gz"));
  assert.ok(existsSync(file), `there is no ${file}; run scripts/build_engine.sh, or set GYRATE_BACK_ENDS=server`);
  return file;
}

/**
 * Writes an app as a static site, and gives its folder.
 * @param {TestContext} t
 * @param {Command} command
 * @param {string} path
 */
export function writeSite(t, command, path) {
  const site = folderWith(t);
  const { stderr } = spawnSync(PROGRAM, [command, path, "--output", site, "--engine", engine()]);
  // A set that has a broken file is still written, though the status is not 0.
  assert.ok(existsSync(join(site, "index.html")), String(stderr));
  return site;
}

/**
 * Serves a folder as a plain host would, below its root and with no media type but that of HTML. It gives the address.
 * @param {TestContext} t
 * @param {string} folder
 */
export async function host(t, folder) {
  const base = "/courses/statics/";
  const server = createServer(({ url = "" }, response) => {
    const file = join(folder, url.slice(base.length).split("?")[0] || "index.html");
    const isThere = url.startsWith(base) && file.startsWith(folder) && existsSync(file);
    const type = file.endsWith(".html") ? "text/html; charset=iso-8859-1" : "application/octet-stream";
    response.writeHead(isThere ? 200 : 404, { "Content-Type": type }).end(isThere ? readFileSync(file) : "");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.after(() => server.close().closeAllConnections());
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return `http://127.0.0.1:${port}${base}`;
}

/** @type {Promise<Browser> | undefined} */
let browser;
after(async () => (await browser)?.close());

/**
 * An empty page. The test fails if a script throws, the page's policy is broken, or the network is asked.
 * @param {TestContext} t
 * @param {BrowserContextOptions} [options]
 */
export async function newPage(t, options) {
  browser ??= chromium.launch({ executablePath: findBrowser(), args: ["--disable-quic", "--disable-gpu"] });
  const context = await (await browser).newContext(options);
  /** @type {string[]} */
  const faults = [];
  context.on("weberror", (error) => faults.push(error.error().stack ?? error.error().message));
  context.on("console", (message) => {
    if (message.text().includes("Content Security Policy")) faults.push(message.text());
  });
  context.on("request", (request) => {
    if (!/^(http:\/\/127\.0\.0\.1:|file:|blob:|data:)/.test(request.url())) faults.push(`asked for ${request.url()}`);
  });
  t.after(() => context.close());
  // A hook that throws would keep the later ones from ending their servers, so this one is put last of all.
  t.after(() => t.after(() => assert.deepEqual(faults, [])));
  return context.newPage();
}

function findBrowser() {
  const name = process.env.GYRATE_BROWSER ?? "chromium";
  const folders = (process.env.PATH ?? "").split(delimiter);
  const found = folders.map((folder) => resolve(folder, name)).find(existsSync);
  assert.ok(found, `there is no ${name}; name a Chromium in GYRATE_BROWSER`);
  return found;
}

/**
 * Fails if axe-core finds anything wrong with the page as it now stands.
 * @param {Page} page
 */
export async function assertAccessible(page) {
  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8"));
  /** @type {import("axe-core").AxeResults} */
  const { violations } = await page.evaluate("axe.run()");
  const found = violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
  assert.deepEqual(found, []);
}
