// What a student does on a handout or a practice page, and the sets that they are given.

import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { folderWith, PROGRAM } from "./support.js";

/** @import { TestContext } from "node:test" */
/** @import { Locator, Page } from "playwright-core" */

/** A = 20 in², ȳ = 3.4 in and I_xc = 115.467 in⁴. It is worth 5 points. */
export const TEE = `title: Inverted tee
units: in
section:
  - {name: flange, shape: rectangle, b: 4, h: 2, bottom: [0, 0]}
  - {name: stem, shape: rectangle, b: 2, h: 6, bottom: flange.top}
find: [ybar, I_xc]
working_points: 3
`;

/** The tee's table, in the order of its columns. The flange's Ad² is 46.08, and 19.2 is Ad. */
export const TEE_WITH_SLIP = [
  ["flange", "8", "1", "8", "2.67", "2.4", "19.2"],
  ["stem", "12", "5", "60", "36", "1.6", "30.7"],
];

/** Its area is 10 b, for 1 point. */
export const DRAWN = `title: Plate
statement: It is {{ b }} wide.
units: mm
given: {b: {from: 11, to: 99, step: 1}}
section: [{shape: rectangle, b: b, h: 10}]
find: [A]
`;

/** The area is choice B, and I_xc is b h³/12. It is worth 2 points. */
export const QUIZ = `title: Quiz
symbols: {b: 2, h: 3}
section: [{shape: rectangle, b: b, h: h}]
answers:
  A: {choices: {A: b + h, B: b h}, value: B}
  I_xc: b h^3/12
`;

/**
 * @param {Page | import("playwright-core").Frame} page
 * @param {string} name
 */
export function input(page, name) {
  return page.locator(`input[name=${JSON.stringify(name)}]`);
}

/**
 * @param {Pick<Page, "getByRole">} within
 * @param {string} name
 */
export function button(within, name) {
  return within.getByRole("button", { name });
}

/**
 * @param {Pick<Page, "locator">} page
 * @param {string} id
 */
export function problem(page, id) {
  return page.locator(`article.problem:has([data-problem="${id}"])`);
}

/**
 * Types rows into a problem's table, from the top.
 * @param {Locator} article
 * @param {string[][]} rows
 */
export async function fillTable(article, rows) {
  for (const [at, cells] of rows.entries()) {
    const row = article.locator(".working tbody tr").nth(at);
    for (const [column, text] of cells.entries()) await row.locator("input").nth(column).fill(text);
  }
}

/**
 * What a problem's table holds, with the Σ row last.
 * @param {Locator} article
 */
export function tableOf(article) {
  return article
    .locator(".working :is(tbody, tfoot) tr")
    .evaluateAll((rows) => rows.map((row) => [...row.querySelectorAll("input")].map(({ value }) => value)));
}

/**
 * The width that the statement of `DRAWN` gives.
 * @param {Pick<Page, "locator">} page
 */
export async function drawnWidth(page) {
  return Number(/is\s(\d+)/.exec(await problem(page, "plate").locator("> .statement").innerText())?.[1]);
}

/**
 * Saves the answer sheet, and gives the JSON of grading it.
 * @param {TestContext} t
 * @param {Page} page
 * @param {string} set
 */
export async function saveAndGrade(t, page, set) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Save my answers").click()]);
  const folder = folderWith(t);
  await download.saveAs(join(folder, "in", download.suggestedFilename()));
  const words = ["grade", set, join(folder, "in"), "-o", join(folder, "out"), "--format", "json"];
  return JSON.parse(spawnSync(PROGRAM, words, { encoding: "utf8" }).stdout);
}

/**
 * Makes the page's storage fail, as a browser does where it is blocked or full.
 * @param {Page} page
 * @param {"blocked" | "full"} how
 */
export async function spoilStorage(page, how) {
  await page.addInitScript((how) => {
    const refuse = () => {
      throw new DOMException("refused", how === "full" ? "QuotaExceededError" : "SecurityError");
    };
    if (how === "full") Storage.prototype.setItem = refuse;
    else for (const name of ["localStorage", "sessionStorage"]) Object.defineProperty(window, name, { get: refuse });
  }, how);
}
