// What happens from a press on Solve, or on a quote, to the answer on screen.
import { download } from "./api.js";
import { showChart } from "./chart.js";
import { byId } from "./dom.js";
import { onRequestChange, requestText } from "./editor.js";
import { cancel, follow, resultOf, resultRoute, submit } from "./job.js";
import { parsed } from "./json-text.js";
import { startProgress } from "./progress.js";
import { offerQuotes, quoteRequest, showQuoteRemarks } from "./quote-form.js";
import { conflictGroup, errorGroup, showFailure, showRemarks, warningGroup } from "./remarks.js";
import { showFacts, showSummary, showVerdict } from "./summary.js";
import { showTables } from "./tables.js";

const DEFAULT_SECONDS = 10;

/** The solve under way, `{job, progress}`. One that is no longer this has been abandoned. */
let running = null;

/** Solved requests, `{job, request, result}`: that of the editor, and that on screen. */
let plan = null;
let shown = null;
let source = { name: "", text: "" };

export async function solve(route, name) {
  if (running) return;
  const text = requestText();
  try {
    const solved = await run(route, text, () => {
      source = { name, text };
      plan = null;
      offerQuotes(null);
      showRemarks();
      noteChanges();
    });
    if (!solved) return;
    plan = solved;
    showRemarks(conflictGroup(plan.result.conflict), warningGroup(plan.result.warnings));
    offerQuotes(route === "job-shop" && plan.result.schedule ? plan : null);
    await show(plan);
  } catch (failure) {
    showFailure(failure);
  }
}

/** Stops what is running, and empties the answer's side of the page. */
export function forgetAnswer() {
  abandon();
  plan = null;
  offerQuotes(null);
  clear();
  byId("outcome").hidden = true;
  byId("welcome").hidden = false;
}

async function quote() {
  if (running) return;
  try {
    const solved = await run("quotes", JSON.stringify(quoteRequest()), () => {
      showQuoteRemarks();
      byId("back").hidden = false;
    });
    if (!solved) return;
    showQuoteRemarks(conflictGroup(solved.result.conflict), warningGroup(solved.result.warnings));
    await show(solved);
  } catch (failure) {
    showQuoteRemarks(errorGroup(failure));
  }
}

/** Gives the solved request, or null if there is no result or nobody waits for it any more. */
async function run(route, text, onAccepted) {
  const self = {};
  setRunning(self);
  try {
    self.job = await submit(route, text, byId("time-limit").value);
    if (running !== self) return void cancel(self.job).catch(() => {});
    const request = JSON.parse(text);
    clear();
    onAccepted();
    self.progress = startProgress(
      route,
      request,
      Number(byId("time-limit").value) || limitOf(request),
    );
    byId("stop").hidden = false;
    byId("verdict").focus();
    const job = await follow(
      self.job,
      (change) => running === self && self.progress.update(change),
    );
    const result = await resultOf(job);
    if (running !== self) return null;
    self.ended = job;
    if (result) return { job, request, result };
    showVerdict(job.error ? "The search failed" : "Stopped before the first schedule", job.error);
    return null;
  } catch (failure) {
    if (running !== self) return null;
    if (self.progress) showVerdict("No result", failure.message);
    throw failure;
  } finally {
    if (running === self) setRunning(null);
  }
}

function setRunning(next) {
  running?.progress?.end(running.ended);
  if (document.activeElement === byId("stop")) byId("verdict").focus();
  running = next;
  byId("stop").hidden = true;
  byId("solve").ariaDisabled = String(Boolean(running));
}

function abandon() {
  // If this fails, the job still ends at its time limit.
  if (running?.job) cancel(running.job).catch(() => {});
  setRunning(null);
}

function clear() {
  shown = null;
  byId("welcome").hidden = byId("back").hidden = true;
  byId("outcome").hidden = false;
  byId("tables").replaceChildren();
  showFacts([]);
  showChart(null);
}

async function show(solved) {
  shown = solved;
  byId("back").hidden = solved === plan;
  showSummary(solved);
  showTables(solved);
  await showChart(solved.result.schedule ? resultRoute(solved.job) : null);
}

const limitOf = (request) => request?.options?.timeLimitSeconds ?? DEFAULT_SECONDS;

function noteChanges() {
  byId("stale").hidden = requestText() === source.text;
}

onRequestChange(() => {
  noteChanges();
  byId("time-limit").placeholder = limitOf(parsed(requestText()));
});
byId("stop").onclick = () => cancel(running.job).catch(showFailure);
byId("back").onclick = () => {
  abandon();
  byId("closing").hidden = true;
  byId("verdict").focus();
  show(plan).catch(showFailure);
};
byId("quote-form").onsubmit = (event) => {
  event.preventDefault();
  quote();
};
for (const button of byId("downloads").querySelectorAll("button")) {
  button.onclick = () => {
    const name = `${source.name}-${shown === plan ? "schedule" : "quote"}`;
    download(resultRoute(shown.job), name, button.dataset.ending).catch(showFailure);
  };
}
// Nobody could come back for the job, and it would hold a solver until its time limit.
addEventListener("pagehide", () => running && forgetAnswer());
