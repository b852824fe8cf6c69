// Starts the page, and fills the editor from an example or a file.
import { download } from "./api.js";
import { loadProblems } from "./catalogue.js";
import { byId } from "./dom.js";
import { requestText, setRequestText } from "./editor.js";
import { onFile } from "./file-drop.js";
import { forgetFile, readFile } from "./file-reading.js";
import { layOut } from "./json-text.js";
import { showFailure, showRemarks } from "./remarks.js";
import { forgetAnswer, solve } from "./solving.js";

const problemMenu = byId("problem");
const exampleMenu = byId("example");
let problems = [];

/** What the editor was filled from: an example, or `{name, file, isOwn}`. */
let source = null;
let loading = Promise.resolve();

const problem = () => problems[problemMenu.selectedIndex];

function chooseProblem() {
  const { question, examples, hasTemplate } = problem();
  byId("question").textContent = question;
  byId("templates").hidden = !hasTemplate;
  exampleMenu.replaceChildren(...examples.map(({ title, name }) => new Option(title, name)));
  // A file that was dropped on the wrong problem gets another try.
  load(source?.isOwn ? source : examples[0]);
}

function load(next) {
  source = next;
  if (source.isOwn) exampleMenu.selectedIndex = -1;
  forgetAnswer();
  forgetFile();
  setRequestText(source.request ? layOut(source.request) : "");
  showRemarks();
  loading = source.file ? readFile(problem(), source.file) : Promise.resolve();
}

function wire() {
  problemMenu.onchange = chooseProblem;
  exampleMenu.onchange = () => load(problem().examples[exampleMenu.selectedIndex]);
  onFile((file) => load({ name: file.name.replace(/\.\w+$/, ""), file, isOwn: true }));
  for (const button of byId("templates").querySelectorAll("button")) {
    button.onclick = () => {
      const name = `${problem().route.replace("/", "-")}-template`;
      download(`${problem().route}/template`, name, button.dataset.ending).catch(showFailure);
    };
  }
  byId("solve-form").addEventListener("submit", async () => {
    await loading;
    // Solving nothing would only replace the reasons why a file was not read.
    if (requestText() || !source.file) solve(problem().route, source.name);
  });
  byId("request").addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    byId("solve-form").requestSubmit();
  });
}

byId("solve-form").onsubmit = (event) => event.preventDefault();
try {
  problems = await loadProblems();
  problemMenu.append(...problems.map(({ title, route }) => new Option(title, route)));
  wire();
  chooseProblem();
} catch (failure) {
  showFailure(failure);
}
