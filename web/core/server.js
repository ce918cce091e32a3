// Talks to the program that served the page.

import { valueOfReply } from "./reply.js";

/**
 * @param {"ask" | "files" | "save"} route
 * @param {object} request
 * @returns {Promise<any>} The value of the reply.
 */
export async function post(route, request) {
  let response;
  let text;
  try {
    const headers = { "Content-Type": "application/json" };
    response = await fetch(route, { method: "POST", headers, body: JSON.stringify(request) });
    text = await response.text();
  } catch {
    throw new Error("gyrate is no longer running. Keep this page open, and run the same command again.");
  }
  if (!response.ok) throw new Error(text);
  return valueOfReply(text);
}
