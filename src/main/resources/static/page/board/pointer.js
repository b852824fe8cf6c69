// The pointer on the board: it reads, selects, drags and zooms.
import { byId } from "../dom.js";
import { selectItem, selectOwner } from "../plan/selection.js";
import { barOf, currentBoard, locate, zoomBy } from "./board.js";
import { describe, describeLane } from "./describe.js";
import { canMove, canRunIn, moveTo, rounded } from "./moving.js";

const LEAST_DRAG = 5;
const MAGNET = 6;
const MARGIN = 14;

const frame = byId("board");
const tooltip = byId("tooltip");

/** The `item`, the `offset` at which it was grabbed, and once it has moved its `target`. */
let drag = null;

function tell(lines, { clientX, clientY } = {}) {
  tooltip.hidden = !lines.length;
  tooltip.textContent = lines.join("\n");
  if (tooltip.hidden) return;
  const fitsBelow = clientY + 2 * MARGIN + tooltip.offsetHeight < innerHeight;
  tooltip.style.left = `${Math.min(clientX, innerWidth - tooltip.offsetWidth - MARGIN)}px`;
  tooltip.style.top = `${fitsBelow ? clientY + 1.5 * MARGIN : clientY - MARGIN - tooltip.offsetHeight}px`;
}

function grab(event) {
  const { plan, scale } = currentBoard();
  const item = event.target.closest(".bar")?.item;
  const lane = event.target.closest(".lane")?.lane;
  if (event.button !== 0 || !lane) return;
  if (event.target.closest(".name, .down") && lane.owner) return selectOwner(lane.owner, false);
  const onName = event.target.closest(".name") && lane.isTask;
  selectItem(onName ? lane.items[0] : item, Boolean(onName));
  if (!item || !canMove(plan, item)) return;
  drag = { item, offset: locate(event).x - scale.x(item.start), from: event };
  frame.setPointerCapture(event.pointerId);
}

function carry(event) {
  const { item, offset, from } = drag;
  const distance = Math.hypot(event.clientX - from.clientX, event.clientY - from.clientY);
  if (!drag.target && distance < LEAST_DRAG) return;
  const board = currentBoard();
  const { x, lane: under } = locate(event);
  const lane = canRunIn(under, item) ? under : (drag.target?.lane ?? item.lane);
  const neighbour = lane.items.find(
    (it) => it !== item && Math.abs(board.scale.x(it.end) - (x - offset)) < MAGNET,
  );
  const time = neighbour?.end ?? rounded(board, board.scale.timeAt(x - offset));
  drag.target = { lane, time };
  for (const row of byId("rows").children)
    row.classList.toggle("allowed", canRunIn(row.lane, item));
  const bar = barOf(item);
  bar?.classList.add("dragged");
  const across = board.scale.x(time) - board.scale.x(item.start);
  bar?.style.setProperty("translate", `${across}px ${lane.top - item.lane.top}px`);
  tell([`Start ${board.plan.clock.moment(time)}`, lane.name], event);
}

function release(drops) {
  const { item, target } = drag ?? {};
  drag = null;
  tell([]);
  if (!target) return;
  for (const row of byId("rows").children) row.classList.remove("allowed");
  barOf(item)?.classList.remove("dragged");
  barOf(item)?.style.removeProperty("translate");
  if (drops) moveTo(item, target.time, target.lane);
}

function point(event) {
  const { plan, scale } = currentBoard();
  const item = event.target.closest(".bar")?.item;
  const lane = event.target.closest(".track")?.parentElement.lane;
  if (item) tell(describe(plan, item), event);
  else tell(lane ? describeLane(plan, lane, scale.timeAt(locate(event).x)) : [], event);
}

frame.addEventListener("pointerdown", grab);
frame.addEventListener("pointermove", (event) => (drag ? carry(event) : point(event)));
frame.addEventListener("pointerup", () => release(true));
frame.addEventListener("pointercancel", () => release(false));
frame.addEventListener("pointerleave", () => tell([]));
frame.addEventListener("keydown", () => release(false));
frame.addEventListener(
  "wheel",
  (event) => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    zoomBy(event.deltaY < 0 ? 1.25 : 0.8, event);
  },
  { passive: false },
);
