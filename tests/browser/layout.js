// Writes down whatever is wrong with each page's layout, on a wide screen and on a phone. It counts the figures' labels.

(async () => {
  /** In pixels. Less than this is rounding. */
  const SLACK = 0.5;
  const LOCAL = /^(file|data):/;
  /** @type {string[]} */
  const faults = [];
  let labels = 0;

  /**
   * @param {Document} page
   * @param {string} place
   */
  function inspectPage(page, place) {
    if (page.documentElement.scrollWidth > page.documentElement.clientWidth) faults.push(`${place}: scrolls sideways`);
    for (const entry of page.defaultView?.performance.getEntriesByType("resource") ?? []) {
      if (!LOCAL.test(entry.name)) faults.push(`${place}: loads ${entry.name}`);
    }
    for (const element of page.querySelectorAll("[src], link[href], script")) {
      const address = new URL(element.getAttribute("src") ?? element.getAttribute("href") ?? "", page.baseURI);
      // Only a handout has a script, which follows the button that saves its answers.
      const isStrayScript = element.matches("script:not(.hand-in + *)");
      if (isStrayScript || !LOCAL.test(address.href)) faults.push(`${place}: has ${element.outerHTML}`);
    }
    if (page.querySelector("math") && ![...page.fonts].some((font) => font.status === "loaded")) {
      faults.push(`${place}: has no maths font`);
    }
  }

  /**
   * @param {Element} svg
   * @param {string} place
   */
  function inspectFigure(svg, place) {
    const frame = svg.getBoundingClientRect();
    /** @type {{words: string, box: DOMRect}[]} */
    const earlier = [];
    for (const text of svg.querySelectorAll("text")) {
      const words = text.textContent.trim();
      const box = text.getBoundingClientRect();
      const beyond = [frame.left - box.left, box.right - frame.right, frame.top - box.top, box.bottom - frame.bottom];
      if (Math.max(...beyond) > SLACK) faults.push(`${place}: "${words}" is clipped`);
      for (const other of earlier) {
        const across = Math.min(box.right, other.box.right) - Math.max(box.left, other.box.left);
        const down = Math.min(box.bottom, other.box.bottom) - Math.max(box.top, other.box.top);
        if (across > SLACK && down > SLACK) faults.push(`${place}: "${words}" overlaps "${other.words}"`);
      }
      earlier.push({ words, box });
    }
    labels += earlier.length;
  }

  await forEachPage(async (frame, name) => {
    for (const width of [1200, 360]) {
      const page = await atWidth(frame, width);
      const place = `${name} at ${width}`;
      inspectPage(page, place);
      for (const svg of page.querySelectorAll("figure svg")) inspectFigure(svg, place);
    }
  });
  handBack(labels, faults);
})();
