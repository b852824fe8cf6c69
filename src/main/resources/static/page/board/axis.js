// The time axis: days above and hours below, or coarser where the zoom leaves no room for those.
import { element } from "../dom.js";
import { number } from "../words.js";

const MINUTES = [1, 5, 15, 30, 60, 120, 240, 360];
const MAX_TICKS = 3000;
const SHORT_LABEL = 44;
const LONG_LABEL = 80;

/** Two rows of `{x, text}`. */
export function ticksOf(clock, view) {
  if (!clock.dated) return [[], numberTicks(view)];
  const perDay = (view.right - view.left) / ((view.to - view.from) / clock.hour / 24);
  const every = (unit, format, room) => dateTicks(clock, view, unit, format, room);
  const minutes = MINUTES.find((step) => (step / 60) * clock.hour * view.zoom >= SHORT_LABEL);
  if (minutes && perDay >= LONG_LABEL) {
    return [every("day", "ccc d LLL", LONG_LABEL), hourTicks(clock, view, minutes)];
  }
  if (perDay >= 18) {
    const format = perDay >= SHORT_LABEL ? "ccc d" : "d";
    return [every("week", "'Week' W · d LLL", LONG_LABEL), every("day", format, 17)];
  }
  if (perDay >= 5) return [every("month", "LLLL yyyy", LONG_LABEL), every("week", "d", 24)];
  return [every("year", "yyyy", SHORT_LABEL), perDay >= 1 ? every("month", "LLL", 28) : []];
}

/** Each label is as wide as its period, and stays in view while any of that is. */
export function drawAxis(rows, view) {
  return rows.map((ticks) =>
    element(
      "div",
      { className: "ticks" },
      ticks.map(({ x, text }, index) => {
        const tick = element("div", {}, element("span", {}, text));
        tick.style.cssText = `left:${x}px;width:${(ticks[index + 1]?.x ?? view.right) - x}px`;
        return tick;
      }),
    ),
  );
}

/** Of ticks that a fold has pushed together, the last stays: Monday, not Saturday. */
function dateTicks(clock, view, unit, format, room) {
  const ticks = [];
  let date = clock.date(view.from).startOf(unit);
  for (; clock.time(date) < view.to && ticks.length < MAX_TICKS; date = date.plus({ [unit]: 1 })) {
    ticks.push({ x: Math.max(view.left, view.x(clock.time(date))), text: date.toFormat(format) });
  }
  return ticks.filter((tick, index) => (ticks[index + 1]?.x ?? Infinity) - tick.x >= room / 2);
}

function hourTicks(clock, view, minutes) {
  const ticks = [];
  const first = clock.date(view.from).startOf("day");
  const step = (minutes / 60) * clock.hour;
  for (let day = first; clock.time(day) < view.to; day = day.plus({ days: 1 })) {
    const skipped = Math.max(0, Math.floor((view.from - clock.time(day) - clock.hour) / step));
    for (let minute = skipped * minutes; minute < 1440; minute += minutes) {
      const date = day.set({ hour: Math.floor(minute / 60), minute: minute % 60 });
      const time = clock.time(date);
      if (time > view.to) break;
      const fits = view.x(time) - (ticks.at(-1)?.x ?? -Infinity) >= SHORT_LABEL - 4;
      if (time >= view.from && fits && !view.isFolded(time)) {
        ticks.push({ x: view.x(time), text: date.toFormat("HH:mm") });
      }
    }
  }
  return ticks;
}

function numberTicks(view) {
  const step = roundStep(LONG_LABEL / view.zoom);
  const first = Math.ceil(view.from / step);
  return Array.from({ length: Math.floor(view.to / step) - first + 1 }, (_, index) => {
    const time = (first + index) * step;
    return { x: view.x(time), text: number(time + 0) };
  });
}

/** The least of 1, 2 and 5 times a power of ten that is at least so large. */
export function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return [1, 2, 5, 10].map((factor) => factor * power).find((step) => step >= least);
}
