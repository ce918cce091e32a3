// Talks to an LMS through the SCORM 1.2 API, which stands in a window above this one or in the one that opened it.

/** @typedef {Record<string, (...words: string[]) => unknown>} Api */

/** Far more frames than any LMS nests. */
const MOST_FRAMES = 50;

/** Null where the page is not in an LMS. */
export function findApi() {
  return apiAbove(window) ?? apiAbove(window.opener) ?? apiAbove(openerOfTop());
}

function openerOfTop() {
  try {
    return window.top?.opener ?? null;
  } catch {
    return null;
  }
}

/**
 * @param {Window | null} start
 * @returns {Api | null}
 */
function apiAbove(start) {
  let frame = start;
  for (let climbed = 0; frame && climbed < MOST_FRAMES; climbed += 1) {
    try {
      const api = Reflect.get(frame, "API");
      if (typeof api?.LMSInitialize === "function") return api;
    } catch {
      // A window of another site may not be looked into, but the one above it may.
    }
    frame = frame.parent === frame ? null : frame.parent;
  }
  return null;
}

/** One visit, from `LMSInitialize` to `LMSFinish`. A call that throws counts as one that failed. */
export class Session {
  #api;
  #started = performance.now();
  #isOver = false;

  /** @param {Api} api */
  constructor(api) {
    this.#api = api;
    this.#call("LMSInitialize", "");
  }

  /** @param {string} name */
  get(name) {
    return this.#call("LMSGetValue", name);
  }

  /**
   * Stores the values and commits them. Gives whether the LMS took them all.
   * @param {Record<string, string>} values
   */
  store(values) {
    const replies = [];
    for (const [name, value] of Object.entries({ ...values, ...this.#visit() })) {
      replies.push(this.#call("LMSSetValue", name, value));
    }
    replies.push(this.#call("LMSCommit", ""));
    return replies.every((reply) => reply === "true");
  }

  finish() {
    this.#call("LMSFinish", "");
    this.#isOver = true;
  }

  /** They are stored each time, since a page that is closed may get no last word. */
  #visit() {
    const seconds = Math.round((performance.now() - this.#started) / 1000);
    const parts = [Math.min(seconds / 3600, 9999), (seconds / 60) % 60, seconds % 60];
    return {
      "cmi.core.session_time": parts.map((part) => String(Math.floor(part)).padStart(2, "0")).join(":"),
      // Without this, an LMS may drop `suspend_data` and start the next visit afresh.
      "cmi.core.exit": "suspend",
    };
  }

  /**
   * @param {string} method
   * @param {string[]} words
   */
  #call(method, ...words) {
    if (this.#isOver) return "";
    try {
      return String(this.#api[method]?.(...words) ?? "");
    } catch {
      return "";
    }
  }
}
