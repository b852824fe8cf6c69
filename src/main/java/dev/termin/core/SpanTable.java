package dev.termin.core;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The spans of a {@link WorkingTime} up to some tick, indexed by the clock and by the work before
 * them. One more span, which begins at {@link WorkingTime#NEVER}, stops every scan.
 */
final class SpanTable {
  final long until;
  final int size;
  final long longest;
  final long[] starts;
  final long[] ends;
  final long[] workBefore;

  private final Index byClock;
  private final Index byWork;

  /** Finds the first of some rising limits that lies above a value, from a bucket near it. */
  private static final class Index {
    private final long[] limits;
    private final int shift;
    private final int[] firstInBucket;

    Index(long[] limits, long largest) {
      this.limits = limits;
      shift = Long.SIZE - Long.numberOfLeadingZeros(largest / (4L * limits.length));
      firstInBucket = new int[(int) (largest >> shift) + 2];
      for (int bucket = 0, first = 0; bucket < firstInBucket.length; bucket++) {
        while (limits[first] <= (long) bucket << shift) {
          first++;
        }
        firstInBucket[bucket] = first;
      }
    }

    int firstAbove(long value) {
      int first =
          firstInBucket[(int) Math.min(Math.max(0, value) >> shift, firstInBucket.length - 1L)];
      while (limits[first] <= value) {
        first++;
      }
      return first;
    }
  }

  SpanTable(List<Span> given, long until) {
    List<Span> spans = merged(given, until);
    this.until = until;
    size = spans.size();
    longest = spans.stream().mapToLong(span -> span.end() - span.start()).max().orElse(0);
    starts = new long[size + 1];
    ends = new long[size + 1];
    workBefore = new long[size + 1];
    long[] workAfter = new long[size + 1];
    for (int i = 0; i < size; i++) {
      starts[i] = spans.get(i).start();
      ends[i] = spans.get(i).end();
      workAfter[i] = workBefore[i] + ends[i] - starts[i];
      workBefore[i + 1] = workAfter[i];
    }
    starts[size] = WorkingTime.NEVER;
    ends[size] = Long.MAX_VALUE;
    workAfter[size] = Long.MAX_VALUE;
    // A last span that never ends would put all the others into one bucket.
    int last = Math.max(0, size - 1);
    byClock = new Index(ends, size == 0 ? 0 : starts[last]);
    byWork = new Index(workAfter, workBefore[last]);
  }

  int firstEndingAfter(long tick) {
    return byClock.firstAbove(tick);
  }

  /** The span in which the working tick with this number lies. */
  int holding(long work) {
    return byWork.firstAbove(work);
  }

  /** The spans cut to the ticks from 0 to {@code until}, sorted, and joined where they touch. */
  static List<Span> merged(List<Span> spans, long until) {
    List<Span> merged = new ArrayList<>();
    for (Span span : spans.stream().sorted(Comparator.comparingLong(Span::start)).toList()) {
      long start = Math.max(0, span.start());
      long end = Math.min(until, span.end());
      Span last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
      if (last != null && start <= last.end()) {
        merged.set(merged.size() - 1, new Span(last.start(), Math.max(last.end(), end)));
      } else if (start < end) {
        merged.add(new Span(start, end));
      }
    }
    return merged;
  }

  /** What the breaks leave of the spans. Both are merged. */
  static List<Span> subtract(List<Span> spans, List<Span> breaks) {
    List<Span> left = new ArrayList<>();
    int next = 0;
    for (Span span : spans) {
      long start = span.start();
      for (; next < breaks.size() && breaks.get(next).end() <= span.end(); next++) {
        left.add(new Span(start, breaks.get(next).start()));
        start = Math.max(start, breaks.get(next).end());
      }
      left.add(
          new Span(
              start,
              next < breaks.size() ? Math.min(span.end(), breaks.get(next).start()) : span.end()));
    }
    return left.stream().filter(span -> span.start() < span.end()).toList();
  }
}
