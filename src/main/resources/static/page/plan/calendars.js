// When machines, crews and work are open. This is for drawing: the service decides what is valid.
import { ALWAYS, common, merged, outside } from "./spans.js";

export const WEEKDAYS = [
  "MONDAY",
  "TUESDAY",
  "WEDNESDAY",
  "THURSDAY",
  "FRIDAY",
  "SATURDAY",
  "SUNDAY",
];

/** Beyond so many days, a night is thinner than a pixel at any useful zoom. */
const MAX_DAYS = 2000;
const DAYS_BEFORE = 14;
const DAYS_AFTER = 45;

/** The project's own calendar first, if it has one. */
export const calendarsIn = (request) => [request.calendar ?? [], request.calendars ?? []].flat();

/** The opening hours of a request, around the time of its plan. */
export function hoursOf(request, clock, from, to) {
  const listed = new Map(calendarsIn(request).map((it) => [it, shiftsOf(it, clock, from, to)]));
  const named = (id) => listed.get(request.calendars?.find((it) => it.id === id)) ?? ALWAYS;
  const machine = (id) => request.machines?.find((it) => it.id === id) ?? {};
  const spansOf = (list) =>
    merged((list ?? []).map((it) => [clock.read(it, "from"), clock.read(it, "to")]));

  const shiftsOfCrew = ({ availability, calendar, capacity = 1 }) =>
    (availability?.length ? availability : [{ calendar, capacity }]).map((it) => ({
      capacity: it.capacity ?? 1,
      spans: named(it.calendar),
    }));

  function ofCrew(crew) {
    const shifts = merged(shiftsOfCrew(crew).flatMap((it) => it.spans));
    return common([shifts, outside(spansOf(crew.leave))]);
  }

  function ownCalendar({ calendar, elapsed }) {
    if (calendar) return named(calendar);
    return (!elapsed && listed.get(request.calendar)) || ALWAYS;
  }

  return {
    all: [...listed.values()],
    spansOf,
    shiftsOfCrew,
    ownCalendar,
    shiftsOfMachine: (id) => named(machine(id).calendar),
    downtimeOfMachine: (id) => spansOf(machine(id).downtime),
    /** When an operation or a task proceeds, on a machine if it needs one. */
    ofWork: (work, id) =>
      common([
        ownCalendar(work),
        named(machine(id).calendar),
        outside(spansOf(machine(id).downtime)),
        ...(request.resources ?? []).filter((crew) => work.demands?.[crew.id]).map(ofCrew),
      ]),
  };
}

function shiftsOf({ shifts, holidays, exceptions, zone }, clock, from, to) {
  const spans = [];
  const first = clock.dateIn(from, zone).startOf("day").minus({ days: DAYS_BEFORE });
  const days = Math.min(MAX_DAYS, (to - from) / clock.hour / 24 + DAYS_BEFORE + DAYS_AFTER);
  for (let count = 0; count < days; count++) {
    const day = first.plus({ days: count });
    const date = day.toISODate();
    const usual = holidays?.includes(date)
      ? []
      : shifts.filter((shift) => shift.days.includes(WEEKDAYS[day.weekday - 1]));
    const exception = exceptions?.find((it) => it.date === date);
    for (const shift of exception ? (exception.shifts ?? []) : usual) {
      const lastDay = shift.to <= shift.from ? day.plus({ days: 1 }) : day;
      spans.push([clock.time(at(day, shift.from)), clock.time(at(lastDay, shift.to))]);
    }
  }
  return merged([...spans, [clock.time(first.plus({ days: Math.ceil(days) })), Infinity]]);
}

function at(day, timeOfDay) {
  const [hour, minute] = timeOfDay.split(":").map(Number);
  return day.set({ hour, minute });
}
