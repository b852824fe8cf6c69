// The board on screen. It draws only what is in view or near it, so its size does not slow it.
import { byId, element, fill } from "../dom.js";
import { onSelect, selectedItem, selectedOwner } from "../plan/selection.js";
import { firstWhere } from "../plan/spans.js";
import { amend, current, onChange } from "../plan/store.js";
import { drawAxis, ticksOf } from "./axis.js";
import { describe } from "./describe.js";
import { lanesOf } from "./lanes.js";
import { drawOverlay, marksOf } from "./overlay.js";
import { drawLane, placed } from "./painter.js";
import { idleTime, rangeOf, scaleOf, windowOf } from "./scale.js";

const MAX_WIDTH = 4_000_000;
const MARGIN_ABOVE_AND_BELOW = 200;

/** At first, the middle bar by length gets the second width, unless the whole fits at the first. */
const LEGIBLE_BAR = 44;
const COMFORTABLE_BAR = 64;
const FEW_BARS = 30;

const frame = byId("board");
const sheet = byId("sheet");

/** `plan`, its `lanes`, the `scale`, and the `view` of that which is drawn. Null without a plan. */
let board = null;
let ticks = [];
const rows = new Map();

export const currentBoard = () => board;

const trackWidth = () => Math.max(200, frame.clientWidth - byId("corner").offsetWidth);
const trackHeight = () => frame.clientHeight - byId("axis").offsetHeight;

export const visibleWindow = () =>
  windowOf(board.scale, frame.scrollLeft, frame.scrollLeft + trackWidth());

/** The place across the track and the lane at a point of the screen. */
export function locate({ clientX, clientY }) {
  const { left, top } = byId("overlay").getBoundingClientRect();
  const lane = board.lanes[firstWhere(board.lanes, (it) => it.top + it.height > clientY - top)];
  return { x: clientX - left, lane };
}

export const barOf = (item) => byId(`bar-${item.index}`);

function show({ source, folded = false }, plan) {
  const old = board;
  if (old?.plan === plan && old.folded === folded) return;
  byId("board-area").hidden = !plan;
  byId("no-plan").hidden = Boolean(plan);
  board = plan && { plan, source, folded, lanes: lanesOf(plan), range: rangeOf(plan) };
  rows.clear();
  byId("rows").replaceChildren();
  if (!board) return;
  const idle = idleTime(plan);
  board.idle = folded ? idle : [];
  byId("fold").checked = folded;
  byId("corner").textContent = plan.clock.dated ? plan.clock.date(plan.from).year : "";
  byId("fold").parentElement.hidden = !idle.length;
  for (const key of byId("legend").children) {
    key.hidden = Boolean(key.dataset.only) && !plan[key.dataset.only];
  }
  sheet.classList.toggle("editable", plan.editable);
  sheet.classList.toggle("tasks", !plan.isShop);
  if (old?.scale && old.source === source && old.folded === folded) {
    setZoom(old.isFitted ? 0 : old.scale.zoom, old.scale.timeAt(frame.scrollLeft), 0);
  } else begin(old?.source === source ? old.scale?.timeAt(frame.scrollLeft) : undefined);
}

/** The board has no size while its tab is hidden, and then begins once it shows. */
function begin(time) {
  if (!frame.clientWidth) return;
  const unit = scaleOf(board.range, board.idle, 1);
  const { items, now, isShop } = board.plan;
  const lengths = items.map((it) => unit.x(it.end) - unit.x(it.start)).sort((a, b) => a - b);
  const middle = lengths[lengths.length >> 1];
  const fits =
    !isShop ||
    !middle ||
    items.length <= FEW_BARS ||
    (middle * trackWidth()) / unit.width >= LEGIBLE_BAR;
  if (time === undefined) frame.scrollTop = 0;
  setZoom(
    fits ? 0 : COMFORTABLE_BAR / middle,
    time ?? now ?? board.range[0],
    time === undefined ? 60 : 0,
  );
}

/** Zooms as far as makes sense, with a time at so many pixels from the left of the track. */
function setZoom(wanted, time, offset) {
  const length = scaleOf(board.range, board.idle, 1).width;
  const fitting = trackWidth() / length;
  const closest = board.plan.clock.dated ? 3600 / board.plan.clock.hour : Infinity;
  const zoom = Math.max(fitting, Math.min(wanted, closest, MAX_WIDTH / length));
  board.scale = scaleOf(board.range, board.idle, zoom);
  board.isFitted = zoom === fitting;
  board.view = null;
  const last = board.lanes.at(-1);
  sheet.style.setProperty("--width", `${Math.floor(board.scale.width)}px`);
  byId("lanes").style.height = `${last.top + last.height}px`;
  frame.scrollLeft = board.scale.x(time) - offset;
  draw();
}

/** Around a point of the screen, or else the selected bar or the middle. 0 fits the whole. */
export function zoomBy(factor, point) {
  const bar = selectedItem() && board.scale.x(selectedItem().start) - frame.scrollLeft;
  const inView = bar >= 0 && bar <= trackWidth() ? bar : trackWidth() / 2;
  const offset = point ? locate(point).x - frame.scrollLeft : inView;
  setZoom(board.scale.zoom * factor, board.scale.timeAt(frame.scrollLeft + offset), offset);
}

function draw() {
  if (!board?.scale) return;
  const [left, width] = [frame.scrollLeft, trackWidth()];
  const { view, scale, lanes, plan } = board;
  if (!view || left < view.left || Math.min(scale.width, left + width) > view.right + 1) {
    board.view = windowOf(scale, left - width / 2, left + 1.5 * width);
    ticks = ticksOf(plan.clock, board.view);
    byId("rows").replaceChildren();
    rows.clear();
  }
  const top = frame.scrollTop - MARGIN_ABOVE_AND_BELOW;
  const bottom = frame.scrollTop + trackHeight() + MARGIN_ABOVE_AND_BELOW;
  const wanted = new Set(
    lanes.slice(
      firstWhere(lanes, (it) => it.top + it.height > top),
      firstWhere(lanes, (it) => it.top > bottom),
    ),
  );
  const gone = [...rows.keys()].filter((lane) => !wanted.has(lane));
  const come = [...wanted].filter((lane) => !rows.has(lane));
  for (const lane of gone) {
    rows.get(lane).remove();
    rows.delete(lane);
  }
  for (const lane of come) {
    rows.set(lane, drawLane(lane, board.view));
    rows.get(lane).style.top = `${lane.top}px`;
    byId("rows").append(rows.get(lane));
  }
  if (come.length) drawSelection();
}

function drawSelection() {
  const { plan, view } = board;
  const selected = selectedItem();
  const drawn = [...rows.keys()].sort((a, b) => a.top - b.top);
  if (!drawn.length) return;
  const area = { top: drawn[0].top, bottom: drawn.at(-1).top + drawn.at(-1).height };
  fill(
    byId("overlay"),
    drawOverlay(plan, view, area, { ticks: ticks[ticks[0].length ? 0 : 1], selected }),
  );
  const flags = marksOf(plan, view, selected).map(({ className, text, time }) =>
    placed(
      element("div", { className: `flag ${className}` }, element("span", {}, text)),
      view,
      time,
    ),
  );
  fill(byId("times"), drawAxis(ticks, view), flags);

  for (const marked of sheet.querySelectorAll(".traced, .selected")) {
    marked.classList.remove("traced", "selected");
  }
  sheet.classList.toggle("tracing", Boolean(selected) && plan.isShop);
  for (const step of plan.orders.get(selected?.order) ?? []) barOf(step)?.classList.add("traced");
  for (const [lane, row] of rows) row.classList.toggle("selected", isSelected(lane));
  const bar = selected && barOf(selected);
  bar?.classList.add("selected");
  if (bar) Object.assign(bar, { role: "img", ariaLabel: describe(plan, selected).join(". ") });
  frame.setAttribute("aria-activedescendant", bar?.id ?? "");
}

const isSelected = ({ owner }) =>
  Boolean(owner) && JSON.stringify(owner) === JSON.stringify(selectedOwner());

function revealSelection() {
  const item = selectedItem();
  const lane = item?.lane ?? board.lanes.find(isSelected);
  if (
    lane &&
    (lane.top < frame.scrollTop || lane.top + lane.height > frame.scrollTop + trackHeight())
  ) {
    frame.scrollTop = lane.top - trackHeight() / 2;
  }
  const x = item && board.scale.x(item.start) - frame.scrollLeft;
  if (x < 0 || x > trackWidth() - LEGIBLE_BAR) frame.scrollLeft += x - trackWidth() / 2;
  draw();
}

/** Zooms out, if need be, until all of the selected order is in view. */
export function showRoute() {
  const steps = board.plan.orders.get(selectedItem().order);
  const from = Math.min(...steps.map((it) => it.start));
  const length = board.scale.x(Math.max(...steps.map((it) => it.end))) - board.scale.x(from);
  const zoom = board.scale.zoom * Math.min(1, (0.85 * trackWidth()) / length);
  setZoom(zoom, from, Math.max(30, (trackWidth() - (length * zoom) / board.scale.zoom) / 2));
}

onChange(show);
onSelect((reveal) => {
  if (!board?.scale) return;
  if (reveal) revealSelection();
  drawSelection();
});
frame.addEventListener("scroll", draw);
new ResizeObserver(() => {
  if (!board || !frame.clientWidth) return;
  if (!board.scale) begin();
  else if (board.isFitted) zoomBy(0);
  else draw();
}).observe(frame);
byId("fold").onchange = () => amend({ folded: !current().folded });
byId("zoom-in").onclick = () => zoomBy(2);
byId("zoom-out").onclick = () => zoomBy(0.5);
byId("zoom-fit").onclick = () => zoomBy(0);
