// Starts the page, with the work of the last visit or else an example.
import "./board/keyboard.js";
import "./board/pointer.js";
import "./board/search.js";
import { readFile } from "./input/file-reading.js";
import { offerSources, openExample } from "./input/sources.js";
import { complain } from "./panel/complaints.js";
import "./panel/details.js";
import "./panel/lists.js";
import "./panel/summary.js";
import { current, currentPlan, restore } from "./plan/store.js";
import { loadProblems } from "./service/catalogue.js";
import { showTab } from "./tabs.js";
import "./toolbar.js";

try {
  offerSources(await loadProblems());
  if (!(await restore())) openExample("job-shop");
  const { route, name, source, request, text } = current();
  if (source.file && !request && !text) readFile(route, name, source);
  if (currentPlan()) showTab("board");
} catch (failure) {
  complain(failure);
}
