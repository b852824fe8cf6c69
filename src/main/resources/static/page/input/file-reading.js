// Has the service read a file, with the planner's corrections and the page's own defaults.
import { complain } from "../panel/complaints.js";
import { browserZone, presentIn } from "../plan/clock.js";
import { withFirstGoal } from "../plan/goals.js";
import { isPlanning } from "../plan/plan.js";
import { amend, begin, current } from "../plan/store.js";
import { post } from "../service/api.js";

const NO_TABLE = /\.(json|txt|xml|sm|mm|rcp|sch|fjs)$/i;

const NO_CHOICES = { columns: {}, options: {} };

let reading = Promise.resolve();

export const whenRead = () => reading;

/** A source is `{file, bytes}`, with the planner's `choices` once there are any. */
export function readFile(route, name, source) {
  begin(`Open ${name}`, { route, name, source, seconds: current().seconds, reading: true });
  reading = read(route, source)
    .catch((failure) => {
      if (current().source === source) complain(failure);
    })
    .finally(() => current().source === source && amend({ reading: false }));
}

/** Reads it again with a correction, which also holds for later files with the same headings. */
export function correct(part, name, value) {
  const { route, name: title, source, shown } = current();
  const choices = { ...shown.choices, [part]: { ...shown.choices[part], [name]: value } };
  // Tomorrow's file is not planned from today.
  const { nowAt, ...lasting } = choices.options;
  if (shown.sheets)
    localStorage.setItem(
      memoryOf(route, shown.sheets),
      JSON.stringify({ ...choices, options: lasting }),
    );
  readFile(route, title, { ...source, choices });
  amend({ shown: { ...shown, choices } });
}

const memoryOf = (route, sheets) =>
  `termin.columns ${JSON.stringify([route, ...sheets.map((it) => it.columns.map(({ heading }) => heading))])}`;

async function read(route, source) {
  const send = async (verb, query) => {
    const body = new FormData();
    body.append("file", new Blob([source.bytes]), source.file);
    return (await post(`${route}/${verb}`, body, query)).json();
  };
  const keep = (changes) => current().source === source && amend(changes);
  const shown = { choices: source.choices ?? NO_CHOICES, assumed: {} };
  if (!NO_TABLE.test(source.file)) Object.assign(shown, await columnsOf(route, source, send));
  keep({ shown });
  if (shown.refusal) throw new Error(refusalInWords(shown.refusal));
  const asked = queryOf(shown.choices);
  let request = await send("convert", asked).catch((failure) => failure);
  const isDated =
    shown.sheets ||
    (/\.xml$/i.test(source.file) && !(request instanceof Error && request.status === 400));
  if (isDated && isPlanning(route) && !source.isExample) {
    const assumed = defaultsFor(request, asked);
    keep({ shown: { ...shown, assumed } });
    request = await send("convert", { ...assumed, ...asked });
    request.warnings = request.warnings?.filter(({ pointer }) => pointer !== "/timeline/start");
  }
  if (request instanceof Error) {
    const text = new TextDecoder().decode(source.bytes);
    // Faulty JSON can be mended in its tab.
    if (/^\s*\{/.test(text)) keep({ text });
    throw request;
  }
  keep({ request: isPlanning(route) ? withFirstGoal(request) : request });
}

async function columnsOf(route, source, send) {
  const ask = ({ columns, options: { encoding, sheet } }) =>
    send("columns", queryOf({ columns, options: { encoding, sheet } }));
  if (source.choices) return ask(source.choices);
  const guessed = await ask(NO_CHOICES);
  const choices = JSON.parse(localStorage.getItem(memoryOf(route, guessed.sheets)));
  return choices ? { ...(await ask(choices)), choices } : guessed;
}

const queryOf = ({ columns, options }) => ({
  ...Object.fromEntries(Object.entries(options).filter(([, value]) => value)),
  column: Object.entries(columns).map(([column, field]) => `${column}:${field}`),
});

/** Plan from now, in this zone, with a due date lasting its day, unless the file says otherwise. */
function defaultsFor(request, asked) {
  const { timeline, now, nowAt, warnings = [] } = request;
  const ownZone = warnings.some(({ pointer }) => pointer === "/timeline/zone")
    ? undefined
    : timeline?.zone;
  const zone = asked["timeline.zone"] ?? ownZone ?? browserZone();
  const present = asked.nowAt ?? presentIn(zone);
  const hasOwnStart = timeline && !warnings.some(({ pointer }) => pointer === "/timeline/start");
  const hasPast = /"(release|plannedStart|actualStart|now)At":/.test(JSON.stringify(request));
  return {
    "timeline.zone": zone,
    "timeline.dateOnlyDue": timeline?.dateOnlyDue ?? "END_OF_DAY",
    nowAt: (now ?? nowAt) === undefined ? present : "",
    // Bare numbers count from the start, and so do the waits of an order without a release.
    "timeline.start": request instanceof Error || hasOwnStart || hasPast ? "" : present,
  };
}

function refusalInWords(refusal) {
  const missing = [...refusal.matchAll(/a column '([^']+)'/g)].map(([, field]) => `the ${field}`);
  const names = new Intl.ListFormat("en-GB").format(missing);
  return missing.length ? `Choose above the rows which column holds ${names}.` : refusal;
}
