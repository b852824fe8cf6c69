// What lies at a place of the board, in a few lines.
import { nameOf } from "../plan/plan.js";
import { firstWhere } from "../plan/spans.js";
import { number } from "../words.js";

export function describe({ clock }, item) {
  return [nameOf(item), ...factsOf(clock, item), ...(item.broken.length ? ["Breaks a rule"] : [])];
}

export function factsOf(clock, item) {
  const { start, end, setupStart, totalSlack, move } = item;
  const place = (machine) => (machine === undefined ? "" : ` on ${machine}`);
  return [
    `${clock.moment(start)} to ${clock.moment(end)}${place(item.machine)}`,
    setupStart < start && `Setup from ${clock.moment(setupStart)}`,
    item.mode !== undefined && `Done as: ${item.mode}`,
    item.due !== undefined && `Due ${clock.due(item.due)}`,
    item.tardiness > 0 && `Late by ${clock.duration(item.tardiness)}`,
    item.critical && "On the critical path: any delay moves the end",
    totalSlack > 0 && `Slack: it could start ${clock.duration(totalSlack)} later`,
    move && `Moved from ${clock.moment(move.plannedStart)}${place(move.plannedMachine)}`,
    item.done
      ? "Done"
      : item.begun
        ? "Under way"
        : item.pinned && "Pinned: a replan leaves it here",
  ].filter(Boolean);
}

/** A crew's load, a stock or a stop at a time. Empty where there is nothing to say. */
export function describeLane({ clock }, lane, time) {
  const at = (steps = []) => {
    const step = steps[firstWhere(steps, ([, to]) => to > time)];
    return step?.[0] <= time ? step : undefined;
  };
  const amount = (steps) => number(at(steps)?.[2] ?? 0);
  const stop = at(lane.down);
  if (stop) return [lane.name, `Stopped from ${clock.moment(stop[0])} to ${clock.moment(stop[1])}`];
  if (!lane.used) return [];
  const level = lane.available
    ? `${amount(lane.used)} of ${amount(lane.available)} at work`
    : `${amount(lane.used)} in stock`;
  return [lane.name, `${clock.moment(time)}: ${level}`];
}
