/** Runs pieces of work one after another, in the order in which they were asked for. */
export class Turns {
  #last = Promise.resolve();

  /**
   * @template T
   * @param {() => Promise<T>} work
   */
  take(work) {
    const result = this.#last.then(work);
    const ignore = () => {};
    this.#last = result.then(ignore, ignore);
    return result;
  }
}
