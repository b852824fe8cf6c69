// The lists under the chart: late orders, assigned due dates, and what a quote waits for and moves.
import { focusBar } from "./chart-bars.js";
import { byId, element, linkButton } from "./dom.js";
import { unitOf } from "./summary.js";
import { duration, moment, number } from "./words.js";

const MAX_ROWS = 200;

export function showTables({ request, result }) {
  const unit = unitOf(request);
  const tables = [
    waits(result.waits ?? [], request.enquiry, unit),
    moves(result),
    lateOrders(result.schedule ?? [], unit),
    dueDates(result, unit),
  ];
  byId("tables").replaceChildren(...tables.filter(Boolean));
}

function dueDates({ parameters, schedule }, unit) {
  if (!parameters) return null;
  return table("Due dates to promise", schedule, {
    Order: orderLink,
    Due: (row) => moment(row, "due"),
    Starts: (row) => moment(row, "start"),
    Ends: (row) => moment(row, "end"),
    "Early by": (row) => row.earliness > 0 && duration(row.earliness, unit),
    "Late by": (row) => row.tardiness > 0 && duration(row.tardiness, unit),
  });
}

function lateOrders(schedule, unit) {
  const late = schedule
    .filter((row) => row.tardiness > 0)
    .sort((a, b) => b.tardiness - a.tardiness);
  return table("Late orders", late, {
    Order: orderLink,
    Operation: (row) => row.operation,
    Due: (row) => (row.due === undefined ? undefined : moment(row, "due")),
    Ends: (row) => moment(row, "end"),
    "Late by": (row) => duration(row.tardiness, unit),
    Penalty: (row) => (row.penalty === undefined ? undefined : number(row.penalty)),
  });
}

function waits(rows, enquiry, unit) {
  return table("What the new order waits for", rows, {
    Step: ({ operation }) =>
      linkButton(operation, () => focusBar({ order: enquiry.id, operation })),
    Machine: (wait) => wait.machine,
    Waits: (wait) => duration(wait.duration, unit),
    "In the queue": (wait) => duration(wait.queueing, unit),
    "For setup": (wait) => duration(wait.setup, unit),
    "Off shift": (wait) => duration(wait.nonWorking, unit),
    Behind: (wait) => wait.behind && orderLink(wait.behind),
  });
}

function moves({ moved, schedule }) {
  if (!moved?.length) return null;
  const key = (row) => JSON.stringify([row.order, row.operation]);
  const keys = new Set(moved.map(key));
  const rows = schedule.filter((row) => keys.has(key(row)));
  return table("Work that gives way", rows, {
    Order: orderLink,
    Operation: (row) => row.operation,
    Machine: (row) => row.machine,
    "New start": (row) => moment(row, "start"),
  });
}

const orderLink = (row) => linkButton(row.order, () => focusBar(row));

/** `columns` gives each heading its cell of a row. Empty columns and tables are left out. */
function table(title, rows, columns) {
  if (!rows.length) return null;
  const shown = rows.slice(0, MAX_ROWS);
  const filled = Object.entries(columns).filter(([, cell]) => shown.some((row) => cell(row)));
  const head = element("tr", {}, ...filled.map(([name]) => element("th", { scope: "col" }, name)));
  const line = (row) =>
    element("tr", {}, ...filled.map(([, cell]) => element("td", {}, cell(row))));
  const grid = element(
    "table",
    { ariaLabel: title },
    element("thead", {}, head),
    element("tbody", {}, ...shown.map(line)),
  );
  const rest = rows.length - shown.length;
  return element(
    "section",
    { className: "card" },
    element("h2", {}, title),
    element("div", { className: "rows" }, grid),
    rest > 0 && element("p", { className: "quiet" }, `${number(rest)} more are in the downloads.`),
  );
}
