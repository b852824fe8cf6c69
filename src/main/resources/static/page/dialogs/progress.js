// A report from the floor: work has begun, or is done.
import { advance, report } from "../plan/edits.js";
import { nameOf } from "../plan/plan.js";
import { change } from "../plan/planning.js";
import { currentPlan } from "../plan/store.js";
import { amount, ask, choice, inUnit, moment, presentOf, row, tick } from "./form.js";
import { AS_PLANNED, requireNotEarlier } from "./replan.js";

const STATES = [
  ["Done", "done"],
  ["Under way", "begun"],
  ["Not begun", "open"],
];

export function askForProgress(item) {
  const plan = currentPlan();
  const { clock } = plan;
  const state = choice("It is", STATES);
  const start = moment("It began", clock, item.start);
  const end = moment("It ended", clock, item.end);
  const remaining = amount(inUnit("Work left", clock), item.work.remaining, false);
  const now = moment("It is now", clock, presentOf(plan));
  const asPlanned = tick(AS_PLANNED, true);
  const follow = () => {
    start.enable(state.read() !== "open");
    end.enable(state.read() === "done");
    remaining.enable(state.read() === "begun");
    const latest = end.read() ?? start.read() ?? -Infinity;
    now.control.value = clock.toField(Math.max(presentOf(plan), latest));
  };
  for (const field of [state, start, end]) field.control.onchange = follow;
  follow();
  ask({
    title: `Progress of ${nameOf(item)}`,
    fields: [state, row(start, end, remaining), now, asPlanned],
    verb: "Report",
    act() {
      requireNotEarlier(plan, now.read());
      if (end.read() < start.read()) throw new Error("It cannot end before it begins.");
      if ((end.read() ?? start.read()) > now.read())
        throw new Error("A report cannot lie in the future.");
      change(`Report on ${nameOf(item)}`, (draft) => {
        advance(draft, now.read(), asPlanned.read(), end.read() <= item.end ? undefined : item);
        report(draft, item, { start: start.read(), end: end.read(), remaining: remaining.read() });
      });
    },
  });
}
