// The objectives in a planner's words.

export const GOALS = {
  TOTAL_PENALTY: "Least total lateness",
  MAX_PENALTY: "Least lateness of the worst order",
  MAKESPAN: "Finish everything soonest",
  TOTAL_COST: "Least lateness and costs together",
  MAX_LATENESS: "Most time in hand before every due date",
};

const listOf = (value) => (Array.isArray(value) ? value : []);

/** The request may be anything that was typed, since the service has not seen it yet. */
function hasDueDates(request) {
  const owners = [...listOf(request.orders), ...listOf(request.tasks)];
  return [...owners, ...owners.flatMap((it) => listOf(it?.operations))].some(
    (it) => (it?.due ?? it?.dueAt ?? null) !== null,
  );
}

/** What the service minimises for a shop or a project. */
export const goalOf = (request) =>
  request.objective ?? (request.machines && hasDueDates(request) ? "MAX_PENALTY" : "MAKESPAN");

/** A planner starts at the least total lateness, where anything can be late. It needs a time step. */
export const withFirstGoal = (request) =>
  request.objective || request.timeStep === 0 || !hasDueDates(request)
    ? request
    : { objective: "TOTAL_PENALTY", ...request };
