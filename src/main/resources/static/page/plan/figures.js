// A plan's few figures, and how good it is, in a planner's terms.
import { count, number, percent } from "../words.js";
import { goalOf } from "./goals.js";
import { between, lengthOf } from "./spans.js";

/** A larger gap says more about a weak bound than about the plan. */
const TELLING_GAP = 0.5;

/** Plain numbers, so that they can be kept and compared after a change. */
export function figuresOf({ items, orders, result, to }) {
  const late = [...orders.values()].map(([first]) => first.lateBy).filter((by) => by > 0);
  const hasDates = items.some((item) => item.due !== undefined);
  return {
    late: hasDates ? late.length : undefined,
    total: hasDates ? late.reduce((sum, by) => sum + by, 0) : undefined,
    worst: hasDates ? late.reduce((most, by) => Math.max(most, by), 0) : undefined,
    setup: result.summary?.setupTime || undefined,
    costs: result.costs?.total - result.costs?.moves || undefined,
    end: to,
  };
}

export function headlineOf(plan) {
  const { late, worst, end } = figuresOf(plan);
  const { clock, noun, orders, result } = plan;
  if (result.parameters) return "The due dates to promise";
  if (late === undefined) return `All done ${clock.dated ? "by" : "at"} ${clock.fullMoment(end)}`;
  if (late === 0) return `No ${noun} is late`;
  const which = `${number(late)} of ${count(orders.size, noun)}`;
  return late === 1
    ? `${which} is late, by ${clock.duration(worst)}`
    : `${which} are late, the worst by ${clock.duration(worst)}`;
}

/** What the proved bound means. A bare gap would read 100% whenever the bound is 0. */
export function qualityOf({ request, result, clock }) {
  const { status, objective, lowerBound, explanation } = result;
  if (explanation) return explanation;
  const room = clock.duration(objective - lowerBound);
  if (result.promise !== undefined) {
    return status === "OPTIMAL"
      ? "No earlier date is possible this way."
      : `A longer search may find an earlier date, by ${room} at most.`;
  }
  if (status === "OPTIMAL") return "No plan does better for this goal.";
  const goal = goalOf(request);
  if (goal === "MAKESPAN") return `It keeps every rule. No plan can end more than ${room} sooner.`;
  if (goal === "MAX_LATENESS") return `It keeps every rule. No plan can gain more than ${room}.`;
  const cost = goal === "TOTAL_COST" ? "the cost" : "the cost of missed dates";
  if (result.gap <= TELLING_GAP) {
    return `It keeps every rule. No plan can save more than ${percent(result.gap)} of ${cost}.`;
  }
  const least = lowerBound > 0 ? `, though some of ${cost} cannot be avoided` : "";
  return `It keeps every rule. A longer search may do better${least}.`;
}

/**
 * By machine, the share of its working time that it is busy while the plan lasts. The service's
 * own figure counts from time 0, which may lie weeks before the plan.
 */
export function loadsOf({ request, items, hours, from, to }) {
  const byMachine = Map.groupBy(items, (item) => item.machine);
  return new Map(
    (request.machines ?? []).map(({ id, capacity = 1 }) => {
      const open = hours.ofWork({}, id);
      const working = (start, end) => lengthOf(between(open, start, end));
      const own = byMachine.get(id) ?? [];
      const busy = own.reduce((sum, it) => sum + working(it.setupStart ?? it.start, it.end), 0);
      return [id, Math.min(1, busy / (capacity * working(from, to) || 1))];
    }),
  );
}
