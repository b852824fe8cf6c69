// A request and its schedule as one list of work, alike for shops, projects and due dates.
import { hoursOf } from "./calendars.js";
import { clockOf } from "./clock.js";

/** The problems that have a goal, and a plan that can be changed. */
export const isPlanning = (route) => ["job-shop", "projects"].includes(route);

/** A result has one row for each of these, in this order. */
export const workOf = (request) => request.tasks ?? request.orders.flatMap((it) => it.operations);

/** What a row or a reference of the API names. */
export const keyOf = ({ order, operation, task }) => JSON.stringify([order ?? task, operation]);

/** The plan on screen, which is that of a quote while one is on offer. Null if there is none. */
export function planOf({ route, offer, violations, ...state }) {
  const result = offer?.result ?? state.result;
  if (!result?.schedule?.length) return null;
  const request = offer ? result.shop : state.request;
  const clock = clockOf(request.timeline);
  const isShop = Boolean(request.machines);
  const isProject = Boolean(request.tasks);
  const items = itemsOf(request, result, clock, isShop || isProject);
  const from = items.reduce((least, it) => Math.min(least, it.setupStart ?? it.start), Infinity);
  const to = items.reduce((most, it) => Math.max(most, it.end), -Infinity);
  const plan = {
    request,
    result,
    clock,
    isShop,
    isProject,
    editable: !offer && isPlanning(route),
    noun: isProject ? "task" : "order",
    items,
    byKey: new Map(items.map((item) => [keyOf(item), item])),
    orders: Map.groupBy(items, (item) => item.order),
    from,
    to,
    now: clock.read(request, "now"),
    frozenUntil: clock.read(request, "frozenUntil"),
    hours: hoursOf(request, clock, from, to),
  };
  for (const move of result.moved ?? []) plan.byKey.get(keyOf(move)).move = move;
  for (const { pointer, detail } of offer ? [] : violations) {
    itemAt(plan, pointer)?.broken.push(detail);
  }
  for (const [id, steps] of plan.orders) {
    const lateBy = steps.reduce((most, step) => Math.max(most, step.tardiness ?? 0), 0);
    for (const step of steps) Object.assign(step, { lateBy, isNew: offer?.orders.includes(id) });
  }
  return Object.assign(plan, { links: linksOf(plan) });
}

/** The work that a JSON Pointer of the service lies in, if any. */
export function itemAt(plan, pointer) {
  const [, list, position, step] =
    pointer.match(
      /^(?:\/problem|\/shop)?\/(schedule|tasks|orders)\/(\d+)(?:\/operations\/(\d+))?/,
    ) ?? [];
  if (list !== "orders") return plan.items[position];
  return plan.orders.get(plan.request.orders[position]?.id)?.at(step ?? -1);
}

function itemsOf(request, { schedule }, clock, followsRequest) {
  const works = followsRequest ? workOf(request) : [];
  const orders = new Map(request.machines && request.orders.map((order) => [order.id, order]));
  return schedule.map((row, index) => {
    const work = works[index] ?? {};
    const owner = orders.get(row.order);
    const ownDue = row.due ?? clock.read(work, "due");
    return {
      ...row,
      index,
      order: row.order ?? row.task,
      title: row.name ?? row.order ?? row.task,
      work,
      owner,
      due: ownDue ?? (owner?.operations.at(-1) === work ? clock.read(owner, "due") : undefined),
      pinned: Boolean(work.pinned),
      begun: clock.read(work, "actualStart") !== undefined,
      done: clock.read(work, "actualEnd") !== undefined,
      broken: [],
    };
  });
}

/** Each as `{before, after, type}`. Those of a route are marked `inRoute`. */
function linksOf({ request, orders, byKey, isShop }) {
  const find = (it) => byKey.get(keyOf(it)) ?? orders.get(it.order ?? it)?.at(-1);
  const stated = (request.links ?? request.precedences ?? []).map(({ before, after, type }) => ({
    before: find(before),
    after: after.order && !after.operation ? orders.get(after.order)[0] : find(after),
    type,
  }));
  const listed = [...orders.values()].flatMap((steps) => {
    const branches = steps.some((step) => step.work.after?.length);
    return steps.flatMap((after, position) => {
      const names = branches ? after.work.after : undefined;
      const before = isShop
        ? (names?.map((id) => steps.find((it) => it.operation === id)) ?? [steps[position - 1]])
        : (after.work.predecessors ?? []).map(find);
      return before.map((it) => ({ before: it, after, inRoute: isShop }));
    });
  });
  return [...listed, ...stated].filter((link) => link.before && link.after);
}

/** The machines that an operation can run on, each with its `machine` and its `duration`. */
export const waysOf = ({ work }) => (work.alternatives?.length ? work.alternatives : [work]);

/** The alternative or the mode that a row has taken, or else the work itself. */
export function chosenWayOf(item) {
  const ways = item.work.modes?.length ? item.work.modes : waysOf(item);
  const id = item.mode ?? item.alternative;
  return ways.find((way, position) => (way.id ?? String(position + 1)) === id) ?? ways[0];
}

export const nameOf = (item) =>
  item.operation === undefined ? item.title : `${item.title} · ${item.operation}`;
