// What an order waited for, as sentences, the longest wait first.
import { element, linkButton, quiet } from "../dom.js";
import { keyOf } from "../plan/plan.js";
import { selectItem } from "../plan/selection.js";

const MAX_WAITS = 12;

const CAUSES = {
  MACHINE: (id) => `for ${id}`,
  RESOURCE: (id) => `for ${id}`,
  MATERIAL: (id) => `for more ${id}`,
  SETUP: (id) => `for the setup of ${id}`,
  NON_WORKING: (id) => (id ? `while ${id} was off shift or down` : "outside working hours"),
  LINK: (id) => (id ? `for ${id}` : "for a waiting time"),
  PLAN: () => "until its place in the plan",
};

export function waitsOf(plan, order) {
  const { delays = [], waits: quoted = [] } = plan.result;
  const waits =
    delays.find((it) => (it.order ?? it.task) === order)?.waits ??
    quoted.filter((it) => it.order === order).flatMap((it) => it.causes ?? []);
  if (!waits.length) return [];
  const longest = waits.toSorted((a, b) => b.duration - a.duration).slice(0, MAX_WAITS);
  return [
    element("h3", {}, "What it waited for"),
    element(
      "ul",
      { ariaLabel: "What it waited for" },
      longest.map((wait) => line(plan, wait)),
    ),
    waits.length > MAX_WAITS && quiet("The workbook has the shorter waits too."),
  ];
}

function line({ clock, byKey }, { operation, duration, cause, id, behind }) {
  const ahead = behind && byKey.get(keyOf(behind.order ? behind : { task: behind }));
  return element(
    "li",
    {},
    element("b", {}, clock.duration(duration)),
    ` ${CAUSES[cause](id)}`,
    ahead && [", behind ", linkButton(ahead.title, () => selectItem(ahead))],
    operation !== undefined && element("span", { className: "quiet" }, ` (step ${operation})`),
  );
}
