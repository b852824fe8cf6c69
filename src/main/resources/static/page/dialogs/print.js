// What goes on paper: a dispatch list, or the board at the width of a page.
import { drawAxis, ticksOf } from "../board/axis.js";
import { currentBoard, visibleWindow } from "../board/board.js";
import { drawOverlay } from "../board/overlay.js";
import { drawLane } from "../board/painter.js";
import { scaleOf, windowOf } from "../board/scale.js";
import { byId, element, fill, quiet, table } from "../dom.js";
import { chosenWayOf } from "../plan/plan.js";
import { current } from "../plan/store.js";
import { count, number } from "../words.js";
import { ask, choice, ownersIn, positionOf } from "./form.js";

// In pixels. They fit A4 and Letter, both sideways.
const TRACK_WIDTH = 800;
const PAGE_HEIGHT = 590;

const printout = byId("printout");
let chosen = false;

export function askToPrint(owner) {
  const lists = ownersIn(currentBoard().plan.request).map(([id, it]) => [
    `Dispatch list for ${id}`,
    it,
  ]);
  const options = [
    ["The board, all of it", { board: "whole" }],
    ["The board, the days on screen", { board: "part" }],
    ...lists,
  ];
  const what = choice("What to print", options, positionOf(options, owner));
  ask({
    title: "Print",
    fields: [what],
    verb: "Print",
    act() {
      const { board, ...listed } = what.read();
      const { from, to } = visibleWindow();
      fill(
        printout,
        board ? boardPages(board === "part" ? [from, to] : undefined) : dispatchList(listed),
      );
      chosen = true;
      // Once the dialog has closed.
      setTimeout(print);
    },
  });
}

function dispatchList({ machine, crew }) {
  const { items, clock, orders, isShop } = currentBoard().plan;
  const demands = (item) => item.work.demands?.[crew] || chosenWayOf(item).demands?.[crew];
  const isOwn = (item) => (machine === undefined ? demands(item) : item.machine === machine);
  const work = items.filter((it) => !it.done && isOwn(it)).sort((a, b) => a.start - b.start);
  const next = (item) => orders.get(item.order)[orders.get(item.order).indexOf(item) + 1];
  const due = (item) => orders.get(item.order).at(-1).due;
  const title = `Dispatch list for ${machine ?? crew}`;
  return [
    element("h2", {}, title),
    quiet(
      `${current().name}: ${count(work.length, isShop ? "operation" : "task")} to do, in this order.`,
    ),
    table(title, work, {
      Done: () => "☐",
      [isShop ? "Order" : "Task"]: (it) => it.title,
      Step: (it) => it.operation,
      Machine: (it) => (machine === undefined ? it.machine : it.unit && `#${it.unit}`),
      Quantity: (it) => it.owner?.quantity && number(it.owner.quantity),
      Family: (it) => it.work.family,
      "Set up from": (it) => it.setupStart < it.start && clock.moment(it.setupStart),
      Start: (it) => (it.begun ? "Under way" : clock.moment(it.start)),
      End: (it) => clock.moment(it.end),
      "Goes to": (it) => next(it)?.machine,
      Due: (it) =>
        due(it) !== undefined && `${clock.due(due(it))}${it.lateBy > 0 ? " (late)" : ""}`,
    }),
  ];
}

function boardPages(range = currentBoard().range) {
  const { plan, lanes, idle } = currentBoard();
  const scale = scaleOf(range, idle, TRACK_WIDTH / scaleOf(range, idle, 1).width);
  const view = windowOf(scale, 0, TRACK_WIDTH);
  const ticks = ticksOf(plan.clock, view);
  const pages = Map.groupBy(lanes, (lane) => Math.floor(lane.top / (PAGE_HEIGHT - 50)));
  return [...pages.values()].map((own) => {
    const area = { top: own[0].top, bottom: own.at(-1).top + own.at(-1).height };
    const overlay = element(
      "div",
      { className: "overlay" },
      drawOverlay(plan, view, area, { ticks: ticks[0] }),
    );
    overlay.firstChild.style.top = 0;
    const sheet = element(
      "div",
      { className: plan.isShop ? "sheet" : "sheet tasks" },
      element(
        "div",
        { className: "axis" },
        element("div", { className: "corner" }, current().name),
        element("div", { className: "times" }, ...drawAxis(ticks, view)),
      ),
      element(
        "div",
        { className: "lanes" },
        own.map((lane) => drawLane(lane, view)),
        overlay,
      ),
    );
    sheet.style.setProperty("--width", `${TRACK_WIDTH}px`);
    // The bars on screen have these ids.
    for (const bar of sheet.querySelectorAll(".bar")) bar.removeAttribute("id");
    return sheet;
  });
}

addEventListener("beforeprint", () => {
  if (!chosen) fill(printout, currentBoard() && boardPages());
});
addEventListener("afterprint", () => {
  chosen = false;
});
