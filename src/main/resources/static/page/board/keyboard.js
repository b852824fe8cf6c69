// The keyboard on the board, which is one stop of the Tab key.
import { byId } from "../dom.js";
import { selectedItem, selectItem } from "../plan/selection.js";
import { after } from "../plan/spans.js";
import { currentBoard, visibleWindow, zoomBy } from "./board.js";
import { canMove, canRunIn, moveTo, stepOf, togglePin } from "./moving.js";

const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const ZOOMS = { "+": 2, "=": 2, "-": 0.5, 0: 0 };

const nearest = (items, time) =>
  items.reduce((best, it) => (Math.abs(it.start - time) < Math.abs(best.start - time) ? it : best));

/** The next lane above or below that passes a test. */
function laneBeside({ lanes }, { lane }, down, test) {
  const position = lanes.indexOf(lane);
  return down > 0 ? lanes.slice(position + 1).find(test) : lanes.slice(0, position).findLast(test);
}

const hasWork = (lane) => lane.items?.length;

function walk(board, item, [right, down]) {
  if (!item) return nearest(board.lanes.find(hasWork).items, visibleWindow().from);
  if (right) return item.lane.items[item.lane.items.indexOf(item) + right] ?? item;
  return nearest(laneBeside(board, item, down, hasWork)?.items ?? [item], item.start);
}

function shift(board, item, [right, down]) {
  if (right) {
    const open = board.plan.hours.ofWork(item.work, item.machine);
    return moveTo(item, after(open, item.start, right * stepOf(board)), item);
  }
  const lane = laneBeside(board, item, down, (it) => canRunIn(it, item));
  if (lane) moveTo(item, item.start, lane);
}

/** Tells whether the key has a meaning here. */
function press({ key, shiftKey }) {
  const board = currentBoard();
  const item = selectedItem();
  const movable = item && canMove(board.plan, item);
  if (key in ZOOMS) zoomBy(ZOOMS[key]);
  else if (key in ARROWS && shiftKey && movable) {
    shift(board, item, ARROWS[key]);
    selectItem(selectedItem());
  } else if (key in ARROWS) selectItem(walk(board, item, ARROWS[key]));
  else if (key.toLowerCase() === "p" && movable) togglePin(item);
  else if (key === "Enter" && item) byId("details").querySelector("button").focus();
  else if (key === "Escape") selectItem(undefined);
  else return false;
  return true;
}

byId("board").addEventListener("keydown", (event) => {
  if (!event.ctrlKey && !event.metaKey && !event.altKey && press(event)) event.preventDefault();
});
