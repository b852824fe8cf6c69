// What the service does for the planner: solving, replanning, checking changes, and quoting.
import { complain, forgetComplaint } from "../panel/complaints.js";
import { download, post, Refusal } from "../service/api.js";
import { cancel, follow, resultOf, resultRoute, submit } from "../service/job.js";
import { draftOf, setMoment, withPlan } from "./edits.js";
import { figuresOf } from "./figures.js";
import { amend, commit, current, currentPlan, onChange } from "./store.js";

const DEFAULT_SECONDS = 10;
const NO_PLAN = {
  INFEASIBLE: "No plan is possible, because these cannot all hold:",
  UNKNOWN: "No plan was found in time. One may exist, so try a longer search.",
};

const watchers = [];

/** The search whose job is being followed. */
let followed;

/** The listener gets the job at each change while it runs. */
export const onProgress = (listener) => watchers.push(listener);

export const limitOf = ({ seconds, request }) =>
  seconds ?? request?.options?.timeLimitSeconds ?? DEFAULT_SECONDS;

export function solve() {
  const { route, request, text } = current();
  return search(route, text ?? JSON.stringify(request), { label: "Solve", request });
}

/** `price` holds what is to count for this search alone. */
export function replan(request, price = {}) {
  const sent = { ...request, ...price };
  return search(current().route, JSON.stringify(sent), {
    label: "Replan",
    request,
    keepsRows: true,
  });
}

export function quote(enquiry, mode) {
  const { options, warnings, ...shop } = draftOf(currentPlan()).request;
  const request = { shop, enquiry, mode, options: { timeLimitSeconds: options?.timeLimitSeconds } };
  return search("quotes", JSON.stringify(request), { label: "Quote", request });
}

/** Resolves once the service has accepted the job, and throws if it refuses. */
async function search(route, text, purpose) {
  const asked = current();
  const job = await submit(route, text, asked.seconds ?? "");
  if (current().request !== asked.request || current().running) return cancel(job);
  forgetComplaint();
  amend({ running: { ...purpose, job, seconds: limitOf(asked), began: Date.now() } });
}

export const stop = () => cancel(current().running.job).catch(complain);

onChange(({ running }) => {
  if (running === followed) return;
  // Other work was opened. If this fails, the job still ends at its time limit.
  if (followed) cancel(followed.job).catch(() => {});
  followed = running;
  if (running) awaitEnd(running);
});

async function awaitEnd(running) {
  try {
    const tell = (job) => followed === running && watchers.map((watcher) => watcher(job));
    const job = await follow(running.job, tell);
    const result = await resultOf(job);
    if (followed !== running) return;
    if (!result) throw new Refusal(0, job.error ?? "The search was stopped before its first plan.");
    if (!result.schedule) throw new Refusal(0, NO_PLAN[result.status], result.conflict);
    followed = undefined;
    commit(running.label, { running: undefined, ...outcome(running, job, result) });
  } catch (failure) {
    if (followed !== running) return;
    followed = undefined;
    amend({ running: undefined });
    complain(failure);
  }
}

function outcome({ request, keepsRows }, job, result) {
  if (job.problem === "quotes") {
    const orders = (request.enquiries?.length ? request.enquiries : [request.enquiry]).map(
      (it) => it.id,
    );
    return {
      offer: {
        job,
        result,
        orders,
        before: current().offer?.before ?? (currentPlan() ? figuresOf(currentPlan()) : undefined),
      },
    };
  }
  // After a replan, it is no news that the old plan was broken.
  const warnings = result.warnings.filter(
    ({ detail }) => !(keepsRows && detail.startsWith("The plan breaks")),
  );
  const planned = keepsRows ? { request: withPlan(request, result.schedule), text: undefined } : {};
  return {
    ...planned,
    job,
    result: { ...result, warnings },
    before: lastSolvedFigures(),
    violations: [],
    offer: undefined,
  };
}

/** What the next plan is compared with. Changes by hand in between do not count as a plan. */
function lastSolvedFigures() {
  const { job, before, offer } = current();
  return job && !offer ? figuresOf(currentPlan()) : before;
}

/** Carries out an edit of the plan, and has the service judge the outcome. */
export function change(label, edit) {
  if (current().running) return;
  const draft = draftOf(currentPlan());
  edit(draft);
  forgetComplaint();
  const result = { ...current().result, schedule: draft.rows, moved: [], warnings: [] };
  const before = lastSolvedFigures();
  commit(label, {
    request: draft.request,
    text: undefined,
    result,
    job: undefined,
    before,
    unchecked: true,
  });
}

/** The promised date becomes the due date of an order that has none, so that a replan keeps it. */
export function acceptOffer() {
  const { offer, request } = current();
  const plan = currentPlan();
  const shop = { ...structuredClone(plan.request), options: request.options };
  for (const order of shop.orders.filter((it) => offer.orders.includes(it.id))) {
    if (plan.clock.read(order, "due") !== undefined) continue;
    setMoment(order, "due", plan.clock.stated("due", offer.result.promise));
  }
  const { schedule, moved, resources, materials } = offer.result;

  commit("Accept the quote", {
    route: "job-shop",
    request: shop,
    text: undefined,
    result: { schedule, moved, resources, materials },
    before: offer.before,
    job: undefined,
    offer: undefined,
    unchecked: true,
  });
}

export const discardOffer = () => commit("Discard the quote", { offer: undefined });

let judged;

onChange(({ unchecked, result }) => {
  if (!unchecked || judged === result) return;
  judged = result;
  judge(current())
    .catch((failure) => {
      if (current().result !== result) return;
      // The service refuses the changed request, so that is what the plan breaks.
      if (failure.errors?.length) amend({ violations: failure.errors, unchecked: false });
      else complain(failure);
    })
    .finally(() => {
      if (judged === result) judged = undefined;
    });
});

/** Checks a changed plan. A valid one gets its exact times, its figures and its reasons anew. */
async function judge({ route, request, result }) {
  const stale = () => current().result !== result;
  const schedule = result.schedule.map(
    ({ order, operation, machine, unit, alternative, task, mode, start }) => ({
      order,
      operation,
      machine,
      unit,
      alternative,
      task,
      mode,
      start,
    }),
  );
  const body = JSON.stringify({ problem: request, schedule });
  const { violations } = await (await post(`${route}/check`, body)).json();
  if (stale()) return;
  if (violations.length) return amend({ violations, unchecked: false });
  const timed = await (await post(`${route}/solve`, frozen(currentPlan()))).json();
  if (stale()) return;
  const kept = timed.schedule
    ? { ...timed, moved: result.moved, warnings: request.warnings }
    : result;
  amend({ result: kept, violations, unchecked: false });
}

/** The request whose only answer is the plan as it stands. */
function frozen(plan) {
  const { request } = draftOf(plan);
  setMoment(request, "frozenUntil", { frozenUntil: Math.max(0, plan.to, plan.now ?? 0) + 1 });
  return JSON.stringify({
    ...request,
    options: { timeLimitSeconds: DEFAULT_SECONDS, workLimit: 1 },
  });
}

/** Saves the plan on screen. One that was changed by hand, or whose job is gone, is sent again. */
export async function save(ending) {
  const { route, name, job, offer, violations } = current();
  const file = `${name}-${offer ? "quote" : "plan"}`;
  const stored = offer?.job ?? job;
  try {
    if (stored) return await download(resultRoute(stored), file, ending);
  } catch (failure) {
    if (failure.status !== 404) throw failure;
    if (!currentPlan().editable) throw new Error("The service no longer has this. Solve it again.");
  }
  if (violations.length) throw new Error("The plan breaks a rule. Replan before you download it.");
  await download(`${route}/solve`, file, ending, { method: "POST", body: frozen(currentPlan()) });
}
