// Runs the engine away from the page's own thread. The engine is a WASI command, `src/engine/main.rs`, that reads a
// request and writes the reply. Each request has a new instance, so none can be spoiled by one that failed.
//
// This is a classic script, since a page that was opened from a disk may not start a module as a worker.

// Numbers from WASI preview 1.
const STANDARD_OUTPUT = 1;
const SUCCESS = 0;
const BAD_DESCRIPTOR = 8;
const IOVEC_SIZE = 8;

/** One run of the engine, with as much of WASI as it needs: no files, no environment and no clock. */
class EngineRun {
  /** @type {Uint8Array} What it has yet to read. */
  #input;
  #memory = new WebAssembly.Memory({ initial: 0 });
  #decoder = new TextDecoder();
  output = "";
  /** What a panic said. */
  complaints = "";

  /** @param {string} request */
  constructor(request) {
    this.#input = new TextEncoder().encode(request);
  }

  /** @param {WebAssembly.Module} engine */
  async start(engine) {
    /** @type {WebAssembly.Imports} */
    const imports = {};
    const calls = this.#systemCalls();
    for (const { module, name } of WebAssembly.Module.imports(engine)) {
      const refuse = () => {
        throw new Error(`the engine called ${name}`);
      };
      imports[module] = { ...imports[module], [name]: calls[name] ?? refuse };
    }
    const { exports } = await WebAssembly.instantiate(engine, imports);
    this.#memory = /** @type {WebAssembly.Memory} */ (exports.memory);
    /** @type {() => void} */ (exports._start)();
  }

  /** @returns {Record<string, (...numbers: number[]) => number>} */
  #systemCalls() {
    return {
      fd_read: (_, list, count, countAt) => this.#setWord(countAt, this.#read(this.#buffers(list, count))),
      fd_write: (file, list, count, countAt) => this.#setWord(countAt, this.#write(file, this.#buffers(list, count))),
      fd_prestat_get: () => BAD_DESCRIPTOR,
      environ_get: () => SUCCESS,
      environ_sizes_get: (countAt, sizeAt) => {
        this.#setWord(countAt, 0);
        return this.#setWord(sizeAt, 0);
      },
      random_get: (at, length) => {
        crypto.getRandomValues(new Uint8Array(this.#memory.buffer, at, length));
        return SUCCESS;
      },
    };
  }

  /** @param {Uint8Array[]} buffers */
  #read(buffers) {
    const unread = this.#input.length;
    for (const buffer of buffers) {
      buffer.set(this.#input.subarray(0, buffer.length));
      this.#input = this.#input.subarray(buffer.length);
    }
    return unread - this.#input.length;
  }

  /**
   * @param {number} file
   * @param {Uint8Array[]} buffers
   */
  #write(file, buffers) {
    let written = 0;
    for (const buffer of buffers) {
      const text = this.#decoder.decode(buffer, { stream: true });
      if (file === STANDARD_OUTPUT) this.output += text;
      else this.complaints += text;
      written += buffer.length;
    }
    return written;
  }

  /**
   * The stretches of memory that a list of `count` pairs of address and length points to.
   * @param {number} list
   * @param {number} count
   */
  #buffers(list, count) {
    const words = new DataView(this.#memory.buffer, list, count * IOVEC_SIZE);
    const buffers = [];
    for (let at = 0; at < words.byteLength; at += IOVEC_SIZE) {
      buffers.push(new Uint8Array(this.#memory.buffer, words.getUint32(at, true), words.getUint32(at + 4, true)));
    }
    return buffers;
  }

  /**
   * @param {number} address
   * @param {number} value
   */
  #setWord(address, value) {
    new DataView(this.#memory.buffer).setUint32(address, value, true);
    return SUCCESS;
  }
}

/** @param {MessageEvent<{engine: WebAssembly.Module, request: string}>} message */
async function answer({ data }) {
  const run = new EngineRun(data.request);
  try {
    await run.start(data.engine);
    postMessage({ reply: run.output });
  } catch (error) {
    postMessage({ failure: `${run.complaints}${error}` });
  }
}

addEventListener("message", answer);
