// The service writes for programs too. This turns its hints about requests into the page's words.
import { wallClock } from "../plan/clock.js";
import { GOALS } from "../plan/goals.js";

/** The fields of the form "How the file is read", by the parameter that each one sets. */
export const READING_FIELDS = {
  nowAt: "Plan from",
  "timeline.start": "First day",
  "timeline.zone": "Time zone",
  "timeline.unit": "Unit of the durations",
  "timeline.workdayHours": "Working hours in a day",
  "timeline.dateOnlyDue": "A due date alone means",
  dateOrder: "Order of dates",
  decimal: "Decimal mark",
  encoding: "Character set",
  sheet: "Sheet",
  capacity: "Crew sizes",
};

const NAMES = [...Object.keys(READING_FIELDS), "column"].join("|").replaceAll(".", "\\.");
const MENTION = new RegExp(`parameter '?(${NAMES})\\b|\\b(${NAMES})=|\\b(timeline\\.[a-zA-Z]+)`);

const PHRASES = [
  [
    /does not fit (dateOrder|decimal)=\w+/g,
    (_, name) => `does not fit the chosen ${READING_FIELDS[name].toLowerCase()}`,
  ],
  [/Give a workbook a sheet Shifts[^.]*\./g, () => "Set them under “Shifts”."],
  [/\bdurationPerUnit\b/g, () => "time for each piece"],
  [/'(release|due|deadline)At'/g, (_, field) => `${field} date`],
  [/Send its actualEnd, or what is remaining/g, () => "Report its progress"],
  [/ The timeline's 'dateOnlyDue' can change that\./g, () => ""],
  [/\b(?:MAX|TOTAL)_(?:PENALTY|COST)\b/g, (goal) => `“${GOALS[goal]}”`],
  [/\b\d{4}-\d\d-\d\dT\d\d:\d\d(?::[\d.]*\d)?(?:Z|[+-]\d\d:\d\d)?/g, wallClock],
];

/** The parameter that a text tells the reader to set, if any. */
const parameterIn = (text) => text.match(MENTION)?.slice(1).find(Boolean);

export function inPlainWords(detail) {
  const phrased = PHRASES.reduce((text, [pattern, words]) => text.replace(pattern, words), detail);
  return phrased
    .split(/(?<=\.) (?=[A-Za-z])/)
    .map((sentence) => hintFor(parameterIn(sentence)) ?? sentence)
    .join(" ");
}

function hintFor(parameter) {
  if (parameter === "column") return "Under “Data”, you can choose what each column holds.";
  return READING_FIELDS[parameter] && `See “${READING_FIELDS[parameter]}” under “Data”.`;
}
