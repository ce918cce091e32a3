// Talks to the engine that the page carries, which runs in a worker.

import { fromBase64, gunzip } from "./bytes.js";
import { sourceOf } from "./page.js";
import { valueOfReply } from "./reply.js";
import { Turns } from "./turns.js";

/** In milliseconds. A request that takes longer is given up, so that those behind it can be answered. */
const PATIENCE = 60_000;

const CANNOT_RUN = "This browser cannot run gyrate. Try a newer one, and check that it allows WebAssembly.";
const FAILED = "gyrate failed on this. The fault is in the program, and not in what you typed.";
const TOO_SLOW = "This took more than a minute, so it was given up.";

export class WasmEngine {
  #packed;
  /** @type {Promise<WebAssembly.Module> | undefined} */
  #compiled;
  /** @type {Worker | undefined} */
  #worker;
  #turns = new Turns();

  /** @param {string} packed The build, in gzip and then base64. */
  constructor(packed) {
    this.#packed = packed;
  }

  /** @param {object} request */
  ask(request) {
    // The app may change the request's files while it waits.
    const json = JSON.stringify(request);
    return this.#turns.take(async () => {
      this.#compiled ??= this.#compile();
      return valueOfReply(await this.#run(await this.#compiled, json));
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

  /**
   * @param {WebAssembly.Module} engine
   * @param {string} request
   * @returns {Promise<string>} The reply.
   */
  #run(engine, request) {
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
