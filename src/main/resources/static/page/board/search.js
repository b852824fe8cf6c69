// Finds orders, steps and machines by a part of their name. Enter goes to the next match.
import { byId } from "../dom.js";
import { selectItem, selectOwner } from "../plan/selection.js";
import { number } from "../words.js";
import { currentBoard, showRoute } from "./board.js";

const field = byId("search");
let position = 0;

/** Each match is the action that shows it. An exact name comes first. */
function matches(text) {
  const { plan, lanes } = currentBoard();
  const orders = [...plan.orders.values()].map(([first]) => ({
    names: [first.order, first.title],
    show() {
      selectItem(first);
      showRoute();
    },
  }));
  const owners = lanes
    .filter((lane) => lane.owner)
    .map((lane) => ({ names: [lane.name], show: () => selectOwner(lane.owner) }));
  const steps = plan.items
    .filter((item) => item.operation !== undefined)
    .map((item) => ({ names: [`${item.order} ${item.operation}`], show: () => selectItem(item) }));
  const having = (test) => (match) => match.names.some((name) => test(name.toLowerCase()));
  const isExact = having((name) => name === text);
  const contains = having((name) => name.includes(text));
  const found = [...orders, ...owners].filter(contains);
  return found.length ? found.sort((a, b) => isExact(b) - isExact(a)) : steps.filter(contains);
}

function find(step) {
  const text = field.value.trim().toLowerCase();
  const found = text ? matches(text) : [];
  position = step && found.length ? (position + step + found.length) % found.length : 0;
  const which = found.length ? `${number(position + 1)} of ${number(found.length)}` : "No match";
  byId("matches").textContent = text ? which : "";
  if (found.length) found[position].show();
  else selectItem(undefined);
}

field.oninput = () => find(0);
field.onkeydown = (event) => {
  if (event.key === "Enter") find(event.shiftKey ? -1 : 1);
  if (event.key === "ArrowDown") byId("board").focus();
};
