package dev.termin.files.gantt;

import java.util.ArrayList;
import java.util.List;

/** A stretch of the caller's time. */
public record Interval(double start, double end) {
  double length() {
    return end - start;
  }

  /** The intervals, which are in the order of their starts, joined across gaps below the least. */
  public static List<Interval> joined(List<Interval> intervals, double leastGap) {
    List<Interval> joined = new ArrayList<>();
    for (Interval next : intervals) {
      int last = joined.size() - 1;
      if (last >= 0 && next.start - joined.get(last).end < leastGap) {
        Interval before = joined.get(last);
        joined.set(last, new Interval(before.start, Math.max(before.end, next.end)));
      } else {
        joined.add(next);
      }
    }
    return joined;
  }
}
