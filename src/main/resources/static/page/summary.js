// The verdict on a solve, and its few figures.
import { byId, element } from "./dom.js";
import { duration, moment, number, percent } from "./words.js";

const VERDICTS = {
  OPTIMAL: ["Optimal schedule", "It is proved that no schedule does better."],
  FEASIBLE: ["Best schedule found", "It keeps every rule. A longer search may find a better one."],
  INFEASIBLE: [
    "No schedule is possible",
    "The limits that clash are marked in the request, and listed under it.",
  ],
  UNKNOWN: ["No schedule was found in time", "One may exist. Try a longer search."],
};

const OBJECTIVES = {
  MAX_PENALTY: "Worst penalty",
  TOTAL_PENALTY: "Total penalty",
  MAKESPAN: "Makespan",
  MAX_LATENESS: "Worst lateness",
  projects: "Makespan",
  quotes: "Lead time",
  "due-dates/max-deviation": "Largest deviation",
};
const IN_TIME = ["MAKESPAN", "MAX_LATENESS", "projects", "quotes", "due-dates/max-deviation"];

export const unitOf = (request) => (request.shop ?? request).timeline?.unit;

export function showVerdict(verdict, explanation = "") {
  // A screen reader repeats a live region whenever it is written to.
  if (byId("verdict").textContent !== verdict) byId("verdict").textContent = verdict;
  if (byId("explanation").textContent !== explanation)
    byId("explanation").textContent = explanation;
}

/** Shows the pairs of a name and a value that are not false. */
export function showFacts(facts) {
  const pair = ([name, value]) =>
    element("div", {}, element("dt", {}, name), element("dd", {}, value));
  byId("facts").replaceChildren(...facts.filter(Boolean).map(pair));
}

/** The objective, the bound and the gap of a job or a result. */
export function searchFacts(route, request, { status, objective, lowerBound, gap }) {
  const kind = route === "job-shop" ? shopObjective(request) : route;
  const unit = IN_TIME.includes(kind) ? unitOf(request) : undefined;
  const open = status !== "OPTIMAL";
  return [
    objective !== undefined && [OBJECTIVES[kind] ?? "Total cost", duration(objective, unit)],
    open && lowerBound !== undefined && ["Proved bound", duration(lowerBound, unit)],
    open && gap !== undefined && ["Gap", percent(gap)],
  ];
}

export function showSummary({ job, request, result }) {
  const [verdict, meaning] = VERDICTS[result.status];
  const stopped = job.state === "CANCELLED" ? "Stopped early. " : "";
  const seconds = Math.max(0.01, Number(result.solveSeconds.toFixed(2)));
  showVerdict(
    result.promise === undefined ? verdict : `Earliest promise: ${moment(result, "promise")}`,
    `${stopped}${job.error ?? result.explanation ?? meaning} Searched for ${number(seconds)} s.`,
  );
  const search = searchFacts(job.problem, request, result);
  const facts = [
    ...assignedParameters(result.parameters ?? {}, unitOf(request)),
    ...search,
    result.totalPenalty > 0 && ["Total penalty", number(result.totalPenalty)],
    result.moved && ["Operations moved", number(result.moved.length)],
    ...scheduleFacts(result.schedule ?? []),
    result.makespan !== undefined && !result.makespanAt && ["Makespan", number(result.makespan)],
  ];
  // The objective may be one of the other figures.
  showFacts([...new Map(facts.filter(Boolean))]);
}

const ordersIn = (rows) => new Set(rows.map((row) => row.order)).size;

function scheduleFacts(rows) {
  const late = ordersIn(rows.filter((row) => row.tardiness > 0));
  const last = rows.reduce((latest, row) => (row.end > latest.end ? row : latest), rows[0]);
  return [
    rows.some((row) => row.tardiness !== undefined) && [
      "Late orders",
      late ? `${number(late)} of ${number(ordersIn(rows))}` : "None",
    ],
    last?.endAt && ["All done", moment(last, "end")],
  ];
}

function assignedParameters(parameters, unit) {
  const { dueDate, slack, multiplier, exponent } = parameters;
  return [
    dueDate !== undefined && ["Common due date", moment(parameters, "dueDate")],
    multiplier !== undefined && ["Multiplier of the work", number(multiplier)],
    exponent !== undefined && ["Exponent", number(exponent)],
    slack !== undefined && ["Slack", duration(slack, unit)],
  ];
}

function shopObjective({ objective, orders }) {
  const hasTarget = (owner) => (owner.due ?? owner.dueAt ?? null) !== null;
  const targeted = (order) => hasTarget(order) || order.operations.some(hasTarget);
  return objective ?? (orders.some(targeted) ? "MAX_PENALTY" : "MAKESPAN");
}
