package dev.termin.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * When something can work, from tick 0 on. It converts between the clock and the amount of working
 * time that has passed, in constant time. Before 0 the two are the same. Thread-safe.
 *
 * <p>A weekly calendar has no end, so its spans are listed as they are needed.
 */
public final class WorkingTime {
  /** The time of work that the calendar never gets to. Sums of times stay far below it. */
  public static final long NEVER = 1L << 60;

  /** No breaks at all. */
  public static final WorkingTime ALWAYS =
      new WorkingTime(until -> List.of(new Span(0, until)), NEVER, NEVER);

  private final LongFunction<List<Span>> source;
  private final long lastTick;

  /**
   * A calendar may come to be listed for years that no schedule reaches. Those made from it begin
   * here.
   */
  private final long firstLook;

  /** The time before 0, mirrored: its tick t stands for the tick -t. */
  private final Supplier<WorkingTime> past;

  private volatile SpanTable table;

  /**
   * A calendar.
   *
   * @param source lists at least the spans that begin before a tick, in any sequence; they may
   *     overlap
   * @param firstLook how far to list them at first
   * @param lastTick nothing works after it
   */
  public WorkingTime(LongFunction<List<Span>> source, long firstLook, long lastTick) {
    this(source, firstLook, lastTick, WorkingTime::always);
  }

  /** A calendar that also has breaks before 0, given as a mirrored one. Only facts lie there. */
  public WorkingTime(
      LongFunction<List<Span>> source, long firstLook, long lastTick, Supplier<WorkingTime> past) {
    this.past = Lazy.of(past);
    this.source = source;
    this.lastTick = lastTick;
    this.firstLook = firstLook;
    table = list(Math.max(1, firstLook));
  }

  /** This, less the breaks, which may come in any sequence and overlap. */
  public WorkingTime without(List<Span> breaks) {
    if (breaks.isEmpty()) {
      return this;
    }
    List<Span> sorted = SpanTable.merged(breaks, NEVER);

    return new WorkingTime(
        until -> SpanTable.subtract(spans(0, until), sorted),
        firstLook,
        lastTick,
        () -> past.get().without(mirrored(breaks)));
  }

  /** The time in which both this and the other work. */
  public WorkingTime within(WorkingTime other) {
    if (hasNoBreaks() || other.hasNoBreaks()) {
      return hasNoBreaks() ? other : this;
    }
    return new WorkingTime(
        until ->
            spans(0, until).stream()
                .flatMap(span -> other.spans(span.start(), span.end()).stream())
                .toList(),
        Math.min(firstLook, other.firstLook),
        Math.min(lastTick, other.lastTick),
        () -> past.get().within(other.past.get()));
  }

  /** The time in which this or the other works. */
  public WorkingTime orWith(WorkingTime other) {
    if (hasNoBreaks() || other.hasNoBreaks()) {
      return ALWAYS;
    }
    return new WorkingTime(
        until -> Stream.concat(spans(0, until).stream(), other.spans(0, until).stream()).toList(),
        Math.min(firstLook, other.firstLook),
        Math.max(lastTick, other.lastTick),
        () -> past.get().orWith(other.past.get()));
  }

  /** Nothing works after this tick. */
  public long lastTick() {
    return lastTick;
  }

  /** Whether this is {@link #ALWAYS}. */
  public boolean hasNoBreaks() {
    return this == ALWAYS;
  }

  /** The working time between two ticks, as spans that do not touch. */
  public List<Span> spans(long from, long to) {
    SpanTable known = covering(to);
    List<Span> spans = new ArrayList<>();
    for (int i = known.firstEndingAfter(from); i < known.size && known.starts[i] < to; i++) {
      spans.add(new Span(Math.max(from, known.starts[i]), Math.min(to, known.ends[i])));
    }
    return from < to ? spans : List.of();
  }

  /** Like {@link #spans}, with the breaks before 0. Two spans may touch there. */
  public List<Span> spansAcrossZero(long from, long to) {
    List<Span> spans =
        new ArrayList<>(from < 0 ? mirrored(past.get().spans(Math.max(0, -to), -from)) : List.of());
    Collections.reverse(spans);
    spans.addAll(spans(Math.max(0, from), to));
    return spans;
  }

  /** The working time between two ticks, with the breaks before 0. */
  public long workBetween(long from, long to) {
    return signedWork(to) - signedWork(from);
  }

  /** The first tick that lies so much working time, of either sign, from another; likewise. */
  public long after(long from, long work) {
    long done = signedWork(from) + work;
    return done > 0 ? completes(done) : -past.get().resumesAfter(-done);
  }

  /** How much working time lies before the tick. */
  public long workBefore(long tick) {
    if (hasNoBreaks() || tick <= 0) {
      return tick;
    }
    SpanTable known = covering(tick);
    int span = known.firstEndingAfter(tick);
    return known.workBefore[span] + Math.max(0, tick - known.starts[span]);
  }

  /** The working tick before which so much working time lies: when further work can start. */
  public long resumesAfter(long work) {
    if (hasNoBreaks() || work < 0) {
      return work;
    }
    SpanTable known = table;
    while (work >= known.workBefore[known.size] && known.until < lastTick) {
      known = covering(known.until);
    }
    int span = known.holding(work);
    return known.starts[span] + (work - known.workBefore[span]);
  }

  /** The first tick before which so much working time lies: when that work is done. */
  public long completes(long work) {
    return resumesAfter(work - 1) + 1;
  }

  /** The tick itself if it is working time, and otherwise the end of the break. */
  public long nextWorking(long tick) {
    return tick >= NEVER ? tick : resumesAfter(workBefore(tick));
  }

  /** When the last break before a working tick ended. */
  public long startOfSpan(long tick) {
    SpanTable known = covering(tick);
    return known.starts[known.firstEndingAfter(tick)];
  }

  /** When the next break after a working tick begins. Past the look-ahead, any time beyond that. */
  public long endOfSpan(long tick, long lookAhead) {
    SpanTable known = covering(tick + lookAhead);
    return known.ends[known.firstEndingAfter(tick)];
  }

  /** Whether so much work can ever be done without a break. */
  public boolean hasSpanOf(long length) {
    SpanTable known = table;
    while (known.longest < length && known.until < lastTick) {
      known = covering(known.until);
    }
    return known.longest >= length;
  }

  private static WorkingTime always() {
    return ALWAYS;
  }

  private static List<Span> mirrored(List<Span> spans) {
    return spans.stream().map(span -> new Span(-span.end(), -span.start())).toList();
  }

  private long signedWork(long tick) {
    return tick >= 0 ? workBefore(tick) : -past.get().workBefore(-tick);
  }

  private SpanTable covering(long tick) {
    SpanTable known = table;
    return tick < known.until || known.until == lastTick ? known : extendPast(tick);
  }

  private synchronized SpanTable extendPast(long tick) {
    if (tick >= table.until && table.until < lastTick) {
      table = list(2 * Math.min(tick, lastTick));
    }
    return table;
  }

  private SpanTable list(long wanted) {
    long until = Math.min(wanted, lastTick);
    return new SpanTable(source.apply(until), until);
  }
}
