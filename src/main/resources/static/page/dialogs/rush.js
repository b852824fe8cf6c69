// A new order to quote: like one that exists, or step by step.
import { element, linkButton } from "../dom.js";
import { freeId } from "../plan/edits.js";
import { quote } from "../plan/planning.js";
import { selectedItem } from "../plan/selection.js";
import { current, currentPlan } from "../plan/store.js";
import { amount, ask, choice, input, inUnit, row } from "./form.js";

/** What an operation says of one order's dates and progress, and not of how it is made. */
const OF_ONE_ORDER =
  /^(planned|pinned|actual|remaining|release|deadline|due|earliness|tardiness|baseCost)/;

const MODES = [
  ["Move work that can wait", "RESEQUENCE"],
  ["Move nothing", "KEEP_PLAN"],
];

const routeOf = ({ operations }) =>
  operations.map((it) =>
    Object.fromEntries(Object.entries(it).filter(([name]) => !OF_ONE_ORDER.test(name))),
  );

function stepRow({ request, clock, items }, position) {
  const machine = choice(
    "Machine",
    request.machines.map(({ id }) => [id, id]),
    position % request.machines.length,
  );
  const duration = amount(inUnit("Duration", clock));
  const families = [...new Set(items.flatMap(({ work }) => work.family ?? []))];
  const family = choice("Setup family", [["None", undefined], ...families.map((id) => [id, id])]);
  const line = row(
    machine,
    duration,
    families.length > 0 && family,
    linkButton("Remove", () => line.remove()),
  );
  line.read = () => ({ machine: machine.read(), duration: duration.read(), family: family.read() });
  return line;
}

export function askForQuote() {
  if (current().violations.length)
    throw new Error("The plan breaks a rule. Replan before you quote.");
  const plan = currentPlan();
  const { orders } = plan.request;
  const name = input("Name", { value: freeId("rush", orders) });
  const routes = [
    ["Step by step", undefined],
    ...orders.map((order) => [`Like ${order.id}`, order]),
  ];
  const like = choice("Route", routes, orders.indexOf(selectedItem()?.owner) + 1);
  const quantity = amount("Quantity");
  const mode = choice("Today's plan", MODES);
  const lines = element("div", { className: "stack" }, stepRow(plan, 0));
  const add = () =>
    lines.appendChild(stepRow(plan, lines.children.length)).querySelector("select").focus();
  const steps = element("fieldset", { ariaLabel: "Steps" }, lines, linkButton("Add a step", add));
  like.control.onchange = () => {
    steps.hidden = steps.disabled = Boolean(like.read());
    quantity.enable(like.read()?.quantity !== undefined);
    quantity.control.value = like.read()?.quantity ?? "";
  };
  like.control.onchange();
  ask({
    title: "Quote a rush order",
    text: "Nothing changes until you accept. No other order ends after the later of its due date and its planned end.",
    fields: [row(name, like, quantity), steps, mode],
    verb: "Find the earliest date",
    act() {
      const operations = like.read()
        ? routeOf(like.read())
        : [...lines.children].map((line) => line.read());
      return quote({ id: name.read(), quantity: quantity.read(), operations }, mode.read());
    },
  });
}
