// Moves work to a typed time, as dragging does to a pointed one.
import { currentBoard } from "../board/board.js";
import { canRunIn, moveTo } from "../board/moving.js";
import { nameOf } from "../plan/plan.js";
import { ask, choice, moment, row } from "./form.js";

export function askForMove(item) {
  const { plan, lanes } = currentBoard();
  const open = lanes.filter((lane) => canRunIn(lane, item));
  const start = moment("Start", plan.clock, item.start);
  const place = choice(
    "Machine",
    open.map((lane) => [lane.name, lane]),
    open.indexOf(item.lane),
  );
  ask({
    title: `Move ${nameOf(item)}`,
    text: "It is pinned at its new place, so that a replan moves the other work around it.",
    fields: [row(start, open.length > 1 && place)],
    verb: "Move",
    act: () => moveTo(item, start.read(), place.read()),
  });
}
