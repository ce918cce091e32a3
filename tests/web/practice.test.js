// The practice page, as a student uses it.

import assert from "node:assert/strict";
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
} from "./student.js";
import { assertAccessible, folderWith, newPage, open, scenario, start } from "./support.js";

/** @import { Page } from "playwright-core" */

/**
 * Waits until the page shows these words.
 * @param {Pick<Page, "getByText">} within
 * @param {string | RegExp} words
 */
function sees(within, words) {
  return within.getByText(words).first().waitFor();
}

scenario("a wrong cell is marked, named and shown on the figure, and then put right", async (t, backEnd) => {
  const set = folderWith(t, { "tee.yaml": TEE, "quiz.yaml": QUIZ });
  const page = await open(t, backEnd, "practice", set);
  const tee = problem(page, "tee");
  await input(page, "student").fill("s017");
  await input(page, "tee.ybar").fill("86.36 mm");
  await sees(tee, /Read as.*= 3\.4\sin/);
  await input(page, "tee.I_xc").fill("88.6");
  await button(tee, "Add a row").click();
  await fillTable(tee, [[], ...TEE_WITH_SLIP]);
  await button(page, "Check").click();

  for (const isReloaded of [false, true]) {
    if (isReloaded) await page.reload();
    await sees(tee, "Square the distance");
    await sees(tee.locator("figure text"), "your row 1");
    assert.equal(await tee.locator('[data-verdict="mismatch"] input').inputValue(), "19.2");
    assert.equal(await tee.locator('tr:has([data-verdict="mismatch"]) .ring').innerText(), "1");
    assert.equal(await tee.locator('td[data-verdict="match"]').count(), 11);
    assert.match(await tee.locator('[data-question="I_xc"]').innerText(), /carried/);
    await sees(page, "Score: 4.25 of 7 points");
  }
  await assertAccessible(page);
  assert.doesNotMatch(await page.locator("body").innerText(), /115\.|46\.[01]/);
  assert.equal((await saveAndGrade(t, page, set)).students[0].score, 4.25);

  await tee.locator('[data-verdict="mismatch"] input').fill("46.1");
  assert.equal(await tee.locator('[data-verdict="mismatch"]').count(), 0);
  await input(page, "tee.I_xc").fill("115.5");
  await page.keyboard.press("Enter");
  await sees(page, "1 of 2 problems solved");
  assert.doesNotMatch((await tee.locator("figure").textContent()) ?? "", /your row/);
});

scenario("choices, formulas, hints and the solution work by the keyboard alone", async (t, backEnd) => {
  const options = { viewport: { width: 360, height: 700 }, colorScheme: /** @type {const} */ ("dark") };
  const page = await open(t, backEnd, "practice", folderWith(t, { "quiz.yaml": QUIZ }), options);
  const press = async (/** @type {string[]} */ ...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await input(page, "student").fill("s1");
  await press("Tab", "Tab", "ArrowRight", "Tab");
  await page.keyboard.type("b h^3/3");
  await press("Enter");
  await sees(page, "Quiz: 1 of 2 points.");
  assert.equal(await button(page, "New numbers").count(), 0);

  await button(page, "Hint").press("Enter");
  await sees(page, "Look for symmetry first");
  await press("Tab", "Enter");
  await sees(page, "but can earn no more");
  await assertAccessible(page);
  await press("Shift+Tab", "Enter");
  await page.locator(".worked .title:focus").waitFor();
  await assertAccessible(page);
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));

  await input(page, "quiz.I_xc").fill("b h^3/12");
  await press("Enter");
  await sees(page, "Quiz: 2 of 2 points.");
  await sees(page, "Score: 1 of 2 points");
});

scenario(
  "new numbers earn points after a solution, and the student's own are kept for the sheet",
  async (t, backEnd) => {
    const set = folderWith(t, { "plate.yaml": DRAWN });
    const page = await open(t, backEnd, "practice", set);
    await input(page, "student").fill("s1");
    await input(page, "plate.A").focus();
    await sees(page, "The numbers in 1 problem are now those of s1.");
    const own = await drawnWidth(page);
    await button(page, "Show the solution").click();
    await button(page, "Open the solution").click();
    await sees(page, "so they stay at 0 of 1 point");
    await input(page, "plate.A").fill(String(10 * own));
    await button(page, "Check").click();
    await sees(page, "Plate: 1 of 1 point.");
    await sees(page, "Score: 0 of 1 point");

    await button(page, "New numbers").click();
    await sees(page, "Here are new numbers.");
    const other = await drawnWidth(page);
    await page.reload();
    assert.notEqual(other, own);
    assert.deepEqual([await drawnWidth(page), await input(page, "plate.A").inputValue()], [other, ""]);
    await input(page, "plate.A").fill(String(10 * other));
    await button(page, "Check").click();
    await sees(page, "Score: 1 of 1 point");
    assert.equal((await saveAndGrade(t, page, set)).students[0].results[0].stated, String(10 * own));

    await button(page, "Back to my own numbers").click();
    await sees(page, "your own numbers again");
    assert.deepEqual([await drawnWidth(page), await input(page, "plate.A").inputValue()], [own, String(10 * own)]);
  },
);

scenario(
  "a notebook's cells change their numbers together, and a solution gives away what it borrows",
  async (t, backEnd) => {
    const cells = [
      `id: plate\n${DRAWN}`,
      "id: pair\ntitle: Pair\nunits: mm\nderive: {both: 2 * plate.A}\nfind: [both]\n",
    ];
    const notebook = `# Plates\n\n## Areas\n\n${cells.map((cell) => `\`\`\`gyrate\n${cell}\`\`\`\n`).join("\n")}`;
    const page = await open(t, backEnd, "practice", folderWith(t, { "plates.md": notebook }));
    const pair = problem(page, "pair");
    await button(pair, "Show the solution").click();
    await sees(pair, "for “Plate” and “Pair”");
    await button(pair, "Open the solution").click();
    await sees(problem(page, "plate"), "so they stay at 0 of 1 point");

    await button(pair, "New numbers").click();
    await sees(page, "Here are new numbers.");
    const wrongArea = 10 * (await drawnWidth(page)) + 77;
    await input(page, "plate.A").fill(String(wrongArea));
    await input(page, "pair.both").fill(String(2 * wrongArea));
    await button(page, "Check").click();
    await sees(pair, "carried");
    await sees(page, "Score: 0.5 of 2 points");
  },
);

scenario("an author can turn the solution off, and everybody's text stays text", async (t, backEnd) => {
  const odd = "<img src=x onerror=alert(1)>";
  const tee = TEE.replace("Inverted tee", odd).replace("name: stem", `name: "${odd}"`);
  const settings = `title: ${odd}\ncourse: ${odd}\npractice: {solutions: false}`;
  const set = folderWith(t, { "set.yaml": settings, "tee.yaml": tee, "quiz.yaml": QUIZ });
  const page = await open(t, backEnd, "practice", set);
  await input(page, "student").fill(odd);
  await input(page, "tee.ybar").fill(odd);
  await input(page, "tee.I_xc").fill("84.75");
  await fillTable(problem(page, "tee"), [[odd, odd]]);
  await button(page, "Check").click();
  await sees(page.locator(".remarks"), `for “${odd}”`);
  await sees(page.locator(".working .remarks"), `(${odd})`);
  assert.equal(await page.locator("img").count(), 0);
  assert.equal(await button(page, "solution").count(), 0);
});

for (const how of /** @type {const} */ (["blocked", "full"])) {
  scenario(`work and score outlast a reload where storage is ${how}`, async (t, backEnd) => {
    const page = await newPage(t);
    await spoilStorage(page, how);
    await page.goto(await start(t, backEnd, "practice", folderWith(t, { "tee.yaml": TEE, "quiz.yaml": QUIZ })));
    await input(page, "tee.ybar").fill("3.4");
    await sees(page, "will not keep your work");
    await button(page, "Check").click();
    await sees(page, "Score: 1 of 7 points");
    await page.getByRole("link", { name: "Quiz" }).click();
    await page.reload();
    await sees(page, "Score: 1 of 7 points");
    assert.equal(await input(page, "tee.ybar").inputValue(), "3.4");
  });
}

scenario("a table of eight columns stays a table on a laptop, and shows its numbers whole", async (t, backEnd) => {
  const folder = folderWith(t, { "tee.yaml": TEE.replace("[ybar, I_xc]", "[xbar, ybar, I_xc]") });
  // This leaves the table as much room as it has on a handout.
  const page = await open(t, backEnd, "practice", folder, { viewport: { width: 864, height: 800 } });
  const tee = problem(page, "tee");
  await fillTable(tee, [["flange", "8.0000000", "0", "1", "0", "8", "2.6666667", "2.4", "46.080000"]]);
  await button(page, "Check").click();
  await tee.locator('.working td[data-verdict="match"]').first().waitFor();
  assert.ok(await tee.locator(".working thead").isVisible());
  const cutShort = await tee
    .locator(".working input")
    .evaluateAll((cells) => cells.filter((cell) => cell.scrollWidth > cell.clientWidth).map((cell) => cell.ariaLabel));
  assert.deepEqual(cutShort, []);
});
