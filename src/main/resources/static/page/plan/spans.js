// Sets of time, as sorted lists of [from, to] that do not touch.

export const ALWAYS = [[-Infinity, Infinity]];

/** The first index from which on a test holds. */
export function firstWhere(list, test) {
  let low = 0;
  for (let high = list.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (test(list[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}

export function merged(spans) {
  const joined = [];
  for (const [from, to] of spans.filter(([a, b]) => a < b).sort(([a], [b]) => a - b)) {
    const last = joined.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else joined.push([from, to]);
  }
  return joined;
}

export function outside(spans) {
  const edges = [-Infinity, ...spans.flat(), Infinity];
  return merged(spans.concat([0]).map((_, i) => [edges[2 * i], edges[2 * i + 1]]));
}

export const common = (sets) => outside(merged(sets.flatMap(outside)));

export function between(spans, from, to) {
  const first = firstWhere(spans, ([, end]) => end > from);
  const behind = firstWhere(spans, ([start]) => start >= to);
  return spans.slice(first, behind).map(([a, b]) => [Math.max(a, from), Math.min(b, to)]);
}

export const lengthOf = (spans) => spans.reduce((sum, [from, to]) => sum + to - from, 0);

export const nextIn = (spans, time) => between(spans, time, Infinity)[0]?.[0] ?? time;

/** The moment after so much time inside the spans, or with a negative amount before it. */
export function after(spans, time, amount) {
  const ahead = amount >= 0;
  let left = Math.abs(amount);
  const passed = ahead ? between(spans, time, Infinity) : between(spans, -Infinity, time).reverse();
  for (const [from, to] of passed) {
    if (left <= to - from + 1e-9) return ahead ? from + left : to - left;
    left -= to - from;
  }
  return time + amount;
}
