// Where work may be moved to, by a pointer or a keyboard.
import { move, setPinned } from "../plan/edits.js";
import { nameOf, waysOf } from "../plan/plan.js";
import { change } from "../plan/planning.js";
import { current } from "../plan/store.js";
import { roundStep } from "./axis.js";

const STEP_MINUTES = [1, 5, 15, 30, 60];
const LEAST_STEP_PIXELS = 5;

export const canMove = (plan, item) => plan.editable && !item.begun && !current().running;

export const canRunIn = (lane, item) =>
  lane === item.lane ||
  (lane?.machine !== undefined && waysOf(item).some((way) => way.machine === lane.machine));

/** A round amount of time that shows at this zoom, and that the request's own step divides. */
export function stepOf({ plan: { clock, request, result }, scale }) {
  const least = LEAST_STEP_PIXELS / scale.zoom;
  const own = request.timeStep || (clock.dated ? 0 : result.timeStep);
  const round = clock.dated
    ? (STEP_MINUTES.map((it) => (it / 60) * clock.hour).find((it) => it >= least) ?? clock.hour)
    : roundStep(least);
  return own ? Math.ceil(round / own - 1e-9) * own : round;
}

/** The nearest round time: by the wall clock, unless the request has a step of its own. */
export function rounded(board, time) {
  const { clock, request } = board.plan;
  const zero = clock.dated && !request.timeStep ? clock.time(clock.date(time).startOf("day")) : 0;
  const step = stepOf(board);
  return Number((zero + Math.round((time - zero) / step) * step).toPrecision(15));
}

export const moveTo = (item, time, place) =>
  change(`Move ${nameOf(item)}`, (draft) => move(draft, item, time, place));

export const togglePin = (item) =>
  change(`${item.pinned ? "Unpin" : "Pin"} ${nameOf(item)}`, (draft) =>
    setPinned(draft, item, !item.pinned),
  );
