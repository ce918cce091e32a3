// Pages come in pairs: one with the whole maths font, and then the same with parts of it. Their formulas must be set alike.

(async () => {
  /** In pixels. Less than this is rounding. */
  const SLACK = 0.05;
  /** @type {string[]} */
  const faults = [];
  let compared = 0;
  /** @type {DOMRect[] | undefined} */
  let withWholeFont;

  await forEachPage(async (frame, name) => {
    const page = await atWidth(frame, 1200);
    await Promise.all([...page.fonts].map((font) => font.load()));
    const elements = [...page.querySelectorAll("math *")];
    const boxes = elements.map((element) => element.getBoundingClientRect());
    if (!withWholeFont) {
      withWholeFont = boxes;
      return;
    }
    for (const [at, box] of boxes.entries()) {
      const right = withWholeFont[at];
      if (!right || Math.abs(box.width - right.width) > SLACK || Math.abs(box.height - right.height) > SLACK) {
        faults.push(`${name}: ${elements[at]?.textContent} has another size`);
      }
    }
    compared += boxes.length;
    withWholeFont = undefined;
  });
  handBack(compared, faults);
})();
