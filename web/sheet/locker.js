// Keeps work in the browser, apart for each set and each student.
//
// Where localStorage is blocked or full, it goes in the tab's history instead. That outlasts a reload, but not the tab.

/** What localStorage refused, by key. */
const unstored = new Map(history.state?.gyrate ?? []);

// A link within the page starts a new entry in the history, which has no state.
addEventListener("hashchange", () => unstored.size > 0 && putInHistory());

function putInHistory() {
  try {
    history.replaceState({ gyrate: [...unstored] }, "");
  } catch {
    // Some browsers limit how often. The next change tries again.
  }
}

/**
 * @param {string} key
 * @returns {string | null}
 */
function recall(key) {
  try {
    return unstored.get(key) ?? localStorage.getItem(key);
  } catch {
    return null;
  }
}

/**
 * @param {string} key
 * @param {string} text
 */
function keep(key, text) {
  try {
    localStorage.setItem(key, text);
    if (!unstored.delete(key)) return;
  } catch {
    unstored.set(key, text);
  }
  putInHistory();
}

/** Whether all that was kept will still be there once the tab is closed. */
export function isLasting() {
  return unstored.size === 0;
}

/** One student's values for one set, on shelves such as "work". Another tab may change them at any time. */
export class Locker {
  /**
   * @param {string} set
   * @param {string | null} student Null for what belongs to the set, such as who used it last.
   */
  constructor(set, student) {
    this.set = set;
    this.key = `gyrate-work:${JSON.stringify([set, student?.trim().toLowerCase() ?? null])}`;
  }

  /** @returns {[shelf: string, name: string, value: unknown][]} */
  entries() {
    try {
      return JSON.parse(recall(this.key) ?? "[]").filter(Array.isArray);
    } catch {
      return [];
    }
  }

  /** @param {[string, string, unknown][]} entries */
  replace(entries) {
    keep(this.key, JSON.stringify(entries));
  }

  /**
   * @param {string} shelf
   * @returns {Map<string, unknown>}
   */
  shelf(shelf) {
    const entries = this.entries().filter((entry) => entry[0] === shelf);
    return new Map(entries.map(([, name, value]) => [name, value]));
  }

  /**
   * @param {string} shelf
   * @param {string} name
   * @param {unknown} value Undefined takes it away.
   */
  put(shelf, name, value) {
    // Each change wakes the other tabs, which must not answer with one of their own.
    if (JSON.stringify(this.shelf(shelf).get(name)) === JSON.stringify(value)) return;
    const entries = this.entries().filter((entry) => entry[0] !== shelf || entry[1] !== name);
    if (value !== undefined) entries.push([shelf, name, value]);
    this.replace(entries);
  }

  /**
   * @param {string} name
   * @returns {string} Empty where there is none.
   */
  note(name) {
    const value = this.shelf("notes").get(name);
    return typeof value === "string" ? value : "";
  }
}
