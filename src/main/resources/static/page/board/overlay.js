// What crosses the lanes: the day lines, the present, the frozen time, links and an order's route.
import { drawing, element } from "../dom.js";
import { placed } from "./painter.js";

const ELBOW = 7;
const MAX_LINKS = 1500;

/** `area` is the `{top, bottom}` of the lanes that are drawn. */
export function drawOverlay(plan, view, area, { ticks, selected }) {
  const size = { width: view.right - view.left, height: area.bottom - area.top };
  const lines = ticks.map(({ x }) => `M${x} ${area.top}V${area.bottom}`).join("");
  const canvas = drawing(
    "svg",
    { ...size, viewBox: `${view.left} ${area.top} ${size.width} ${size.height}` },
    drawing("path", { class: "grid", d: lines }),
    drawLinks(plan, view, area, selected),
    selected?.move && drawOldPlace(plan, view, selected),
  );
  canvas.style.cssText = `left:${view.left}px;top:${area.top}px`;
  const mark = (className, from, to) => placed(element("div", { className }), view, from, to);
  const marks = marksOf(plan, view, selected).map(({ className, time }) => mark(className, time));
  const frozenFrom = Math.max(view.from, plan.now ?? 0);
  const frozenTo = Math.min(view.to, plan.frozenUntil ?? 0);
  return [canvas, frozenFrom < frozenTo && mark("frozen", frozenFrom, frozenTo), ...marks];
}

/** The moments that get a line across the board and a flag on the axis. */
export function marksOf({ now, orders, isShop, result }, view, selected) {
  const due = isShop ? orders.get(selected?.order)?.at(-1).due : undefined;
  return [
    { className: "now", text: "Now", time: now },
    { className: "due-line", text: "Due", time: due },
    { className: "promise", text: "Promise", time: result.promise },
  ].filter(({ time }) => time >= view.from && time <= view.to);
}

const middleOf = ({ lane }) => lane.top + lane.height / 2;

/** A shop has too many to show at once, so it shows those of the selected order. */
function drawLinks({ links, isShop }, view, area, selected) {
  const touches = ({ before, after }) => [before.order, after.order].includes(selected?.order);
  const crosses = ({ before, after }) =>
    Math.max(before.lane.top, after.lane.top) >= area.top &&
    Math.min(before.lane.top, after.lane.top) < area.bottom;
  const shown = links.filter((link) => touches(link) || (!isShop && crosses(link)));
  const path = (className, test) =>
    drawing("path", {
      class: className,
      d: shown
        .filter(test)
        .slice(0, MAX_LINKS)
        .map((link) => arrow(link, view))
        .join(""),
    });
  const isCritical = ({ before, after }) => before.critical && after.critical;
  return [
    path("link", (link) => !isCritical(link) && !touches(link)),
    path("link critical", (link) => isCritical(link) && !touches(link)),
    path("link route", touches),
  ];
}

function arrow({ before, after, type }, view) {
  const [fromEnd, toStart] = [!type?.startsWith("START"), !type?.endsWith("_FINISH")];
  const x1 = view.x(fromEnd ? before.end : before.start);
  const x2 = view.x(toStart ? after.start : after.end);
  const [y1, y2] = [middleOf(before), middleOf(after)];
  const back = toStart ? -1 : 1;
  const head = `M${x2 + 5 * back} ${y2 - 4}L${x2} ${y2}L${x2 + 5 * back} ${y2 + 4}`;
  const [out, into] = [x1 + (fromEnd ? ELBOW : -ELBOW), x2 + back * ELBOW];
  // A long way runs along the edge of the lane, where it crosses no label.
  const isShort = (into - out) * back <= 0 && Math.abs(into - out) < 4 * ELBOW;
  if (y1 === y2 || isShort) return `M${x1} ${y1}H${out}V${y2}H${x2}${head}`;
  const edge = y2 - (Math.sign(y2 - y1) * after.lane.height) / 2;
  return `M${x1} ${y1}H${out}V${edge}H${into}V${y2}H${x2}${head}`;
}

function drawOldPlace({ items }, view, item) {
  const { plannedStart, plannedMachine = item.machine } = item.move;
  const sameMachine = plannedMachine === item.machine;
  const { lane } = sameMachine ? item : (items.find((it) => it.machine === plannedMachine) ?? item);
  return drawing("rect", {
    class: "old-place",
    x: view.x(plannedStart),
    y: lane.top + 3,
    width: Math.max(3, view.x(item.end) - view.x(item.start)),
    height: lane.height - 7,
  });
}
