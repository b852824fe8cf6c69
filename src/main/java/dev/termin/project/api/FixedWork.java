package dev.termin.project.api;

import dev.termin.core.Span;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;

/**
 * Rounds pinned tasks and downtime outward to the step, so that the other tasks start on it, but
 * never so far that they would run into each other. All in the clock's ticks.
 */
final class FixedWork {
  private final ProjectTimes times;
  private final NavigableSet<Long> pinnedStarts = new TreeSet<>();
  private final NavigableSet<Long> pinnedEnds = new TreeSet<>();
  private final NavigableSet<Long> downtimeStarts = new TreeSet<>();

  FixedWork(ProjectTimes times) {
    this.times = times;
  }

  /** Enters a pin. All pins and downtimes are entered before anything is rounded. */
  void addPin(long start) {
    pinnedStarts.add(start);
  }

  void addDowntime(long from) {
    downtimeStarts.add(from);
  }

  /** Until when a pinned task holds its resources. Asked before any downtime is rounded. */
  long heldUntil(long end, long deadline) {
    long held = Math.min(nextStepOrPin(end), Math.max(end, deadline));
    held = Math.min(held, Objects.requireNonNullElse(downtimeStarts.ceiling(end), held));
    pinnedEnds.add(held);
    return held;
  }

  Span around(long from, long to) {
    long step = times.lastStep(from);
    return new Span(
        Math.max(step, Objects.requireNonNullElse(pinnedEnds.floor(from), step)),
        nextStepOrPin(to));
  }

  private long nextStepOrPin(long tick) {
    long step = times.nextStep(tick);
    return Math.min(step, Objects.requireNonNullElse(pinnedStarts.ceiling(tick), step));
  }
}
