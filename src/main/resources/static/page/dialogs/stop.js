// A machine is down, or a crew is away.
import { addStop } from "../plan/edits.js";
import { change } from "../plan/planning.js";
import { selectOwner } from "../plan/selection.js";
import { currentPlan } from "../plan/store.js";
import { ask, choice, moment, ownersIn, positionOf, presentOf, row } from "./form.js";

const HOURS_OF_A_SHIFT = 8;

export function askForStop(owner) {
  const plan = currentPlan();
  const { clock, request, isShop } = plan;
  const owners = ownersIn(request);
  const which = choice(isShop ? "Machine or crew" : "Crew", owners, positionOf(owners, owner));
  const from = moment("From", clock, presentOf(plan));
  const to = moment("Until", clock, presentOf(plan) + HOURS_OF_A_SHIFT * (clock.hour ?? 1));
  ask({
    title: isShop ? "Machine down" : "Crew away",
    text: "Its work pauses for that time. You see at once what no longer fits.",
    fields: [which, row(from, to)],
    verb: "Mark it",
    act() {
      if (to.read() <= from.read()) throw new Error("The stop must end after it begins.");
      const stopped = which.read();
      change(`Stop ${stopped.machine ?? stopped.crew}`, (draft) =>
        addStop(draft, stopped, from.read(), to.read()),
      );
      selectOwner(stopped);
    },
  });
}
