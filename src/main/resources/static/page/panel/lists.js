// The lists beside the board: broken rules, moves, late orders, bottlenecks and the critical path.
import { showRoute } from "../board/board.js";
import { byId, element, fill, linkButton, quiet, table } from "../dom.js";
import { loadsOf } from "../plan/figures.js";
import { itemAt, nameOf } from "../plan/plan.js";
import { selectItem, selectOwner } from "../plan/selection.js";
import { onChange } from "../plan/store.js";
import { showTab } from "../tabs.js";
import { inWords, number, percent } from "../words.js";
import { inPlainWords } from "./messages.js";

const MAX_ROWS = 100;
const BUSIEST = 5;
const OWNERS = { MACHINE: "machine", SETUP: "machine", RESOURCE: "crew", MATERIAL: "material" };

const onBoard = (text, show) =>
  linkButton(text, () => {
    showTab("board");
    show();
  });

const workLink = (item) => onBoard(nameOf(item), () => selectItem(item));

const orderLink = (item) =>
  onBoard(item.title, () => {
    selectItem(item);
    showRoute();
  });

function section(title, rows, columns) {
  if (!rows.length) return null;
  const rest = rows.length - MAX_ROWS;
  return element(
    "details",
    { open: true },
    element(
      "summary",
      {},
      `${title} `,
      element("span", { className: "quiet" }, number(rows.length)),
    ),
    element("div", { className: "rows" }, table(title, rows.slice(0, MAX_ROWS), columns)),
    rest > 0 && quiet(`${number(rest)} more are in the workbook.`),
  );
}

function listsOf(plan, violations) {
  const { clock, items, orders, result, noun } = plan;
  if (violations.length) {
    const where = ({ pointer }) => itemAt(plan, pointer) && workLink(itemAt(plan, pointer));
    const rule = (it) =>
      element("div", { className: "remark" }, where(it), inPlainWords(it.detail));
    return [section("Broken rules", violations, { "What is wrong": rule })];
  }
  const late = [...orders.values()].map((steps) => steps.at(-1)).filter((it) => it.lateBy > 0);
  const loads = loadsOf(plan);
  const busiest = [...loads].sort(([, a], [, b]) => b - a).slice(0, BUSIEST);
  const bottlenecks = result.bottlenecks?.length
    ? result.bottlenecks
    : busiest.map(([id]) => ({ id, cause: "MACHINE" }));
  return [
    section("Due dates to promise", result.parameters ? items : [], {
      Order: orderLink,
      Due: (it) => clock.moment(it.due),
      Ends: (it) => clock.moment(it.end),
    }),
    section(
      "What moved",
      items.filter((it) => it.move),
      {
        Work: workLink,
        Change: ({ start, machine, move: { plannedStart, plannedMachine = machine } }) => {
          const shift = `${clock.duration(Math.abs(start - plannedStart))} ${start > plannedStart ? "later" : "sooner"}`;
          return [start !== plannedStart && shift, machine !== plannedMachine && `to ${machine}`]
            .filter(Boolean)
            .join(", ");
        },
      },
    ),
    section(
      `Late ${noun}s`,
      late.sort((a, b) => b.lateBy - a.lateBy),
      {
        [inWords(noun)]: orderLink,
        "Late by": (it) => clock.duration(it.lateBy),
      },
    ),
    section(result.bottlenecks?.length ? "Bottlenecks" : "Busiest machines", bottlenecks, {
      Name: ({ id, cause }) => onBoard(id, () => selectOwner({ [OWNERS[cause]]: id })),
      "Late work waited": ({ delay }) => delay && clock.duration(delay),
      Busy: ({ id, cause }) =>
        OWNERS[cause] === "machine" && loads.has(id) && percent(loads.get(id)),
    }),
    section(
      "Critical path",
      items.filter((it) => it.critical).sort((a, b) => a.start - b.start),
      {
        Task: workLink,
        Starts: (it) => clock.moment(it.start),
      },
    ),
  ];
}

let shown;
onChange(({ offer, violations }, plan) => {
  if (plan !== shown) fill(byId("lists"), plan && listsOf(plan, offer ? [] : violations));
  shown = plan;
});
