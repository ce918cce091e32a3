// What the workbench's tests do again and again.

import { readFileSync } from "node:fs";
import { join } from "node:path";

/** @import { Locator, Page } from "playwright-core" */
/** @import { BackEnd } from "./support.js" */

export const DESKTOP = { viewport: { width: 1440, height: 900 } };
export const PHONE = { viewport: { width: 390, height: 800 }, hasTouch: true };

export const TEE = `# Week 3, from the lecture.
title: "Inverted tee"
units: in

section:
  # It lies on the ground.
  - {name: flange, shape: rectangle, b: 4, h: 2, bottom: [0, 0]}
  - name: stem
    shape: rectangle
    b: 2   # as thick as the flange
    h: 6
    bottom: flange.top
find: [ybar, I_xc]
`;

/**
 * @param {Page} page
 * @param {string} name
 */
export function button(page, name) {
  return page.getByRole("button", { name, exact: true });
}

/**
 * A field within a group, such as a part's card.
 * @param {Page} page
 * @param {string} group
 * @param {string} label
 */
export function field(page, group, label) {
  return page.getByRole("group", { name: group, exact: true }).getByLabel(label, { exact: true });
}

/**
 * Clicks in a field and types over what it has, key by key.
 * @param {Locator} input
 * @param {string} text
 */
export async function retype(input, text) {
  await input.click();
  await input.press("ControlOrMeta+a");
  await input.pressSequentially(text);
}

/**
 * Opens a picker, and takes what has this name.
 * @param {Page} page
 * @param {string} opener
 * @param {string | RegExp} name
 */
export async function pick(page, opener, name) {
  await page.getByRole("button", { name: opener }).click();
  await page.getByRole("dialog").getByRole("button", { name, exact: true }).click();
}

/**
 * Waits until the results under the figure read so. Spaces, and the bars over letters, are left out.
 * @param {Page} page
 * @param {RegExp} pattern
 */
export async function results(page, pattern) {
  const list = page.locator("#results");
  await until(list, async () => ((await list.textContent()) ?? "").normalize("NFKD").replace(/[^\w.=-]/g, ""), pattern);
}

/**
 * Waits until the text beside the form is this.
 * @param {Page} page
 * @param {string | RegExp} wanted
 */
export async function text(page, wanted) {
  await holds(page.locator("#text"), wanted);
}

/**
 * Waits until a field has this value.
 * @param {Locator} input
 * @param {string | RegExp} wanted
 */
export async function holds(input, wanted) {
  await until(input, () => input.inputValue(), wanted);
}

/**
 * @param {Locator} place
 * @param {() => Promise<string>} read
 * @param {string | RegExp} wanted
 */
async function until(place, read, wanted) {
  const deadline = Date.now() + 20_000;
  for (;;) {
    const found = await read();
    if (typeof wanted === "string" ? found === wanted : wanted.test(found)) return;
    if (Date.now() > deadline) throw new Error(`${place} should be ${wanted}\nbut is ${found}`);
    await place.page().waitForTimeout(50);
  }
}

/** @param {Page} page */
export async function saved(page) {
  await page
    .getByRole("status")
    .getByText(/^Saved/)
    .waitFor();
}

/**
 * What is stored for a file: on disk, or in the browser.
 * @param {Page} page
 * @param {BackEnd} backEnd
 * @param {string} folder
 * @param {string} name
 */
export async function stored(page, backEnd, folder, name) {
  if (backEnd === "server") return readFileSync(join(folder, name), "utf8");
  return page.evaluate((name) => Object.entries(localStorage).find(([key]) => key.endsWith(` ${name}`))?.[1], name);
}
