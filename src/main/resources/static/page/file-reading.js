// Has the service convert a file into the editor, with fields for what the file leaves open.
import { post } from "./api.js";
import { byId, element } from "./dom.js";
import { setRequestText } from "./editor.js";
import { layOut } from "./json-text.js";
import { showFailure, showRemarks, warningGroup } from "./remarks.js";
import { inWords } from "./words.js";

const CHOICES = {
  DMY: "Day first (DMY)",
  MDY: "Month first (MDY)",
  YMD: "Year first (YMD)",
  json: "JSON",
  csv: "CSV",
  xlsx: "Excel",
};

const panel = byId("reading");
const form = byId("reading-form");

/** The latest reading, `{problem, file}`. The answers to earlier ones are dropped. */
let reading = null;

export function forgetFile() {
  reading = null;
  panel.hidden = true;
}

export function readFile(problem, file) {
  panel.hidden = panel.open = false;
  byId("file-name").textContent = file.name;
  byId("reading-fields").replaceChildren(...problem.fileParameters.map(fieldFor));
  return convert({ problem, file });
}

async function convert(self) {
  reading = self;
  let content;
  try {
    content = await contentOf(self.file);
    const body = new FormData();
    body.append("file", content, self.file.name);
    const query = Object.fromEntries(new FormData(form));
    const request = await (await post(`${self.problem.route}/convert`, body, query)).json();
    if (reading !== self) return;
    setRequestText(layOut(request));
    flagFieldsNamedBy([]);
    showRemarks(warningGroup(request.warnings));
  } catch (failure) {
    const text = (await content?.text()) ?? "";
    if (reading !== self) return;
    // Faulty JSON can be mended right here.
    setRequestText(/^\s*\{/.test(text) ? text : "");
    flagFieldsNamedBy([failure.message, ...(failure.errors ?? []).map(({ detail }) => detail)]);
    showFailure(failure);
  }
}

/** A browser refuses to read a file that was saved again since it was chosen. */
async function contentOf(file) {
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Error("The file has changed or cannot be read. Choose it again.");
  });
  return new Blob([bytes]);
}

function flagFieldsNamedBy(messages) {
  for (const field of form.querySelectorAll("[name]")) {
    const mention = new RegExp(`parameter '?${field.name}\\b|\\b${field.name}=`);
    const named = messages.some((message) => mention.test(message));
    field.ariaInvalid = String(named);
    panel.open ||= named;
  }
}

function fieldFor({ name, description, schema }) {
  const properties = { name, title: (schema.description ?? description ?? "").replaceAll("`", "") };
  const choices = schema.type === "boolean" ? ["true", "false"] : schema.enum;
  const options = choices?.map((choice) => new Option(CHOICES[choice] ?? inWords(choice), choice));
  const field = options
    ? element("select", properties, new Option("Automatic", ""), ...options)
    : element("input", { ...properties, placeholder: "Automatic" });
  return element("label", {}, inWords(name), field);
}

form.onsubmit = (event) => {
  event.preventDefault();
  convert({ ...reading });
};
