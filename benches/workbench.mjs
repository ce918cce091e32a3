// Times the workbench from a key press to the painted figure: `node benches/workbench.mjs`.
//
// It takes the same variables as the tests of the pages, so GYRATE should name a release build.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { folderWith, open, REPOSITORY, scenario } from "../tests/web/support.js";
import { DESKTOP, field } from "../tests/web/workbench-support.js";

/** A file of `problems/`, the card and the field to type in, and a number to go on from. */
const CASES = /** @type {const} */ ([
  ["1-sections/tee.yaml", "2. Rectangle", "Height h", "6.1"],
  ["2-rolled-steel/girder.yaml", "1. Rectangle", "Height h", "541"],
  ["6-beams/overhang.yaml", "Load 1", "Load per length", "4.1"],
  ["5-bodies/pulley.yaml", "4. Cylinder", "Height h", "9.1"],
]);
const KEYS = 40;
/** In milliseconds after each figure. Some keys come before the solution is asked for, and some while it is written. */
const PAUSES = [40, 100, 130, 160, 300];

/** Runs in the page. It gives the time from the next key to the frame after the one that shows a new figure. */
function timeNextKey() {
  const timed = new Promise((resolve) => {
    let pressed = 0;
    addEventListener("keydown", (event) => (pressed = event.timeStamp), { once: true, capture: true });
    const observer = new MutationObserver(() => {
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - pressed)));
    });
    observer.observe(/** @type {Node} */ (document.getElementById("figure")), { childList: true });
  });
  return { timed };
}

for (const [name, card, label, first] of CASES) {
  scenario(name, async (t, backEnd) => {
    const folder = folderWith(t, { "problem.yaml": readFileSync(join(REPOSITORY, "problems", name)) });
    const page = await open(t, backEnd, "edit", join(folder, "problem.yaml"), DESKTOP);
    const input = field(page, card, label);
    await input.fill(first);
    await page.locator("#page .problem").waitFor();
    await page.waitForTimeout(1000);
    /** @type {number[]} */
    const times = [];
    for (let key = 0; key < KEYS; key++) {
      await input.press("Shift+ArrowLeft");
      const timer = await page.evaluateHandle(timeNextKey);
      await page.keyboard.press(String(2 + (key % 8)));
      times.push(await timer.evaluate(({ timed }) => timed));
      await page.waitForTimeout(PAUSES[key % PAUSES.length] ?? 0);
    }
    times.sort((a, b) => a - b);
    const at = (/** @type {number} */ share) => `${times[Math.ceil(share * KEYS) - 1]?.toFixed(0)} ms`;
    console.log(`${name} (${backEnd}): median ${at(0.5)}, 95% within ${at(0.95)}, slowest ${at(1)}`);
  });
}
