// The tab "Data": the problem, an example or a file, and how that file is read.
import { byId, element, fill, keepingFocus } from "../dom.js";
import { complain } from "../panel/complaints.js";
import { READING_FIELDS } from "../panel/messages.js";
import { withFirstGoal } from "../plan/goals.js";
import { isPlanning } from "../plan/plan.js";
import { begin, current, onChange } from "../plan/store.js";
import { download } from "../service/api.js";
import { showTab } from "../tabs.js";
import { inWords } from "../words.js";
import { previewOf } from "./columns.js";
import { onFile } from "./file-drop.js";
import { correct, readFile } from "./file-reading.js";

const CHOICES = {
  DMY: "Day first",
  MDY: "Month first",
  YMD: "Year first",
  END_OF_DAY: "The end of that day",
  START_OF_DAY: "The start of that day",
};

/** The toolbar and the dialogs set these. */
const SET_ELSEWHERE =
  /^(format|column|objective|placement|timeStep|now|frozenUntil.*|timeline\.start)$/;

const problemMenu = byId("problem");
const exampleMenu = byId("example");
let problems = [];

const problem = () => problems.find(({ route }) => route === current().route);

export function offerSources(known) {
  problems = known;
  problemMenu.append(...problems.map(({ title, route }) => new Option(title, route)));
  onChange(show);
}

export function openExample(route, name) {
  const { examples } = problems.find((it) => it.route === route);
  const { name: id, request, file, text } = examples.find((it) => it.name === name) ?? examples[0];
  const source = { example: id };
  if (file)
    readFile(route, id, {
      ...source,
      file,
      bytes: new TextEncoder().encode(text),
      isExample: true,
    });
  else
    begin(`Open ${id}`, {
      route,
      name: id,
      source,
      seconds: current().seconds,
      request: isPlanning(route) ? withFirstGoal(request) : request,
    });
}

let drawn;

function show({ route, source, shown }) {
  const { question, examples, hasTemplate } = problem();
  if (problemMenu.value !== route || !exampleMenu.length || exampleMenu.dataset.route !== route) {
    fill(
      exampleMenu,
      examples.map(({ title, name }) => new Option(title, name)),
    );
    exampleMenu.dataset.route = problemMenu.value = route;
  }
  exampleMenu.value = source.example;
  byId("purpose").textContent = question;
  byId("templates").hidden = !hasTemplate;
  byId("reading").hidden = !source.file || /\.json$/i.test(source.file);
  byId("file-name").textContent = source.file ?? "";
  if (shown === drawn) return;
  drawn = shown;
  if (!shown && source.choices) return;
  keepingFocus(byId("reading"), () => {
    fill(
      byId("preview"),
      shown?.sheets &&
        previewOf(shown.sheets, (column, field) => correct("columns", column, field)),
    );
    const parameters = problem().fileParameters.filter(({ name }) => !SET_ELSEWHERE.test(name));
    fill(
      byId("reading-fields"),
      shown && parameters.map((it) => fieldFor(it, { ...shown.assumed, ...shown.choices.options })),
    );
  });
}

function fieldFor({ name, schema }, values) {
  const choices = schema.type === "boolean" ? ["true", "false"] : schema.enum;
  const options = choices?.map((choice) => new Option(CHOICES[choice] ?? inWords(choice), choice));
  const field = options
    ? element("select", {}, new Option("Automatic", ""), options)
    : element("input", {
        placeholder: "Automatic",
        type: name.endsWith("At") ? "datetime-local" : "text",
      });
  field.value = values[name] ?? "";
  const apply = () => field.value !== (values[name] ?? "") && correct("options", name, field.value);
  // A date field reports a change after every digit.
  field[field.type === "datetime-local" ? "onblur" : "onchange"] = apply;
  return element("label", {}, element("span", {}, READING_FIELDS[name] ?? inWords(name)), field);
}

problemMenu.onchange = () => {
  const { name, source } = current();
  // A file that was dropped on the wrong problem gets another try.
  if (source.example) openExample(problemMenu.value);
  else readFile(problemMenu.value, name, { file: source.file, bytes: source.bytes });
};
exampleMenu.onchange = () => openExample(current().route, exampleMenu.value);
onFile(async (file) => {
  showTab("data");
  try {
    const source = { file: file.name, bytes: await file.arrayBuffer() };
    const route = /\.xml$/i.test(file.name) ? "projects" : current().route;
    readFile(route, file.name.replace(/\.\w+$/, ""), source);
  } catch {
    complain(new Error("The file cannot be read. Choose it again."));
  }
});
for (const link of byId("templates").querySelectorAll("button")) {
  link.onclick = () => {
    const { route } = current();
    download(`${route}/template`, `${route.replace("/", "-")}-template`, link.dataset.ending).catch(
      complain,
    );
  };
}
