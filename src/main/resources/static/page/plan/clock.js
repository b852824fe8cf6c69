// A request's times as dates on the factory's wall clock, whatever the browser's zone.
import { DateTime } from "../../webjars/luxon/build/es6/luxon.mjs";
import { duration, number, SECONDS_IN } from "../words.js";

const LOCAL_FORM = "yyyy-MM-dd'T'HH:mm";
const MOMENT = "ccc d LLL HH:mm";
const OFFSET = /(Z|[+-]\d\d(:?\d\d)?)$/;

export const browserZone = () => DateTime.local().zoneName;

/** The next multiple of five minutes, as a date field shows it in a zone. */
export function presentIn(zone) {
  const next = Math.ceil(Date.now() / 300_000) * 300_000;
  return DateTime.fromMillis(next, { zone: zoneNamed(zone) }).toFormat(LOCAL_FORM);
}

export const wallClock = (text) =>
  DateTime.fromISO(text, { setZone: true, locale: "en-US" }).toFormat(MOMENT);

/** Without a timeline, times are bare numbers and `dated` is false. */
export const clockOf = (timeline) => (timeline ? datedClock(timeline) : PLAIN);

const zoneNamed = (name) => name.replace(/^Z$/, "UTC").replace(/^[+-]/, "UTC$&");

const PLAIN = {
  dated: false,
  workdayFactor: 1,
  read: (owner, field) => owner[field] ?? undefined,
  stated: (field, time) => ({ [field]: time }),
  moment: number,
  fullMoment: number,
  due: number,
  duration: number,
  toField: String,
  fromField: Number,
};

function datedClock({ start, zone, unit, workdayHours, dateOnlyDue }) {
  const ownOffset = start.length > 10 ? start.match(OFFSET)?.[0] : undefined;
  const options = { zone: zoneNamed(zone ?? ownOffset ?? "UTC"), locale: "en-US" };
  const parse = (text) => DateTime.fromISO(text.trim().replace(" ", "T"), options);
  const origin = parse(start).toMillis();
  const millis = 1000 * SECONDS_IN[unit];
  const date = (time) => DateTime.fromMillis(Math.round(origin + time * millis), options);
  const time = (moment) => (moment.toMillis() - origin) / millis;

  function read(owner, field) {
    const text = owner[`${field}At`];
    if (typeof owner[field] === "number" || !text) return owner[field] ?? undefined;
    const lastsTheDay =
      text.length === 10 && dateOnlyDue === "END_OF_DAY" && ["due", "deadline"].includes(field);
    return time(parse(text).plus({ days: lastsTheDay ? 1 : 0 }));
  }

  return {
    dated: true,
    unit,
    hour: 3600 / SECONDS_IN[unit],
    /** How much working time a duration of 1 is. */
    workdayFactor: unit === "DAYS" && workdayHours ? workdayHours / 24 : 1,
    date,
    time,
    dateIn: (moment, other) => (other ? date(moment).setZone(zoneNamed(other)) : date(moment)),
    present: () => time(parse(presentIn(options.zone))),
    /** A field of a request, which may be a number or its `At` twin. */
    read,
    stated: (field, at) => ({ [`${field}At`]: date(at).toISO({ suppressMilliseconds: true }) }),
    moment: (at) => date(at).toFormat(MOMENT),
    /** Midnight is the end of the day before, and not a moment on Wednesday. */
    due: (at) =>
      date(at).equals(date(at).startOf("day"))
        ? date(at).minus({ days: 1 }).toFormat("'end of' ccc d LLL")
        : date(at).toFormat(MOMENT),
    fullMoment: (at) => date(at).toFormat("ccc d LLL yyyy, HH:mm"),
    duration: (amount) => duration(amount, unit),
    toField: (at) => date(at).toFormat(LOCAL_FORM),
    fromField: (text) => time(parse(text)),
  };
}
