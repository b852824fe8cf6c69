// Replanning: the present, how much stays fixed, and how much a move must be worth.
import { advance, draftOf, freeId, freezeUntil } from "../plan/edits.js";
import { goalOf } from "../plan/goals.js";
import { replan } from "../plan/planning.js";
import { currentPlan } from "../plan/store.js";
import { amount, ask, choice, input, inUnit, moment, presentOf, row, tick } from "./form.js";

export const AS_PLANNED = "Everything else before then went as planned";

export function requireNotEarlier({ now = 0, clock }, time) {
  if (time < now - 1e-9) throw new Error(`The plan has already reached ${clock.moment(now)}.`);
}

export function askToReplan() {
  const plan = currentPlan();
  const { clock, request, frozenUntil } = plan;
  const now = moment("It is now", clock, presentOf(plan));
  const frozen = moment(
    "Also keep the plan until",
    clock,
    frozenUntil > presentOf(plan) ? frozenUntil : undefined,
    false,
  );
  const asPlanned = tick(AS_PLANNED, true);
  const prices = [
    ["If it saves 15 minutes of lateness", clock.hour / 4],
    ["If it saves 2 hours of lateness", 2 * clock.hour],
    ["For any gain", undefined],
  ];
  const price = choice("Move a piece of work", prices);
  // Only the total lateness can be weighed against moves, and a request's own price comes first.
  price.enable(clock.dated && goalOf(request) === "TOTAL_PENALTY" && !request.moveCost);
  ask({
    title: "Replan",
    text: "The past, work under way and pinned work stay as they are.",
    fields: [row(now, frozen), asPlanned, price],
    verb: "Replan",
    act() {
      requireNotEarlier(plan, now.read());
      const draft = draftOf(plan);
      advance(draft, now.read(), asPlanned.read());
      freezeUntil(draft, frozen.read());
      return replan(
        draft.request,
        price.read() && { objective: "TOTAL_COST", moveCost: { fixed: price.read() } },
      );
    },
  });
}

/** A project's counterpart of a rush order: the task is added, and the project replanned. */
export function askForTask() {
  const plan = currentPlan();
  const { request, clock, items } = plan;
  const tasks = [["No task", undefined], ...items.map((it) => [it.title, it.order])];
  const name = input("Name", { value: freeId("New task", request.tasks) });
  const duration = amount(inUnit("Duration", clock));
  const [after, before] = [choice("Comes after", tasks), choice("Comes before", tasks)];
  const crew = choice("Needs", [
    ["No crew", undefined],
    ...(request.resources ?? []).map(({ id }) => [id, id]),
  ]);
  const size = amount("How many", 1);
  ask({
    title: "Add a task",
    text: "You then see what it moves, and Undo takes it back.",
    fields: [row(name, duration), row(after, before), row(crew, size)],
    verb: "Add and replan",
    act() {
      const changed = draftOf(plan).request;
      const id = name.read();
      const demands = crew.read() && { [crew.read()]: size.read() };
      changed.tasks.push({
        id,
        duration: duration.read(),
        predecessors: [after.read() ?? []].flat(),
        demands,
      });
      if (before.read())
        changed.links = [...(changed.links ?? []), { before: id, after: before.read() }];
      return replan(changed);
    },
  });
}
