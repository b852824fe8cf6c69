// The selected work or machine: its facts, its route, its waits, and what can be done with it.
import { factsOf } from "../board/describe.js";
import { canMove, togglePin } from "../board/moving.js";
import { askForMove } from "../dialogs/move.js";
import { askToPrint } from "../dialogs/print.js";
import { askForProgress } from "../dialogs/progress.js";
import { askForStop } from "../dialogs/stop.js";
import { button, byId, element, fill, keepingFocus, linkButton, quiet } from "../dom.js";
import { stopsOf } from "../plan/edits.js";
import { loadsOf } from "../plan/figures.js";
import { nameOf } from "../plan/plan.js";
import { change } from "../plan/planning.js";
import { onSelect, selectedItem, selectedOwner, selectItem } from "../plan/selection.js";
import { current, currentPlan, onChange } from "../plan/store.js";
import { percent } from "../words.js";
import { inPlainWords } from "./messages.js";
import { waitsOf } from "./waits.js";

const box = byId("details");

function show() {
  const [plan, item, owner] = [currentPlan(), selectedItem(), selectedOwner()];
  const parts = plan && (item ? ofWork(plan, item) : owner && ofOwner(plan, owner));
  box.hidden = !parts;
  keepingFocus(box, () => fill(box, ...(parts || [])));
}

const list = (title, lines) =>
  lines.length > 0 && [
    element("h3", {}, title),
    element(
      "ul",
      { ariaLabel: title },
      lines.map((line) => element("li", {}, ...[line].flat())),
    ),
  ];

const actions = (...buttons) => element("div", { className: "buttons" }, buttons);

function ofWork(plan, item) {
  const { clock, orders, links } = plan;
  const steps = orders.get(item.order);
  const { due } = steps.at(-1);
  const lateness = item.lateBy > 0 ? `Late by ${clock.duration(item.lateBy)}` : "On time";
  const linkTo = (other) => linkButton(nameOf(other), () => selectItem(other));
  const stated = links.filter((link) => !link.inRoute);
  const step = (it) => [
    it === item ? element("b", {}, it.operation) : linkButton(it.operation, () => selectItem(it)),
    ` ${it.machine === undefined ? "" : `on ${it.machine}, `}${clock.moment(it.start)}`,
  ];
  return [
    element("h2", {}, item.title),
    due !== undefined &&
      element(
        "p",
        { className: item.lateBy > 0 ? "worse" : "better" },
        `${lateness}. Due ${clock.due(due)}.`,
      ),
    item.broken.map((detail) => element("p", { className: "error" }, inPlainWords(detail))),
    item.operation !== undefined && element("h3", {}, `Step ${item.operation}`),
    factsOf(clock, {
      ...item,
      due: item === steps.at(-1) ? undefined : item.due,
      tardiness: 0,
    }).map((it) => element("p", {}, it)),
    actions(
      canMove(plan, item) && button(item.pinned ? "Unpin" : "Pin", () => togglePin(item)),
      canMove(plan, item) && button("Move…", () => askForMove(item)),
      plan.editable && !current().running && button("Report progress…", () => askForProgress(item)),
      button("Close", () => {
        selectItem(undefined);
        byId("board").focus();
      }),
    ),
    waitsOf(plan, item.order),
    list("Route", steps.length > 1 ? steps.map(step) : []),
    list(
      "Comes after",
      stated.filter((it) => it.after === item).map((it) => linkTo(it.before)),
    ),
    list(
      "Comes before",
      stated.filter((it) => it.before === item).map((it) => linkTo(it.after)),
    ),
  ];
}

function ofOwner(plan, owner) {
  const { request, clock } = plan;
  const id = owner.machine ?? owner.crew;
  const own = (owner.machine ? request.machines : request.resources)?.find((it) => it.id === id);
  if (!own) return null;
  const load = loadsOf(plan).get(owner.machine);
  const editable = plan.editable && !current().running;
  const stop = (span, index) => [
    `${clock.moment(clock.read(span, "from"))} to ${clock.moment(clock.read(span, "to"))} `,
    editable &&
      linkButton("Remove", () =>
        change(`Remove a stop of ${id}`, (draft) => stopsOf(draft.request, owner).splice(index, 1)),
      ),
  ];
  return [
    element("h2", {}, id),
    load !== undefined && quiet(`Busy for ${percent(load)} of its working time.`),
    actions(
      editable && button(owner.machine ? "Mark down…" : "Mark away…", () => askForStop(owner)),
      button("Print its list…", () => askToPrint(owner)),
    ),
    list("Stops", ((owner.machine ? own.downtime : own.leave) ?? []).map(stop)),
  ];
}

onChange(show);
onSelect(() => {
  show();
  byId("panel").scrollTop = 0;
});
