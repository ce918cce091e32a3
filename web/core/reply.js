/**
 * The value in a `Reply` of `src/engine/mod.rs`. It throws if the reply is an error.
 * @param {string} json
 */
export function valueOfReply(json) {
  const reply = JSON.parse(json);
  if ("error" in reply) throw new Error(reply.error.message);
  return reply.ok;
}
