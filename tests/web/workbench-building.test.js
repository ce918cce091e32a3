// Problems are built in the workbench as a teacher would, without touching the text. The values are worked by hand.

import assert from "node:assert/strict";
import { join } from "node:path";
import { assertAccessible, folderWith, open, scenario } from "./support.js";
import { button, DESKTOP, field, PHONE, pick, results, retype, saved, stored, TEE, text } from "./workbench-support.js";

scenario("the tee is built by clicks and typed sizes alone", async (t, backEnd) => {
  const folder = folderWith(t, { "set.yaml": "title: Week 3\n" });
  const page = await open(t, backEnd, "edit", folder, DESKTOP);
  await button(page, "Start from nothing").click();
  await page.getByLabel("Lengths in").selectOption("in");

  await pick(page, "Cross-section", "Rectangle");
  await retype(field(page, "1. Rectangle", "Width b"), "4");
  await retype(field(page, "1. Rectangle", "Height h"), "2");
  await pick(page, "Add a part", "Rectangle");
  await retype(field(page, "2. Rectangle", "Width b"), "2");
  await retype(field(page, "2. Rectangle", "Height h"), "6");
  // Beside the flange first, so that it is the choice of anchors that makes the tee.
  await field(page, "2. Rectangle", "Put its").selectOption({ label: "bottom left" });
  await field(page, "2. Rectangle", "at").selectOption({ label: "rectangle’s bottom right" });
  await page.getByRole("checkbox", { name: "ybar" }).check();
  await page.getByRole("checkbox", { name: "I_xc" }).check();
  await results(page, /^y=2\.2inIxc=/);
  await field(page, "2. Rectangle", "Put its").selectOption({ label: "bottom" });
  await field(page, "2. Rectangle", "at").selectOption({ label: "rectangle’s top" });
  await results(page, /^y=3\.4inIxc=115\.5in4$/);
  await page.getByRole("region", { name: "Preview" }).getByRole("table").first().waitFor();
  await assertAccessible(page);

  await button(page, "Save").click();
  await page.getByLabel("File name").fill("tee");
  await page.keyboard.press("Enter");
  await saved(page);
  const wanted = `units: in
section:
  - {name: rectangle, shape: rectangle, b: 4, h: 2}
  - {name: rectangle2, shape: rectangle, b: 2, h: 6, bottom: rectangle.top}
find: [ybar, I_xc]
`;
  assert.equal(await stored(page, backEnd, folder, "tee.yaml"), wanted);
});

scenario("a beam is built on a phone", async (t, backEnd) => {
  const page = await open(t, backEnd, "edit", folderWith(t, { "set.yaml": "units: {length: m, force: kN}\n" }), PHONE);
  await button(page, "Start from nothing").click();
  await page.getByRole("button", { name: "Beam on supports" }).click();
  await retype(field(page, "Named points", "x").last(), "8");
  await button(page, "Spread load").click();
  await retype(field(page, "Load 2", "Load per length"), "3");
  await pick(page, "Other quantities", /^B\.R_y:/);
  // 10 kN at 2 m and 12 kN at 2 m, on a span of 8 m.
  await results(page, /=5\.5kN$/);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.viewport.width);
  await assertAccessible(page);
  await button(page, "Handout").click();
  await page.locator("#page.handout figure svg").waitFor();
});

scenario("a steel body with a bore is built in the dark", async (t, backEnd) => {
  const folder = folderWith(t, { "set.yaml": "units: m\n" });
  const page = await open(t, backEnd, "edit", folder, { ...DESKTOP, colorScheme: "dark" });
  await page.locator("#examples svg").first().waitFor();
  await assertAccessible(page);
  await button(page, "Start from nothing").click();
  await pick(page, "Body", "Box");
  await retype(field(page, "1. Box", "Material or density"), "steel");
  await button(page, "Add a part").click();
  await page.locator("dialog svg").first().waitFor();
  await assertAccessible(page);
  await page.getByRole("dialog").getByRole("button", { name: "Cylinder", exact: true }).click();
  await retype(field(page, "2. Cylinder", "Radius r"), "1");
  await retype(field(page, "2. Cylinder", "Height h"), "2");
  await field(page, "2. Cylinder", "Put its").selectOption({ label: "centroid" });
  await field(page, "2. Cylinder", "at").selectOption({ label: "box’s centroid" });
  await field(page, "2. Cylinder", "It is a hole").check();
  await page.getByRole("checkbox", { name: "mass" }).check();
  // 7850 (4 × 3 × 2 − 2π)
  await results(page, /^m=(139100|139\.1103|1\.391105)kg$/);
  await assertAccessible(page);
});

scenario("an example is changed by the keyboard alone, with steel from the search", async (t, backEnd) => {
  const page = await open(t, backEnd, "edit", folderWith(t, { "set.yaml": "title: Week 3\n" }), DESKTOP);
  await button(page, "Inverted tee").press("Enter");
  await button(page, "Add a part").press("Enter");
  await page.getByRole("searchbox").waitFor();
  await page.keyboard.type("w8x10\n");
  await field(page, "3. W8x10", "Name").waitFor();
  await page.keyboard.type("cap");
  await page.keyboard.press("Tab");
  await text(page, /\{name: cap, shape: W8x10, bottom: stem\.top\}/);
});

scenario("coordinates that are typed from a part's positions are not counted twice", async (t, backEnd) => {
  const tee = TEE.replace("flange.top", "[flange.xmax, 0]");
  const page = await open(t, backEnd, "edit", join(folderWith(t, { "tee.yaml": tee }), "tee.yaml"), DESKTOP);
  await retype(field(page, "2. Rectangle", "y"), "flange.ymax");
  await text(page, /\[flange\.xmax, flange\.ymax\]/);
  await page.keyboard.type(" + 5");
  await page.keyboard.press("Tab");
  await text(page, /\[flange\.xmax, flange\.ymax \+ 5\]/);
  assert.equal(await field(page, "2. Rectangle", "Shift y").inputValue(), "5");
});

scenario("the caret stays put and the last key wins, however slow the replies", async (t, backEnd) => {
  const page = await open(t, backEnd, "edit", join(folderWith(t, { "tee.yaml": TEE }), "tee.yaml"), DESKTOP);
  let count = 0;
  await page.route("**/ask", (route) => setTimeout(() => route.continue().catch(() => {}), count++ % 3 ? 0 : 150));
  const height = field(page, "2. Rectangle", "Height h");
  await height.click();
  await height.press("Home");
  await height.pressSequentially("2 * 3 + 1 * ", { delay: 30 });
  await text(page, TEE.replace("h: 6", "h: 2 * 3 + 1 * 6"));
  // A stem of 12: (8 × 1 + 24 × 8)/32
  await results(page, /^y=6\.25in/);
  const caret = await height.evaluate((input) => [input.matches(":focus"), Reflect.get(input, "selectionStart")]);
  assert.deepEqual(caret, [true, "2 * 3 + 1 * ".length]);
});
