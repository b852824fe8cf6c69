// The usual week, and single days with other hours.
import { element, linkButton } from "../dom.js";
import { calendarsIn, WEEKDAYS } from "../plan/calendars.js";
import { clockOf } from "../plan/clock.js";
import { setDay, setWeek } from "../plan/edits.js";
import { change } from "../plan/planning.js";
import { commit, current, currentPlan } from "../plan/store.js";
import { inWords } from "../words.js";
import { ask, choice, input, presentOf, row, tick } from "./form.js";

const FIRST_WEEK = { shifts: [{ days: WEEKDAYS.slice(0, 5), from: "06:00", to: "14:00" }] };
/** An export has no shifts tomorrow either, so the form begins with the last that were set. */
const LAST_WEEK = "termin.shifts";
const SATURDAY = 6;

/** A time field has no 24:00, and a shift that ends at 00:00 means the same. */
const timeOfDay = (label, value) =>
  input(label, { type: "time", value: value.replace(/^24/, "00") });

const titleOf = (calendar) => calendar.id ?? "The project";

/** Shifts can be set before there is a plan. */
function changeRequest(label, edit) {
  if (currentPlan()) return change(label, (draft) => edit(draft.request));
  const request = structuredClone(current().request);
  edit(request);
  commit(label, { request, text: undefined });
}

export const lacksShifts = (request) =>
  request.tasks ? !request.calendar : request.machines?.some((machine) => !machine?.calendar);

function shiftRow({ days, from, to }) {
  const ticks = WEEKDAYS.map((day) => tick(inWords(day).slice(0, 3), days.includes(day)));
  const [begins, ends] = [timeOfDay("From", from), timeOfDay("To", to)];
  const line = element(
    "fieldset",
    { ariaLabel: "Shift" },
    element("div", { className: "buttons" }, ticks),
    row(
      begins,
      ends,
      linkButton("Remove", () => line.remove()),
    ),
  );
  line.read = () => ({
    days: WEEKDAYS.filter((_, day) => ticks[day].read()),
    from: begins.read(),
    to: ends.read(),
  });
  return line;
}

export function askForShifts() {
  const { request } = current();
  const known = calendarsIn(request);
  const rest = request.tasks ? "The project" : "All machines that have no shifts";
  const which = choice("For", [
    ...known.map((it, index) => [titleOf(it), index]),
    ...(lacksShifts(request) ? [[rest, -1]] : []),
  ]);
  const rows = element("div", { className: "stack" });
  const holidays = input("Holidays, as 2027-01-06, with commas between", {
    required: false,
    pattern: "\\s*(\\d{4}-\\d\\d-\\d\\d[,\\s]*)*",
  });
  which.control.onchange = () => {
    const week = known[which.read()] ?? JSON.parse(localStorage.getItem(LAST_WEEK)) ?? FIRST_WEEK;
    rows.replaceChildren(...week.shifts.map(shiftRow));
    holidays.control.value = (week.holidays ?? []).join(", ");
  };
  which.control.onchange();
  const add = () => rows.append(shiftRow({ ...FIRST_WEEK.shifts[0], from: "14:00", to: "22:00" }));
  ask({
    title: "Shifts",
    text: "Work pauses outside these hours. A shift may run past midnight.",
    fields: [which, rows, linkButton("Add a shift", add), holidays],
    verb: "Set the shifts",
    act() {
      const shifts = [...rows.children]
        .map((line) => line.read())
        .filter(({ days }) => days.length);
      if (!shifts.length) throw new Error("Tick at least one day.");
      const week = { shifts, holidays: holidays.read()?.match(/[\d-]{10}/g) ?? [] };
      localStorage.setItem(LAST_WEEK, JSON.stringify(week));
      changeRequest("Set the shifts", (changed) => setWeek(changed, which.read(), week));
    },
  });
}

export function askForDay() {
  const { request } = current();
  const clock = clockOf(request.timeline);
  const today = clock.date(
    currentPlan() ? presentOf(currentPlan()) : (clock.read(request, "now") ?? 0),
  );
  const saturday = today.plus({ days: (SATURDAY - today.weekday + 7) % 7 });
  const date = input("Day", { type: "date", value: saturday.toISODate() });
  const [from, to] = [timeOfDay("From", "06:00"), timeOfDay("To", "14:00")];
  const who = choice("Who works", [
    ["Everyone", {}],
    ...calendarsIn(request).map((it, calendar) => [`The calendar “${titleOf(it)}”`, { calendar }]),
    ...(request.machines ?? [])
      .filter((it) => it.calendar)
      .map(({ id }) => [`Only ${id}`, { machine: id }]),
  ]);
  ask({
    title: "Extra day",
    text: "These hours replace that day's usual shifts. Replan afterwards to make use of them.",
    fields: [row(date, from, to), who],
    verb: "Add the day",
    act: () =>
      changeRequest("Add a working day", (changed) =>
        setDay(changed, who.read(), date.read(), [{ from: from.read(), to: to.read() }]),
      ),
  });
}
