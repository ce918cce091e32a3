// The script of an HTML handout. It and its imports are joined into one, so no two may declare the same name.

import { blanksIn } from "./blanks.js";
import { findOne } from "./find.js";
import { HandIn } from "./hand-in.js";
import { asWork } from "./work.js";

const panel = findOne(document, ".hand-in", HTMLElement);
const isDrawn = "drawn" in panel.dataset;
const idInput = findOne(panel, '[name="student"]', HTMLInputElement);
const everyBlanks = blanksIn(document);
const handIn = new HandIn({
  set: panel.dataset.set ?? "",
  id: idInput,
  name: findOne(panel, '[name="name"]', HTMLInputElement),
  status: findOne(panel, '[role="status"]', HTMLElement),
  onOpen: showWork,
});

function showWork() {
  const stored = handIn.locker.shelf("work");
  for (const blanks of everyBlanks) blanks.show(asWork(stored.get(blanks.id)));
}

/** Empty unless the id that is typed would be marked on other numbers than this page has. */
function otherNumbersWarning() {
  const owner = handIn.issuedTo;
  if (!isDrawn || owner === "" || owner.trim().toLowerCase() === idInput.value.trim().toLowerCase()) return "";
  return ` The numbers on this page are those of ${owner}. If that is not you, ask for your own handout.`;
}

for (const blanks of everyBlanks) blanks.box.addEventListener("input", () => handIn.keep(blanks.id, blanks.read()));
idInput.addEventListener("change", () => handIn.issuedTo && handIn.say(otherNumbersWarning()));
findOne(panel, "button", HTMLElement).addEventListener("click", () => {
  if (handIn.save(isDrawn && !handIn.issuedTo)) handIn.parts.status.append(otherNumbersWarning());
});
showWork();
panel.hidden = false;
