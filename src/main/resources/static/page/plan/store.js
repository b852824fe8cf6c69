// The planner's work: one state that is replaced whole, can be undone, and outlives a reload.
import { planOf } from "./plan.js";
import { recall, remember } from "./storage.js";

const MAX_UNDO = 50;

/**
 * - `route`, `name`, `source`: the problem, and the example or file that it came from.
 * - `reading`, `shown`: whether that file is being read, and how it was.
 * - `seconds` and `folded`: the planner's settings.
 * - `request`; and `text`, if it was typed, since that may be broken JSON.
 * - `result`, and the `job` that found it. A plan that was changed by hand has no job.
 * - `violations` of such a plan, and the figures `before` the latest changes.
 * - `offer`: a quote on show. `running`: the search under way.
 */
const EMPTY = { route: "job-shop", name: "", request: null, result: null, violations: [] };

let state = EMPTY;
let plan = null;
const past = [];
const future = [];
const listeners = [];

export const current = () => state;
export const currentPlan = () => plan;
export const onChange = (listener) => listeners.push(listener);

/** What Undo and Redo would do, in words. */
export const history = () => ({ undo: past.at(-1)?.label, redo: future.at(-1)?.label });

/** A step that Undo takes back. */
export function commit(label, changes) {
  if (state.source) past.push({ label, state: { ...state, running: undefined } });
  past.splice(0, past.length - MAX_UNDO);
  future.length = 0;
  amend(changes);
}

/** Adds to the latest step. */
export const amend = (changes) => enter({ ...state, ...changes });

/** A step that leaves nothing of the state before. */
export function begin(label, fresh) {
  const cleared = Object.fromEntries(Object.keys(state).map((name) => [name, undefined]));
  commit(label, { ...cleared, ...EMPTY, ...fresh });
}

export const undo = () => travel(past, future);
export const redo = () => travel(future, past);

/** Brings back the work of the last visit, and tells whether there was any. */
export async function restore() {
  const kept = await recall();
  if (kept?.source) enter(kept);
  return Boolean(kept?.source);
}

function travel(from, to) {
  const step = state.running ? undefined : from.pop();
  if (!step) return;
  to.push({ label: step.label, state });
  enter(step.state);
}

function enter(next) {
  const samePlan = ["request", "result", "violations", "offer"].every(
    (it) => next[it] === state[it],
  );
  plan = samePlan ? plan : planOf(next);
  state = next;
  remember(state);
  for (const listener of listeners) listener(state, plan);
}
