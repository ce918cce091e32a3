// The SCORM package, in a page that stands in for an LMS with the npm package scorm-again.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { test } from "node:test";
import { button, DRAWN, drawnWidth, fillTable, input, problem, TEE, TEE_WITH_SLIP, tableOf } from "./student.js";
import { BACK_ENDS, engine, folderWith, gyrate, host, newPage } from "./support.js";

/** @import { TestContext } from "node:test" */
/** @import { Page } from "playwright-core" */

/** A package carries the WebAssembly build, and has no other back end. */
const withEngine = { skip: !BACK_ENDS.includes("wasm") && "GYRATE_BACK_ENDS leaves out wasm" };

/**
 * Writes a set's package, unpacks it as an LMS would, and gives the address of a page that has only the API.
 * @param {TestContext} t
 * @param {Record<string, string>} files
 */
async function upload(t, files) {
  const folder = folderWith(t);
  gyrate("practice", folderWith(t, files), "-o", join(folder, "set.zip"), "--engine", engine());
  execFileSync("python3", ["-m", "zipfile", "-e", join(folder, "set.zip"), join(folder, "set")]);
  const launch = /<resource [^>]*href="([^"]+)"/.exec(readFileSync(join(folder, "set/imsmanifest.xml"), "utf8"))?.[1];
  const api = createRequire(import.meta.url).resolve("scorm-again/scorm12");
  copyFileSync(api, join(folder, "api.js"));
  writeFileSync(join(folder, "index.html"), '<!DOCTYPE html><script src="api.js" charset="utf-8"></script><body>');
  const lms = await host(t, folder);
  return { lms, content: `${lms}set/${launch}` };
}

/**
 * Starts a visit at a computer that the student has not used before.
 * @param {TestContext} t
 * @param {string} lms
 * @param {object} cmi What the LMS has of them.
 */
async function logIn(t, lms, cmi) {
  const page = await newPage(t);
  await page.goto(lms);
  await page.evaluate(`{
    window.API = new Scorm12API({ logLevel: 5 });
    API.loadFromJSON(${JSON.stringify({ cmi })});
    window.refused = [];
    window.committed = null;
    const setValue = API.LMSSetValue;
    API.LMSSetValue = (name, value) => {
      const reply = setValue.call(API, name, value);
      if (reply !== "true") refused.push(name);
      return reply;
    };
    API.on("LMSCommit", () => { committed = API.renderCMIToJSONObject().cmi; });
  }`);
  return page;
}

/**
 * Opens the package in a frame within a frame, as most LMSs do.
 * @param {Page} page
 * @param {string} content
 */
async function launchInFrame(page, content) {
  await page.evaluate((content) => {
    const outer = document.body.appendChild(document.createElement("iframe"));
    outer.style.cssText = "width: 1200px; height: 680px";
    outer.srcdoc = `<iframe name="content" src="${content}" style="width: 1150px; height: 640px"></iframe>`;
  }, content);
  await page.frameLocator("iframe").frameLocator("iframe").locator(".main-button:enabled").waitFor();
  const frame = page.frame("content");
  assert.ok(frame);
  return frame;
}

/**
 * What was last committed. The LMS must have refused nothing.
 * @param {Page} page
 * @returns {Promise<any>}
 */
async function committed(page) {
  assert.deepEqual(await page.evaluate("refused"), []);
  return page.evaluate("committed");
}

test("a package reports the score, and goes on at another computer", withEngine, async (t) => {
  const { lms, content } = await upload(t, { "set.yaml": "title: Week 3", "tee.yaml": TEE, "plate.yaml": DRAWN });
  const learner = { student_id: "s017", student_name: "Lee, Al" };
  let page = await logIn(t, lms, { core: learner });
  let frame = await launchInFrame(page, content);
  assert.equal(await input(frame, "student").inputValue(), "s017");
  assert.match(
    gyrate("check", folderWith(t, { "plate.yaml": DRAWN }), "--student", "s017"),
    new RegExp(`A = ${10 * (await drawnWidth(frame))}\\smm`),
  );
  let cmi = await committed(page);
  assert.deepEqual([cmi.core.lesson_status, cmi.core.score.raw], ["incomplete", ""]);

  await input(frame, "tee.ybar").fill("3.4");
  await input(frame, "tee.I_xc").fill("88.6");
  await fillTable(problem(frame, "tee"), TEE_WITH_SLIP);
  await button(frame, "Check").click();
  await frame.getByText("Score: 4.25 of 6 points").waitFor();
  await button(problem(frame, "tee"), "Show the solution").click();
  await button(frame, "Open the solution").click();
  await frame.getByText("You have seen the solution").waitFor();
  await frame.goto("about:blank");
  cmi = await committed(page);
  assert.deepEqual([cmi.core.lesson_status, cmi.core.score.raw, cmi.core.exit], ["incomplete", "70.83", "suspend"]);
  assert.ok(await page.evaluate("API.isTerminated()"));

  const { score, lesson_status } = cmi.core;
  page = await logIn(t, lms, { core: { ...learner, score, lesson_status }, suspend_data: cmi.suspend_data });
  frame = await launchInFrame(page, content);
  assert.deepEqual((await tableOf(problem(frame, "tee"))).slice(0, 2), TEE_WITH_SLIP);
  // The solution has been seen, so the right I_xc adds nothing.
  await input(frame, "tee.I_xc").fill("115.5");
  await input(frame, "plate.A").fill(String(10 * (await drawnWidth(frame))));
  await button(frame, "Check").click();
  await frame.getByText("Score: 5.25 of 6 points").waitFor();
  cmi = await committed(page);
  assert.deepEqual([cmi.core.lesson_status, cmi.core.score.raw], ["completed", "87.5"]);
});

test(
  "in a window of its own it finds the API, heeds a pass mark, and keeps within suspend_data",
  withEngine,
  async (t) => {
    const { lms, content } = await upload(t, { "tee.yaml": TEE });
    const page = await logIn(t, lms, { core: { student_id: "s1" }, student_data: { mastery_score: "40" } });
    const [popup] = await Promise.all([page.waitForEvent("popup"), page.evaluate((url) => void open(url), content)]);
    await input(popup, "tee.ybar").fill("3.4");
    await input(popup, "tee.I_xc").fill("115.5");
    await fillTable(problem(popup, "tee"), [["梁".repeat(900)]]);
    await button(popup, "Check").click();
    await popup.getByText("Score: 2 of 5 points").waitFor();
    const cmi = await committed(page);
    assert.deepEqual([cmi.core.lesson_status, cmi.core.score.raw], ["passed", "40"]);
    assert.ok(Buffer.byteLength(cmi.suspend_data) <= 4096 && cmi.suspend_data.includes("115.5"));

    await page.evaluate(`API.LMSCommit = () => "false"`);
    await button(popup, "Check").click();
    await popup.getByText("The course did not record your work.").waitFor();
  },
);
