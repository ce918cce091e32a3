// Talks to the engine that the page carries, which runs in workers.

import { fromBase64, gunzip } from "./bytes.js";
import { sourceOf } from "./page.js";
import { valueOfReply } from "./reply.js";
import { Turns } from "./turns.js";

/** In milliseconds. A request that takes longer is given up, so that those behind it can be answered. */
const PATIENCE = 60_000;

const CANNOT_RUN = "This browser cannot run gyrate. Try a newer one, and check that it allows WebAssembly.";
const FAILED = "gyrate failed on this. The fault is in the program, and not in what you typed.";
const TOO_SLOW = "This took more than a minute, so it was given up.";

/** @typedef {"prompt" | "slow"} Pace Slow requests have a worker of their own, so that they hold up no key press. */

export class WasmEngine {
  #packed;
  /** @type {Promise<WebAssembly.Module> | undefined} */
  #compiled;
  #lanes = { prompt: new Lane(), slow: new Lane() };

  /** @param {string} packed The build, in gzip and then base64. */
  constructor(packed) {
    this.#packed = packed;
  }

  /**
   * @param {object} request
   * @param {Pace} pace
   */
  ask(request, pace) {
    // The app may change the request's files while it waits.
    const json = JSON.stringify(request);
    const lane = this.#lanes[pace];
    return lane.turns.take(async () => {
      this.#compiled ??= this.#compile();
      return valueOfReply(await lane.run(await this.#compiled, json));
    });
  }

  async #compile() {
    try {
      const wasm = await gunzip(fromBase64(this.#packed));
      return await WebAssembly.compile((await wasm?.arrayBuffer()) ?? new ArrayBuffer(0));
    } catch (cause) {
      throw new Error(CANNOT_RUN, { cause });
    }
  }
}

/** One worker, which is started when it is needed, and the requests that wait for it. */
class Lane {
  turns = new Turns();
  /** @type {Worker | undefined} */
  #worker;

  /**
   * @param {WebAssembly.Module} engine
   * @param {string} request
   * @returns {Promise<string>} The reply.
   */
  run(engine, request) {
    const worker = this.#worker ?? startWorker();
    this.#worker = worker;
    return new Promise((resolve, reject) => {
      /** @type {(message: string, cause?: unknown) => void} */
      const giveUp = (message, cause) => {
        clearTimeout(timer);
        worker.terminate();
        this.#worker = undefined;
        if (cause) console.error(cause);
        reject(new Error(message));
      };
      const timer = setTimeout(() => giveUp(TOO_SLOW), PATIENCE);
      worker.onerror = (event) => giveUp(CANNOT_RUN, event.message);
      worker.onmessage = ({ data }) => {
        if ("failure" in data) return giveUp(FAILED, data.failure);
        clearTimeout(timer);
        resolve(data.reply);
      };
      worker.postMessage({ engine, request });
    });
  }
}

function startWorker() {
  return new Worker(URL.createObjectURL(new Blob([sourceOf("core/worker.js")], { type: "text/javascript" })));
}
