// The strip above the board: what the plan achieves, how good it is, and how its figures changed.
import { byId, element, fill, setText } from "../dom.js";
import { figuresOf, headlineOf, qualityOf } from "../plan/figures.js";
import { onProgress } from "../plan/planning.js";
import { current, onChange } from "../plan/store.js";
import { count, inWords, number } from "../words.js";

const TICK_MILLIS = 250;
const ENDS_SOONER = "It ends sooner if it proves that no plan is better.";

function say(verdict, explanation = "") {
  setText(byId("verdict"), verdict);
  setText(byId("explanation"), explanation);
}

function show(state, plan) {
  const { running, offer, violations, job, unchecked } = state;
  byId("progress").hidden = byId("stop").hidden = !running;
  byId("offer").hidden = !offer || Boolean(running);
  byId("outcome").classList.toggle("error", !running && !offer && violations.length > 0);
  const hasFigures = plan && !running && (offer || !violations.length);
  fill(byId("facts"), hasFigures && factsOf(plan, offer?.before ?? state.before));
  if (running) return say("Searching…", ENDS_SOONER);
  if (!plan) return say(...withoutPlan(state));
  if (offer) {
    const moves = plan.result.moved?.length;
    const effect = moves ? `It moves ${count(moves, "operation")}.` : "It moves nothing.";
    return say(
      `Earliest promise: ${plan.clock.fullMoment(plan.result.promise)}`,
      `${effect} ${qualityOf(plan)}`,
    );
  }
  if (violations.length) {
    return say(
      `The plan breaks ${count(violations.length, "rule")}`,
      "Replan to mend it, or undo the change.",
    );
  }
  if (unchecked) return say("Checking the change…");
  const stopped = job?.state === "CANCELLED" ? "Stopped early. " : "";
  const quality =
    job && !job.otherGoal
      ? qualityOf(plan)
      : "It keeps every rule. Replan to see whether it can do better.";
  say(headlineOf(plan), stopped + quality);
}

function withoutPlan({ request, reading }) {
  if (reading && !request) return ["Reading the file…"];
  const { orders, tasks, machines } = request?.shop ?? request ?? {};
  const sizes = Object.entries({ order: orders, task: tasks, machine: machines })
    .filter(([, list]) => Array.isArray(list))
    .map(([noun, list]) => count(list.length, noun));
  return sizes.length
    ? ["Ready to plan", `${sizes.join(", ")}. Press Solve.`]
    : ["Nothing to plan yet"];
}

function factsOf(plan, before = {}) {
  const { clock, result, noun } = plan;
  const figures = figuresOf(plan);
  const figure = (name, field, words, length = words) => {
    const gain = before[field] - figures[field];
    const text = `${gain > 0 ? "−" : "+"}${length(Math.abs(gain))}`;
    const change =
      Math.abs(gain) > 1e-9 && element("small", { className: gain > 0 ? "better" : "worse" }, text);
    return figures[field] !== undefined && fact(name, words(figures[field]), change);
  };
  const { dueDate, slack, multiplier, exponent } = result.parameters ?? {};
  return [
    dueDate !== undefined && fact("Common due date", clock.fullMoment(dueDate)),
    multiplier !== undefined && fact("Multiplier of the work", number(multiplier)),
    exponent !== undefined && fact("Exponent", number(exponent)),
    slack !== undefined && fact("Slack", clock.duration(slack)),
    result.parameters && fact("Cost", number(result.objective)),
    figure(inWords(`late ${noun}s`), "late", number),
    figure("Total lateness", "total", clock.duration),
    figure("Setup time", "setup", clock.duration),
    figure("Other costs", "costs", number),
    figure("All done", "end", clock.moment, clock.duration),
    result.moved?.length > 0 && fact("Moved", number(result.moved.length)),
  ];
}

const fact = (name, ...value) =>
  element("div", {}, element("dt", {}, name), element("dd", {}, value));

onChange(show);
onProgress(({ state, status }) => {
  if (state === "QUEUED") say("Waiting for a free solver…");
  else if (status === "OPTIMAL")
    say("Searching…", "The goal is met at its best. Now it saves moves and setups.");
  else if (status === "FEASIBLE")
    say("Searching…", "A plan has been found, and is being improved.");
  else say("Searching…", ENDS_SOONER);
});
setInterval(() => {
  const { began, seconds } = current().running ?? {};
  if (began) byId("progress").value = (Date.now() - began) / 1000 / seconds;
}, TICK_MILLIS);
