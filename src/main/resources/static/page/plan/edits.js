// What a planner changes. Each edit works on a draft: copies of the request and of its rows.
import { calendarsIn } from "./calendars.js";
import { chosenWayOf, waysOf, workOf } from "./plan.js";
import { after, between, lengthOf, nextIn } from "./spans.js";

/** A copy of the request that has the rows as today's plan. */
export function withPlan(request, rows) {
  const copy = structuredClone(request);
  workOf(copy).forEach((work, index) => {
    if (rows[index]) planAs(work, rows[index]);
  });
  return copy;
}

function planAs(work, row) {
  const begun = (work.actualStart ?? work.actualStartAt ?? null) !== null;
  // What has begun may lie before time 0, where nothing can be planned.
  if (!begun) setMoment(work, "plannedStart", { plannedStart: row.start });
  const choices = {
    plannedMachine: row.machine,
    plannedUnit: row.unit,
    plannedAlternative: row.alternative,
    plannedMode: row.mode,
  };
  for (const [field, value] of Object.entries(choices)) {
    if (value === undefined) delete work[field];
    else work[field] = value;
  }
}

/** Replaces a point in time, whether it was a number or a date. */
export function setMoment(owner, field, stated = {}) {
  delete owner[field];
  delete owner[`${field}At`];
  Object.assign(owner, stated);
}

export function draftOf(plan) {
  const rows = plan.result.schedule.map((row) => ({ ...row }));
  const request = withPlan(plan.request, rows);
  return { plan, request, rows, works: workOf(request) };
}

const stamp = ({ plan }, owner, field, time) =>
  setMoment(owner, field, time === undefined ? {} : plan.clock.stated(field, time));

export function setPinned(draft, item, pinned) {
  if (pinned) draft.works[item.index].pinned = true;
  else delete draft.works[item.index].pinned;
}

/** Pins work at the first working moment from a time on, so that a replan leaves it there. */
export function move(draft, item, time, { machine, unit } = item) {
  const row = draft.rows[item.index];
  const open = draft.plan.hours.ofWork(item.work, machine);
  const start = nextIn(open, Math.max(0, time));
  if (machine !== item.machine) {
    const position = waysOf(item).findIndex((way) => way.machine === machine);
    row.alternative = waysOf(item)[position].id ?? String(position + 1);
  }
  const end = after(open, start, workingTime(draft.plan, item, machine));
  place(row, { machine, unit, start, end });
  planAs(draft.works[item.index], row);
  setPinned(draft, item, true);
}

function place(row, changes) {
  for (const stale of ["startAt", "endAt", "setupStart", "setupStartAt", "pieces"])
    delete row[stale];
  Object.assign(row, changes);
}

/** An estimate, until the service has timed the changed plan. */
function workingTime({ request, clock }, item, machine) {
  const { duration = 0, durationPerUnit = 0 } =
    machine === item.machine
      ? chosenWayOf(item)
      : waysOf(item).find((way) => way.machine === machine);
  const efficiency = request.machines?.find((it) => it.id === machine)?.efficiency ?? 1;
  return (
    (clock.workdayFactor * (duration + durationPerUnit * (item.owner?.quantity ?? 1))) / efficiency
  );
}

/** Takes a report of `{start, end, remaining}`. Without a start, the work has not begun after all. */
export function report(draft, item, { start, end, remaining }) {
  const work = draft.works[item.index];
  stamp(draft, work, "actualStart", start);
  stamp(draft, work, "actualEnd", end);
  delete work.remaining;
  if (remaining !== undefined) work.remaining = remaining;
  if (start === undefined) return;
  delete work.pinned;
  const row = draft.rows[item.index];
  place(row, { start, end: end ?? Math.max(start, row.end) });
}

/**
 * Moves the present on. With `asPlanned`, what lies before it counts as done or begun, except for
 * work that breaks a rule or has fallen `behind`, and what follows that.
 */
export function advance(draft, now, asPlanned, behind) {
  const { plan } = draft;
  stamp(draft, draft.request, "now", now);
  if (!asPlanned) return;
  const held = heldUp(plan, behind);
  for (const item of plan.items) {
    if (item.done || item.start >= now || held.has(item)) continue;
    const end = item.end <= now ? item.end : undefined;
    const left = () => lengthOf(between(plan.hours.ofWork(item.work, item.machine), now, item.end));
    const wasReported = end === undefined && item.work.remaining !== undefined;
    const remaining = wasReported ? left() / plan.clock.workdayFactor : undefined;
    report(draft, item, { start: item.start, end, remaining });
  }
}

function heldUp({ items, links }, behind) {
  const followers = Map.groupBy(links, (link) => link.before);
  const held = new Set(
    items.filter((item) => item === behind || (item.broken.length && !item.begun)),
  );
  for (const item of held) {
    for (const { after: follower } of followers.get(item) ?? []) held.add(follower);
  }
  return held;
}

export const freezeUntil = (draft, time) => stamp(draft, draft.request, "frozenUntil", time);

/** The list that holds a machine's downtime, or a crew's leave. */
export function stopsOf(request, { machine, crew }) {
  const [list, id, field] =
    crew === undefined
      ? [request.machines, machine, "downtime"]
      : [request.resources, crew, "leave"];
  const owner = list.find((it) => it.id === id);
  owner[field] ??= [];
  return owner[field];
}

export function addStop({ plan, request }, owner, from, to) {
  stopsOf(request, owner).push({
    ...plan.clock.stated("from", from),
    ...plan.clock.stated("to", to),
  });
}

/** Gives one day other hours: for a `calendar` by its position, for a `machine`, or else for all. */
export function setDay(request, { calendar, machine }, date, shifts) {
  const all = calendarsIn(request);
  const one = machine === undefined ? all[calendar] : ownCalendarOf(request, machine);
  for (const changed of one ? [one] : all) {
    const others = (changed.exceptions ?? []).filter((it) => it.date !== date);
    changed.exceptions = [...others, { date, shifts }];
  }
}

/** A copy of the machine's calendar, if others follow that too. */
function ownCalendarOf(request, id) {
  const machine = request.machines.find((it) => it.id === id);
  const shared = request.calendars.find((it) => it.id === machine.calendar);
  const users = [
    ...request.machines,
    ...(request.resources ?? []).flatMap((crew) => [crew, ...(crew.availability ?? [])]),
    ...workOf(request),
  ];
  if (users.filter((it) => it.calendar === shared.id).length === 1) return shared;
  machine.calendar = freeId(id, request.calendars);
  request.calendars.push({ ...structuredClone(shared), id: machine.calendar });
  return request.calendars.at(-1);
}

/** Changes the calendar at a position. Without one, all that works round the clock gets a new one. */
export function setWeek(request, position, week) {
  const known = calendarsIn(request)[position];
  if (known) Object.assign(known, week);
  else if (request.tasks) request.calendar = week;
  else {
    request.calendars ??= [];
    const id = freeId("shifts", request.calendars);
    request.calendars.push({ id, ...week });
    for (const machine of request.machines) machine.calendar ??= id;
  }
  // The reader's warning that there are none would come back with every result.
  request.warnings = request.warnings?.filter(({ detail }) => !detail.includes("has no shifts"));
}

export function freeId(wanted, owners) {
  const taken = new Set(owners.map((it) => it.id));
  let id = wanted;
  for (let attempt = 2; taken.has(id); attempt++) id = `${wanted} ${attempt}`;
  return id;
}
