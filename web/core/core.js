// The way to the Rust core, which holds all of the mechanics.

import { page } from "./page.js";
import { post } from "./server.js";
import { WasmEngine } from "./wasm.js";

const carried = page.backEnd.kind === "carried" ? new WasmEngine(page.backEnd.engine) : null;

/**
 * Asks one of the things that `Ask` lists in `src/engine/mod.rs`. An error that is thrown has a message for the user.
 * Replies may come back in another order than their requests.
 * @param {{ask: string, files?: import("./page.js").Files} & Record<string, unknown>} request
 * @param {import("./wasm.js").Pace} [pace]
 * @returns {Promise<any>}
 */
export function ask(request, pace = "prompt") {
  return carried ? carried.ask(request, pace) : post("ask", request);
}
