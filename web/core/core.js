// The way to the Rust core, which holds all of the mechanics.

import { post } from "./server.js";

/**
 * Asks one of the things that `Ask` lists in `src/engine/mod.rs`. An error that is thrown has a message for the user.
 * Replies may come back in another order than their requests.
 * @param {{ask: string, files?: import("./page.js").Files} & Record<string, unknown>} request
 * @returns {Promise<any>}
 */
export function ask(request) {
  return post("ask", request);
}
