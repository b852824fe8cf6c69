// A table's first rows, with a menu above each column for what it holds.
import { element, quiet } from "../dom.js";
import { inWords } from "../words.js";

/** The fields that most files have. They lead the menu. */
const COMMON = {
  order: "Order",
  task: "Task",
  operation: "Step",
  machine: "Machine",
  duration: "Duration",
  due: "Due date",
  release: "Earliest start",
  deadline: "Deadline (must be kept)",
  quantity: "Quantity",
  durationPerUnit: "Time for each piece",
  setupTime: "Setup time",
  family: "Setup family",
  sequence: "Position in the route",
  predecessors: "Comes after",
  demands: "Crews and tools",
  plannedStart: "Planned start",
  "tardiness.rate": "Weight of lateness",
  status: "Status",
};

/** How the API names a column of a sheet. */
const columnOf = (sheet, heading) => (sheet.name ? `${sheet.name}!${heading}` : heading);

/** `choose` gets a column's name and its field, which is empty to leave it out. */
export function previewOf(sheets, choose) {
  return sheets.map((sheet, position) => {
    const menus = sheet.columns.map((column) =>
      element(
        "th",
        { scope: "col" },
        element("div", {}, column.heading),
        column.heading && menuOf(sheet, column, choose),
      ),
    );
    const line = (cells) =>
      element(
        "tr",
        {},
        cells.map((cell) => element("td", {}, cell)),
      );
    const grid = element(
      "table",
      { ariaLabel: sheet.name || "Rows" },
      element("thead", {}, element("tr", {}, menus)),
      element("tbody", {}, sheet.rows.map(line)),
    );
    const role = sheet.readAs ? `read as ${sheet.readAs.toLowerCase()}` : "not read";
    return element(
      "details",
      { open: sheets.findIndex((it) => it.readAs) === position || sheets.length === 1 },
      element("summary", {}, sheet.name ? `Sheet ${sheet.name}, ${role}` : "The first rows"),
      quiet(
        "Check what each column holds. Your corrections are remembered for files with these headings.",
      ),
      element("div", { className: "rows" }, grid),
    );
  });
}

function menuOf(sheet, { heading, field = "" }, choose) {
  // A date and a number go into the same field, and settings have a form of their own.
  const listed = sheet.fields.filter((it) => it === field || !/At$|^settings\./.test(it));
  const common = Object.keys(COMMON).filter((it) => listed.includes(it));
  const others = [...new Set([...listed, field])].filter((it) => it && !common.includes(it));
  const menu = element(
    "select",
    { ariaLabel: `Column ${heading}`, className: field ? "" : "unused" },
    new Option("Not used", ""),
    common.map((it) => new Option(COMMON[it], it)),
    element(
      "optgroup",
      { label: "More" },
      others.map((it) => new Option(inWords(it), it)),
    ),
  );
  menu.value = field;
  menu.onchange = () => choose(columnOf(sheet, heading), menu.value);
  return menu;
}
