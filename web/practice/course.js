// The page's place in an LMS: who the student is, and what the course is told of their work.

import { showNotice } from "../core/dom.js";
import { hundredths } from "./progress.js";
import { findApi, Session } from "./scorm.js";
import { pack, unpack } from "./suspend.js";

/** @import { Locker } from "../sheet/locker.js" */
/** @import { Total } from "./progress.js" */
/** @import { Contents } from "./suspend.js" */

/** In milliseconds after the last key. */
const PAUSE_BEFORE_REPORT = 5000;
const NOT_RECORDED = "The course did not record your work. Keep this page open, and use “Save my answers” for a copy.";

export class Course {
  #session;
  /** @type {{locker: Locker, contents: Contents} | null} */
  #kept = null;
  /** @type {Total | null} */
  #total = null;
  #timer = 0;
  #isFailing = false;

  /** Null where the page is not in an LMS. */
  static find() {
    const api = findApi();
    return api && new Course(new Session(api));
  }

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
    this.student = session.get("cmi.core.student_id").trim();
    this.name = session.get("cmi.core.student_name");
    /** False where the student is only looking back, or looking round. */
    this.isForCredit =
      session.get("cmi.core.credit") !== "no-credit" &&
      !["review", "browse"].includes(session.get("cmi.core.lesson_mode"));
    this.#earlier = {
      score: Number(session.get("cmi.core.score.raw")) || 0,
      status: session.get("cmi.core.lesson_status"),
    };

    document.addEventListener("visibilitychange", () => document.hidden && this.#store());
    addEventListener("pagehide", (event) => {
      this.#store();
      if (!event.persisted) session.finish();
    });
  }

  /** What the LMS had when this visit began. Neither is ever lowered. */
  #earlier;

  /**
   * Takes up the work that the LMS has kept.
   * @param {Locker} locker
   * @param {Contents} contents
   */
  resume(locker, contents) {
    // With no id the session did not start, and so its silence says nothing of earlier work.
    if (this.student !== "") unpack(this.#session.get("cmi.suspend_data"), locker, contents);
    this.#kept = { locker, contents };
  }

  /** @param {Total} total */
  report(total) {
    this.#total = total;
    this.#store();
  }

  reportSoon() {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#store(), PAUSE_BEFORE_REPORT);
  }

  #store() {
    clearTimeout(this.#timer);
    if (!this.#kept || !this.#total) return;
    const values = { "cmi.suspend_data": pack(this.#kept.locker, this.#kept.contents) };
    const isStored = this.#session.store(this.isForCredit ? { ...values, ...this.#result(this.#total) } : values);
    if (!isStored && !this.#isFailing && this.isForCredit && !document.hidden) showNotice(NOT_RECORDED);
    this.#isFailing = !isStored;
  }

  /**
   * @param {Total} total
   * @returns {Record<string, string>}
   */
  #result(total) {
    const percent = Math.max(hundredths((100 * total.score) / (total.maxScore || 1)), this.#earlier.score);
    const status = { "cmi.core.lesson_status": this.#status(percent, total.isFinished) };
    // A student who has only looked has no score yet, which is not a score of 0.
    if (total.tried === 0) return status;
    return { "cmi.core.score.min": "0", "cmi.core.score.max": "100", "cmi.core.score.raw": String(percent), ...status };
  }

  /**
   * @param {number} percent
   * @param {boolean} isFinished
   */
  #status(percent, isFinished) {
    const earlier = this.#earlier.status;
    const mastery = Number.parseFloat(this.#session.get("cmi.student_data.mastery_score"));
    if (earlier === "passed" || percent >= mastery) return "passed";
    if (!isFinished && earlier !== "completed") return "incomplete";
    return Number.isNaN(mastery) ? "completed" : "failed";
  }
}
