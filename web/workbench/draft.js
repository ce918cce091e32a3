// A file as it is being edited, with its history.

/** Changes from one source, with no longer a pause between them, are undone together. In milliseconds. */
const PAUSE = 1500;

export class Draft {
  /** Which of the file's problems is open. */
  problem = 0;
  /** @type {{text: string, problem: number}[]} */
  #past = [];
  /** @type {{text: string, problem: number}[]} */
  #future = [];
  /** @type {{source: unknown, time: number} | null} */
  #last = null;

  /**
   * @param {string} path
   * @param {string} text
   * @param {string | null} saved The stored text that this grew from. Null for a file that is yet to be made.
   * @param {boolean} [isNamed] False until the user has chosen what a new file is called.
   */
  constructor(path, text, saved, isNamed = true) {
    this.path = path;
    this.text = text;
    this.saved = saved;
    this.isNamed = isNamed;
    /** What it could be had from again with no work: an example, or nothing. */
    this.first = text;
  }

  /** Whether closing the page would lose any work. */
  get isChanged() {
    return this.text !== (this.saved ?? this.first);
  }

  get canUndo() {
    return this.#past.length > 0;
  }

  get canRedo() {
    return this.#future.length > 0;
  }

  /**
   * @param {string} text
   * @param {unknown} [source] The field that is being typed in. Any other change is a step of its own.
   */
  change(text, source) {
    if (text === this.text) return;
    const time = performance.now();
    const goesOn = source !== undefined && this.#last?.source === source && time - this.#last.time < PAUSE;
    if (!goesOn) this.#past.push({ text: this.text, problem: this.problem });
    this.#last = { source, time };
    this.#future = [];
    this.text = text;
  }

  undo() {
    this.#step(this.#past, this.#future);
  }

  redo() {
    this.#step(this.#future, this.#past);
  }

  /**
   * @param {{text: string, problem: number}[]} from
   * @param {{text: string, problem: number}[]} to
   */
  #step(from, to) {
    const state = from.pop();
    if (!state) return;
    to.push({ text: this.text, problem: this.problem });
    this.text = state.text;
    this.problem = state.problem;
    this.#last = null;
  }
}
