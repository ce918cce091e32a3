// An HTML handout, opened from a file. It needs no back end.

import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import {
  button,
  DRAWN,
  drawnWidth,
  fillTable,
  input,
  problem,
  QUIZ,
  saveAndGrade,
  spoilStorage,
  TEE,
  TEE_WITH_SLIP,
  tableOf,
} from "./student.js";
import { assertAccessible, folderWith, gyrate, newPage } from "./support.js";

/** @import { TestContext } from "node:test" */
/** @import { Locator } from "playwright-core" */

/**
 * Writes a set's handout, and gives its address.
 * @param {TestContext} t
 * @param {string} set
 * @param {string} name
 */
function handoutOf(t, set, name = "handout.html") {
  const file = join(folderWith(t), name);
  gyrate("report", set, "--edition", "handout", "-o", file);
  return pathToFileURL(file).href;
}

/**
 * @param {TestContext} t
 * @param {Record<string, string>} files
 */
async function openHandout(t, files) {
  const [set, page] = [folderWith(t, files), await newPage(t)];
  await page.goto(handoutOf(t, set));
  return { set, page };
}

/**
 * @param {Locator} cell
 * @param {string} text
 */
function paste(cell, text) {
  return cell.evaluate((input, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

test("a handout is answered, saved and graded", async (t) => {
  const { set, page } = await openHandout(t, { "tee.yaml": TEE, "quiz.yaml": QUIZ });
  await input(page, "tee.ybar").fill("3.4");
  await input(page, "tee.I_xc").fill("88.6");
  await fillTable(problem(page, "tee"), TEE_WITH_SLIP);
  await input(page, "quiz.A").nth(1).check();
  await button(page, "Save my answers").click();
  assert.match(await page.locator(".hand-in").innerText(), /Type your student id first/);
  await page.keyboard.type("007");
  await page.reload();

  await assertAccessible(page);
  const { students, errors } = await saveAndGrade(t, page, set);
  assert.deepEqual(errors, []);
  // The choice, ȳ, half for the I_xc that is carried, and 11 of the table's 12 cells.
  assert.deepEqual([students[0].student, students[0].score], ["007", 1 + 1 + 0.5 + 2.75]);
});

test("the sheet has whatever was typed, and the page keeps it as text", async (t) => {
  const typed = [
    "3.0",
    "007",
    'a "b": c # d',
    "'x', {y} [z]",
    "null",
    "\\n \u2028 \u0085 ```gyrate",
    "<img src=x>",
    "1,5",
  ];
  const names = [...typed.keys()].map((at) => (at === 0 ? "value" : `q${at}`));
  const yaml = `id: 'odd: "#1"'\nderive: {${names.map((name) => `${name}: 2`)}}\nfind: [${names}]`;
  const { set, page } = await openHandout(t, { "odd.yaml": yaml });
  for (const [at, text] of typed.entries()) await input(page, `odd: "#1".${names[at]}`).fill(text);
  await input(page, "student").fill("../<b>1e3");
  await input(page, "name").fill('李 O\'Néil: "#"');
  const { students, errors } = await saveAndGrade(t, page, set);
  assert.deepEqual(errors, []);
  assert.deepEqual([students[0].student, students[0].name], ["../<b>1e3", '李 O\'Néil: "#"']);
  assert.deepEqual(
    students[0].results.map((/** @type {{stated: string}} */ result) => result.stated),
    typed,
  );
  assert.equal(await page.locator("img, .hand-in b").count(), 0);
});

test("cells that are pasted go under their headings, and rows come and go by the keyboard", async (t) => {
  const { page } = await openHandout(t, { "tee.yaml": TEE });
  const tee = problem(page, "tee");
  const first = page.getByLabel("Row 1, Part");
  const headed =
    'Piece\tA·y\tb\tArea (cm²)\r\n"left\r\n""leg"""\t5\t1\t2\r\nb\t6\t1\t3\r\nc\t7\t1\t4\r\nTotal\t18\t\t9\r\n';
  await paste(first, headed);
  assert.match(await tee.innerText(), /Pasted 3 rows and the sums\. Left out, with no column to go in: b\./);
  await paste(page.getByLabel("Row 2, Ī"), "1\t2\n3\t4\n");

  await button(tee, "Remove row 2").press("Enter");
  await button(tee, "Add a row").press("Enter");
  await page.keyboard.type("new");
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("End");
  await page.keyboard.type("!");
  await page.reload();
  assert.deepEqual(await tableOf(tee), [
    ['left "leg"', "2 cm²", "", "5", "", "", ""],
    ["c!", "4 cm²", "", "7", "3", "4", ""],
    ["new", "", "", "", "", "", ""],
    ["9 cm²", "18", "", ""],
  ]);
});

test("each student's handout from `assign` has their id, their numbers and only their work", async (t) => {
  const set = folderWith(t, { "plate.yaml": DRAWN });
  const folder = folderWith(t, { "roster.csv": "id\ns1\ns2\n" });
  gyrate("assign", set, "--roster", join(folder, "roster.csv"), "-o", join(folder, "out"));
  const page = await newPage(t);
  for (const student of ["s1", "s2"]) {
    await page.goto(pathToFileURL(join(folder, "out", `${student}.html`)).href);
    assert.deepEqual(
      [await input(page, "student").inputValue(), await input(page, "plate.A").inputValue()],
      [student, ""],
    );
    await input(page, "plate.A").fill(String(10 * (await drawnWidth(page))));
    const { students } = await saveAndGrade(t, page, set);
    assert.deepEqual([students[0].student, students[0].score], [student, 1]);
  }
});

test("a handout that was drawn for nobody is marked on its own numbers, and the grader is told", async (t) => {
  const { set, page } = await openHandout(t, { "plate.yaml": DRAWN });
  await input(page, "student").fill("s1");
  await input(page, "plate.A").fill(String(10 * (await drawnWidth(page))));
  const { students, errors } = await saveAndGrade(t, page, set);
  assert.equal(students[0].score, 1);
  assert.match(errors[0].message, /the handout that names no student/);
});

test("work is kept apart by set and by student, and can follow a mistyped id", async (t) => {
  const { page } = await openHandout(t, { "tee.yaml": TEE });
  const [id, answer] = [input(page, "student"), input(page, "tee.ybar")];
  await id.fill("s071");
  await answer.fill("3.4");
  await id.fill("s017");
  await id.blur();
  assert.equal(await answer.inputValue(), "");
  await button(page, "Move it here").click();
  assert.equal(await answer.inputValue(), "3.4");

  await page.goto(handoutOf(t, folderWith(t, { "tee.yaml": TEE.replace("h: 6", "h: 7") })));
  await id.fill("s017");
  await id.blur();
  assert.equal(await answer.inputValue(), "");
});

test("the pages of a folder, and the cells of a notebook, give one sheet", async (t) => {
  const notebook = `# Notes\n\nSome prose.\n\n\`\`\`gyrate\nid: quiz\n${QUIZ}\`\`\`\n`;
  const set = folderWith(t, { "tee.yaml": TEE, "notes.md": notebook });
  const [folder, page] = [handoutOf(t, set, "pages"), await newPage(t)];
  await page.goto(`${folder}/notes.html`);
  await input(page, "student").fill("s1");
  await input(page, "quiz.I_xc").fill("h^3 b / 12");
  await page.getByRole("link", { name: "Next" }).click();
  await input(page, "tee.ybar").fill("3.4");
  assert.equal((await saveAndGrade(t, page, set)).students[0].score, 2);
});

test("work outlasts a reload where storage is blocked", async (t) => {
  const [set, page] = [folderWith(t, { "tee.yaml": TEE }), await newPage(t)];
  await spoilStorage(page, "blocked");
  await page.goto(handoutOf(t, set));
  await input(page, "student").fill("s1");
  await input(page, "tee.ybar").fill("3.4");
  assert.match(await page.locator(".hand-in").innerText(), /will not keep your work/);
  await page.reload();
  assert.equal((await saveAndGrade(t, page, set)).students[0].score, 1);
});

test("print has no controls and no empty table, but has what was typed", async (t) => {
  const { page } = await openHandout(t, { "tee.yaml": TEE, "quiz.yaml": QUIZ });
  await fillTable(problem(page, "tee"), TEE_WITH_SLIP.slice(0, 1));
  await page.emulateMedia({ media: "print" });
  const visible = (/** @type {string} */ selector) => page.locator(selector).filter({ visible: true }).count();
  assert.equal(await visible('button, [type="radio"], .hand-in, [data-problem="quiz"] .working'), 0);
  assert.equal(await visible(".working :is(tbody, tfoot) tr"), 1);
});
