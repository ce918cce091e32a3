// Measures the WebAssembly build in Chromium: its size, its start, and one worked solution. `node benches/engine.mjs`
//
// It takes the same variables as the tests of the pages.

import { statSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";
import { call, openProbe } from "../tests/web/probe.js";
import { engine, REPOSITORY } from "../tests/web/support.js";

const PROBLEMS = ["1-sections/tee", "2-rolled-steel/girder", "6-beams/overhang", "5-bodies/pulley"];
const RUNS = 21;

/**
 * Runs in the page. It gives the milliseconds from each request to its reply.
 * @param {{request: object, runs: number}} job
 */
async function timeRequests({ request, runs }) {
  const times = [];
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    await Reflect.get(window, "probe").ask(request);
    times.push(performance.now() - start);
  }
  return times;
}

console.log(`${basename(engine())}: ${statSync(engine()).size} bytes`);
for (const name of PROBLEMS) {
  test(name, async (t) => {
    const page = await openProbe(t, "wasm", "practice", join(REPOSITORY, "problems", `${name}.yaml`));
    const { files } = await call(page, "state");
    const request = { ask: "practice", step: "solution", files, problem: basename(name), draw: "s1", heading_level: 2 };
    const [first, ...later] = await page.evaluate(timeRequests, { request, runs: RUNS + 1 });
    later.sort((a, b) => a - b);
    const [start, least, median] = [first, later[0], later[(RUNS - 1) / 2]].map((time) => time?.toFixed(0));
    console.log(
      `${name}: ${start} ms with the engine's start; then ${least} ms at least, and ${median} ms as a median`,
    );
  });
}
