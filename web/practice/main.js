// Starts the practice page. `practice.js` runs it from then on.

import { openStore } from "../core/store.js";
import { findAll, findOne } from "../sheet/find.js";
import { PracticeCore } from "./core.js";
import { Course } from "./course.js";
import { Practice } from "./practice.js";

const course = Course.find();
const store = await openStore();
const core = new PracticeCore(store.files);
// No item has the empty key. The handouts must wait until the set's own key has shown whose numbers they are to have.
const set = await core.open("", {}, "");

const heading = findOne(document, "h1", HTMLElement);
if (set.title) heading.innerHTML = set.title;
else heading.textContent = "Practice";
findOne(document, ".course", HTMLElement).textContent = set.course;

const id = findOne(document, '[name="student"]', HTMLInputElement);
if (course?.student) {
  id.defaultValue = course.student;
  id.readOnly = true;
}
const practice = new Practice(core, set.key, course);
if (course) {
  course.resume(practice.handIn.locker, set.contents);
  practice.handIn.parts.name.value ||= course.name;
  // After a reload an LMS may refuse a second session, and then say nothing of whose work to show.
  if (course.student) practice.handIn.setLocker.put("notes", "student", course.student);
}
await practice.start();

findOne(document, ".rules", HTMLElement).textContent = rules();
findOne(document, ".bar .main-button", HTMLElement).addEventListener("click", () => practice.check());
findOne(document, ".bar .save", HTMLElement).addEventListener("click", () => practice.save());
for (const control of findAll(document, ".who input, .bar button", HTMLElement)) control.removeAttribute("disabled");
// The browser looked for the problem that the address names before it was there.
document.getElementById(location.hash.slice(1))?.scrollIntoView();

/** How the score comes about, said before it can matter. */
function rules() {
  const problems = practice.cards.map((card) => card.problem);
  const sentences = [];
  if (practice.isPersonal && !course?.student)
    sentences.push("Type your id first: each student has their own numbers.");
  sentences.push("Check as often as you like. Each problem counts with its best score.");
  if (problems.some((problem) => problem.hasHints)) sentences.push("Hints are free.");
  if (problems.some((problem) => problem.hasSolution)) {
    sentences.push("Once you open a solution, those numbers earn no more points.");
  }
  if (course) sentences.push(course.isForCredit ? "Your score goes to the course." : "This visit is not for credit.");
  return sentences.join(" ");
}
