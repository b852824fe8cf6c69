// Numbers, lengths of time and names as a planner reads them.

const NUMBER = new Intl.NumberFormat("en", { maximumFractionDigits: 3 });
const TINY = new Intl.NumberFormat("en", { maximumSignificantDigits: 2 });

export const SECONDS_IN = { SECONDS: 1, MINUTES: 60, HOURS: 3600, DAYS: 86400 };

export const number = (value) => (Math.abs(value) < 0.01 ? TINY : NUMBER).format(value);

export const percent = (share) => `${number(Number((100 * share).toPrecision(2)))}%`;

export const count = (amount, noun) => `${number(amount)} ${noun}${amount === 1 ? "" : "s"}`;

/** `timeline.start`, `dateOrder`, `MAX_PENALTY` and `just-in-time` as the start of a sentence. */
export function inWords(name) {
  const words = name.replace(/([a-z])([A-Z])/g, "$1 $2").replace(/[-_.]/g, " ");
  return words.charAt(0).toUpperCase() + words.slice(1).toLowerCase();
}

/** A length of time by its two largest parts, such as `1 d 2 h`, or a bare number without a unit. */
export function duration(amount, unit) {
  if (!unit) return number(amount);
  const exact = Math.abs(amount) * SECONDS_IN[unit];
  const seconds = Math.round(exact);
  const parts = [
    [Math.floor(seconds / 86400), "d"],
    [Math.floor(seconds / 3600) % 24, "h"],
    [Math.floor(seconds / 60) % 60, "min"],
    [seconds ? seconds % 60 : exact, "s"],
  ].filter(([part]) => part > 0);
  const text = parts.slice(0, 2).map(([part, symbol]) => `${number(part)}\u00a0${symbol}`);
  return (amount < 0 ? "-" : "") + (text.join(" ") || "0");
}
