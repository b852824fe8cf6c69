// Draws the part of a lane that lies in a window of time. The screen and the printout share it.
import { drawing, element } from "../dom.js";
import { nameOf } from "../plan/plan.js";
import { between, firstWhere } from "../plan/spans.js";

const SHADES = 6;
const NARROWEST_LABEL = 30;
const WIDE_LABEL = 130;

export function drawLane(lane, view) {
  const name = element(
    "div",
    { className: "name", title: lane.name },
    element("span", {}, lane.name),
    lane.note && element("small", {}, lane.note),
  );
  const track = element("div", { className: "track" });
  for (const item of lane.items ?? []) {
    const end = Math.max(item.end + (item.totalSlack ?? 0), lane.isTask ? (item.due ?? 0) : 0);
    const shows = end >= view.from && (item.setupStart ?? item.start) <= view.to;
    if (shows || lane.isTask) track.append(...drawItem(item, view, lane.isTask));
  }
  if (lane.used) track.append(drawChart(lane, view));
  // Nights lie over the bars, so that work shows pale where it pauses.
  if (lane.closed) track.append(drawSpans(lane, view));
  for (const [from, to] of between(lane.down ?? [], view.from, view.to)) {
    const text = lane.machine === undefined ? "Away" : "Down";
    track.append(
      placed(element("div", { className: "down" }, element("span", {}, text)), view, from, to),
    );
  }
  const row = element("div", { className: lane.used ? "lane chart" : "lane", lane }, name, track);
  row.style.height = `${lane.height}px`;
  return row;
}

export function placed(box, view, from, to = from) {
  const left = view.x(from);
  box.style.cssText = `left:${left}px;width:${view.x(to) - left}px`;
  return box;
}

function drawItem(item, view, isTask) {
  const width = view.x(item.end) - view.x(item.start);
  const bar = element("div", { className: classesOf(item), id: `bar-${item.index}`, item });
  if (width >= NARROWEST_LABEL) {
    // Numbered orders differ at their end, so it is their beginning that gives way.
    const narrow = /^\p{L}.*\d$/u.test(item.title) ? "numbered" : "";
    const className = width < WIDE_LABEL ? narrow : "wide";
    bar.append(element("span", { className }, width >= WIDE_LABEL ? nameOf(item) : item.title));
  }
  const part = (className, from, to) => placed(element("div", { className }), view, from, to);
  return [
    item.setupStart < item.start && part("setup", item.setupStart, item.start),
    item.totalSlack > 0 && part("slack", item.end, item.end + item.totalSlack),
    placed(bar, view, item.start, item.end),
    isTask && item.due !== undefined && part("due", item.due),
  ].filter(Boolean);
}

function classesOf(item) {
  const states = {
    late: item.lateBy > 0,
    critical: item.critical,
    milestone: item.start === item.end,
    pinned: item.pinned && !item.begun,
    begun: item.begun && !item.done,
    done: item.done,
    moved: item.move,
    new: item.isNew,
    broken: item.broken.length,
  };
  const shade = item.operation === undefined ? 0 : hashOf(item.order) % SHADES;
  return ["bar", `shade-${shade}`, ...Object.keys(states).filter((name) => states[name])].join(" ");
}

const hashOf = (text) => [...text].reduce((hash, it) => (hash * 31 + it.codePointAt(0)) % 9973, 0);

function canvasOf(lane, view, className, paths) {
  const size = { width: view.right - view.left, height: lane.height };
  const canvas = drawing("svg", { class: className, ...size, "aria-hidden": true }, paths);
  canvas.style.left = `${view.left}px`;
  return canvas;
}

const across = (view, time) => (view.x(time) - view.left).toFixed(1);

function drawSpans(lane, view) {
  const boxes = between(lane.closed, view.from, view.to).map(
    ([from, to]) =>
      `M${across(view, from)} 0H${across(view, to)}V${lane.height}H${across(view, from)}z`,
  );
  return canvasOf(lane, view, "closed", drawing("path", { d: boxes.join("") }));
}

function drawChart(lane, view) {
  const floor = lane.height - 3;
  const level = (amount) => (floor - (amount / (lane.most || 1)) * (floor - 6)).toFixed(1);
  const area = (steps, className) => {
    const shown = steps.slice(
      firstWhere(steps, ([, to]) => to > view.from),
      firstWhere(steps, ([from]) => from >= view.to),
    );
    const boxes = shown.map(([from, to, amount]) => {
      const [left, right] = [Math.max(from, view.from), Math.min(to, view.to)];
      return `M${across(view, left)} ${floor}V${level(amount)}H${across(view, right)}V${floor}z`;
    });
    return drawing("path", { class: className, d: boxes.join("") });
  };
  const paths = lane.available
    ? [area(lane.available, "available"), area(lane.used, "used")]
    : [area(lane.used, "stock")];
  return canvasOf(lane, view, "", paths);
}
