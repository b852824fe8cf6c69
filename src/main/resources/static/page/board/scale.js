// Where a time lies across the board, with the time in which nobody works folded away if asked.
import { ALWAYS, between, firstWhere, merged, outside } from "../plan/spans.js";

/** Folded time keeps this share of its width, so that every place still has one time. */
const FOLDED = 0.01;

/** The time in which no calendar has a shift, and no machine without a calendar works. */
export function idleTime({ hours, items }) {
  if (!hours.all.length) return [];
  const anyTime = items.filter((it) => it.machine && hours.shiftsOfMachine(it.machine) === ALWAYS);
  return outside(merged([...hours.all.flat(), ...anyTime.map((it) => [it.start, it.end])]));
}

/** The times that the board shows: the plan with a margin, and the present if that is near. */
export function rangeOf({ from, to, now, clock, items, isShop }) {
  const length = to - from || 1;
  const first = now < from && from - now < length ? now : from;
  const dues = isShop ? [] : items.map((it) => it.due).filter((due) => due < to + length / 2);
  const last = dues.reduce((most, due) => Math.max(most, due), to);
  const margin = (last - first || 1) / 40;
  return [first - (clock.dated || first !== 0 ? margin / 2 : 0), last + 2 * margin];
}

/** `zoom` is pixels for each unit of time that is not folded. */
export function scaleOf([from, to], idle, zoom) {
  const folds = between(idle, from, to);
  const knots = [{ time: from, x: 0, slope: zoom }];
  const bend = (time, slope) => {
    const last = knots.at(-1);
    knots.push({ time, x: last.x + (time - last.time) * last.slope, slope });
  };
  for (const [start, end] of folds) {
    bend(start, FOLDED * zoom);
    bend(end, zoom);
  }
  const knotBefore = (test) => knots[Math.max(0, firstWhere(knots, test) - 1)];
  function x(time) {
    const knot = knotBefore((it) => it.time > time);
    return knot.x + (time - knot.time) * knot.slope;
  }
  function timeAt(place) {
    const knot = knotBefore((it) => it.x > place);
    return knot.time + (place - knot.x) / knot.slope;
  }
  const isFolded = (time) => knotBefore((it) => it.time > time).slope < zoom;
  return { from, to, zoom, folds, x, timeAt, isFolded, width: x(to) };
}

/** The part of a scale between two places. Drawing costs only as much as this holds. */
export function windowOf(scale, left, right) {
  const [first, last] = [Math.max(0, left), Math.min(scale.width, right)];
  return { ...scale, left: first, right: last, from: scale.timeAt(first), to: scale.timeAt(last) };
}
