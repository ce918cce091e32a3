// The workbench loses nothing: not a comment, not the last figure, not a step, and not another's change.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { assertAccessible, folderWith, newPage, open, scenario, start } from "./support.js";
import { button, DESKTOP, field, holds, pick, results, retype, saved, stored, TEE, text } from "./workbench-support.js";

/** @import { TestContext } from "node:test" */
/** @import { BackEnd } from "./support.js" */

/**
 * @param {TestContext} t
 * @param {BackEnd} backEnd
 */
async function openTee(t, backEnd) {
  const folder = folderWith(t, { "tee.yaml": TEE });
  const page = await open(t, backEnd, "edit", join(folder, "tee.yaml"), DESKTOP);
  await results(page, /^y=3\.4in/);
  return { page, folder };
}

scenario("comments and layout survive the form, and the form follows the text", async (t, backEnd) => {
  const { page, folder } = await openTee(t, backEnd);
  await retype(field(page, "2. Rectangle", "Width b"), "2.50");
  await retype(page.getByLabel("Title"), "Tee #2: wider");
  await retype(field(page, "1. Rectangle", "Name"), "base");
  await page.keyboard.press("ControlOrMeta+s");
  await saved(page);
  const wanted = TEE.replace("b: 2 ", "b: 2.50 ")
    .replace("Inverted tee", "Tee #2: wider")
    .replace(/: flange/g, ": base");
  assert.equal(await stored(page, backEnd, folder, "tee.yaml"), wanted);

  await page.getByLabel("The file as text").fill(TEE.replace("h: 6", "h: 12"));
  await results(page, /^y=6\.25in/);
  // The results and the form come in two replies, in either order.
  await holds(field(page, "2. Rectangle", "Height h"), "12");
});

scenario("an error stands at its field, and the last figure stays", async (t, backEnd) => {
  const { page } = await openTee(t, backEnd);
  const height = field(page, "2. Rectangle", "Height h");
  await retype(height, "6 kg");
  const message = page.getByRole("group", { name: "2. Rectangle" }).getByText(/length/);
  await message.waitFor();
  assert.equal(await height.getAttribute("aria-invalid"), "true");
  assert.ok(
    (await height.getAttribute("aria-describedby"))?.split(" ").includes(`${await message.getAttribute("id")}`),
  );
  assert.equal(await page.locator("#figure svg").count(), 1);
  await assertAccessible(page);
  await retype(height, "1 ft");
  await results(page, /^y=6\.25in/);
  assert.equal(await page.locator("[aria-invalid]").count(), 0);

  const broken = TEE.replace("[0, 0]}", "[0, 0]");
  await page.getByLabel("The file as text").fill(broken);
  await page.getByText("The form cannot show this file").waitFor();
  await text(page, broken);
});

scenario("each step is undone and redone", async (t, backEnd) => {
  const { page } = await openTee(t, backEnd);
  const height = field(page, "2. Rectangle", "Height h");
  const taller = TEE.replace("h: 6", "h: 12");
  await height.fill("12");
  await text(page, taller);
  await button(page, "Remove stem").click();
  await results(page, /^y=1in/);
  await button(page, "Undo").click();
  await text(page, taller);
  await height.press("ControlOrMeta+z");
  await text(page, TEE);
  assert.equal(await height.inputValue(), "6");
  await height.press("ControlOrMeta+Shift+z");
  await results(page, /^y=6\.25in/);
});

scenario("a change made elsewhere is not overwritten, and neither side is lost", async (t, backEnd) => {
  const { page, folder } = await openTee(t, backEnd);
  await retype(field(page, "2. Rectangle", "Height h"), "7");
  const theirs = TEE.replace("Inverted tee", "Their tee");
  if (backEnd === "server") {
    writeFileSync(join(folder, "tee.yaml"), theirs);
  } else {
    const tab = await page.context().newPage();
    await tab.goto(page.url());
    await tab.getByLabel("Title").fill("Their tee");
    await button(tab, "Save").click();
    await saved(tab);
    await tab.close();
  }
  for (const choice of ["Cancel", "Keep both"]) {
    await button(page, "Save").click();
    await page.getByRole("dialog").getByText("Their tee").waitFor();
    await assertAccessible(page);
    await page.getByRole("button", { name: choice }).click();
  }
  await text(page, theirs);
  assert.equal(await stored(page, backEnd, folder, "tee.yaml"), theirs);
  assert.equal(await stored(page, backEnd, folder, "tee-mine.yaml"), TEE.replace("h: 6", "h: 7"));
});

scenario("a new file cannot take another's name, and unsaved work is not left unawares", async (t, backEnd) => {
  const { page, folder } = await openTee(t, backEnd);
  await button(page, "‹ Files").click();
  const notebook = "# Größe\n\n```gyrate\nsection: [{shape: rectangle, b: 3, h: 7}]\nfind: [A]\n```\n";
  const file = { name: "notes.md", mimeType: "text/plain", buffer: Buffer.from(notebook, "latin1") };
  await page.locator("input[type=file]").setInputFiles(file);
  await page.getByRole("heading", { name: "Größe" }).waitFor();
  await page.getByLabel("The file as text").fill(`${notebook}\nMore words.`);
  await page.locator("#page").getByText("More words.").waitFor();
  await button(page, "Save").click();
  await page.getByLabel("File name").fill("Tee.yaml");
  await page.keyboard.press("Enter");
  await page.getByText("There is already a file").waitFor();
  assert.equal(readFileSync(join(folder, "tee.yaml"), "utf8"), TEE);

  const asked = page.waitForEvent("dialog");
  await page.close({ runBeforeUnload: true });
  assert.equal((await asked).type(), "beforeunload");
  await (await asked).dismiss();
});

scenario("text from a link stays text, and goes on in a link or a download", async (t, backEnd) => {
  const tag = "<img src=x class=planted>";
  const problem = `title: '${tag}'
statement: '${tag.replace("img", "script")}'
section:
  - {name: '${tag}', shape: rectangle, b: 4, h: 2}
  - {shape: '${tag}', '${tag}': 1}
find: ['${tag}']
`;
  const name = "<b class=planted>.yaml";
  const carried = gzipSync(JSON.stringify({ start: name, files: { [name]: { text: problem } } }));
  const address = await start(t, backEnd, "edit", folderWith(t, { "tee.yaml": TEE }));
  const page = await newPage(t, { ...DESKTOP, permissions: ["clipboard-read", "clipboard-write"] });
  await page.goto(`${address}#problem=${carried.toString("base64url")}`);
  await page.locator("#troubles").getByText("planted").first().waitFor();
  assert.equal(await page.getByLabel("Title").inputValue(), tag);
  assert.equal(await page.getByRole("heading", { level: 1 }).textContent(), name);
  assert.equal(await page.locator(".planted").count(), 0);

  const sound = `${problem.split("section")[0]}section: [{shape: circle, r: 1}]\n`;
  await page.getByLabel("The file as text").fill(sound);
  await page.locator("#page .title").waitFor();
  assert.equal(await page.locator(".planted").count(), 0);

  const downloading = page.waitForEvent("download");
  await button(page, "Download").click();
  assert.equal(readFileSync(await (await downloading).path(), "utf8"), sound);
  await button(page, "Copy link").click();
  await page.getByText("Link copied").waitFor();
  const other = await newPage(t, DESKTOP);
  await other.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await text(other, sound);
});

scenario("an answer is typed as soon as its quantity is picked, and its slip is one click away", async (t, backEnd) => {
  const { page } = await openTee(t, backEnd);
  await page.getByText("Answers to check and multiple choice").click();
  await pick(page, "Add a quantity", /^I_xc:/);
  await field(page, "I_xc", "Your answer").waitFor();
  await page.keyboard.type("38.67");
  await text(page, /I_xc: 38\.67\n/);
  await button(page, "Handout").click();
  await page.locator("#page.handout").waitFor();
  await button(page, "Why?").click();
  const slip = await page.getByText("The transfer terms Ad² are missing").boundingBox();
  assert.ok(slip && slip.y + slip.height <= DESKTOP.viewport.height);
  await assertAccessible(page);
});
