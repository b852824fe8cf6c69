// The rows of the board: machines or tasks, then the load of each crew and the stock of each material.
import { loadsOf } from "../plan/figures.js";
import { outside } from "../plan/spans.js";
import { number, percent } from "../words.js";

const MACHINE_HEIGHT = 34;
const TASK_HEIGHT = 28;
const CHART_HEIGHT = 46;

/**
 * Each lane has a `name`, a `top` and a `height`. It has `items` with the spans that are `closed`
 * and `down`, or else a chart: `used` and `available` as steps of `[from, to, amount]`.
 */
export function lanesOf(plan) {
  const lanes = [...(plan.isShop ? machineLanes(plan) : taskLanes(plan)), ...chartLanes(plan)];
  let top = 0;
  for (const lane of lanes) {
    lane.top = top;
    top += lane.height;
    for (const item of lane.items ?? []) item.lane = lane;
  }
  return lanes;
}

const byStart = (a, b) => a.start - b.start || a.index - b.index;

function machineLanes(plan) {
  const { request, items, hours } = plan;
  const byMachine = Map.groupBy(items.toSorted(byStart), (item) => item.machine);
  const loads = loadsOf(plan);
  const machines = request.machines.flatMap(({ id, capacity = 1 }) =>
    Array.from({ length: capacity }, (_, index) => ({
      name: capacity > 1 ? `${id} #${index + 1}` : id,
      note: index === 0 ? percent(loads.get(id)) : "",
      owner: { machine: id },
      machine: id,
      unit: capacity > 1 ? index + 1 : undefined,
      height: MACHINE_HEIGHT,
      items: (byMachine.get(id) ?? []).filter((it) => (it.unit ?? 1) === index + 1),
      closed: outside(hours.shiftsOfMachine(id)),
      down: hours.downtimeOfMachine(id),
    })),
  );
  const others = sideBySide(byMachine.get(undefined) ?? []).map((own) => ({
    name: "No machine",
    height: MACHINE_HEIGHT,
    items: own,
  }));
  return [...machines, ...others];
}

/** As few rows as keep the items from overlapping. */
function sideBySide(items) {
  const rows = [];
  for (const item of items) {
    const free = rows.find((row) => row.at(-1).end <= item.start);
    if (free) free.push(item);
    else rows.push([item]);
  }
  return rows;
}

function taskLanes({ items, hours }) {
  const closed = new Map();
  return items.toSorted(byStart).map((item) => {
    const open = hours.ownCalendar(item.work);
    if (!closed.has(open)) closed.set(open, outside(open));
    return {
      name: item.title,
      height: TASK_HEIGHT,
      items: [item],
      closed: closed.get(open),
      isTask: true,
    };
  });
}

function chartLanes({ request, result, hours }) {
  const crews = (result.resources ?? []).map(({ resource, capacity, usage }) => {
    const crew = request.resources.find((it) => it.id === resource);
    return {
      name: resource,
      note: `up to ${number(capacity)}`,
      owner: { crew: resource },
      most: capacity,
      used: usage.map(({ start, end, amount }) => [start, end, amount]),
      available: summed(hours.shiftsOfCrew(crew)),
      down: hours.spansOf([...(crew.leave ?? []), ...(crew.downtime ?? [])]),
    };
  });
  const stocks = (result.materials ?? []).map(({ material, levels }) => {
    const most = levels.reduce((largest, it) => Math.max(largest, it.amount), 0);
    return {
      name: material,
      note: `up to ${number(most)}`,
      owner: { material },
      most,
      used: levels.map(({ time, amount }, i) => [time, levels[i + 1]?.time ?? Infinity, amount]),
    };
  });
  return [...crews, ...stocks].map((lane) => ({ ...lane, height: CHART_HEIGHT }));
}

/** Shifts that overlap add up. */
function summed(shifts) {
  const changes = shifts
    .flatMap(({ capacity, spans }) =>
      spans.flatMap(([from, to]) => [
        [from, capacity],
        [to, -capacity],
      ]),
    )
    .sort(([a], [b]) => (a === b ? 0 : a - b));
  let level = 0;
  return changes.slice(0, -1).map(([time, change], index) => {
    level += change;
    return [time, changes[index + 1][0], level];
  });
}
