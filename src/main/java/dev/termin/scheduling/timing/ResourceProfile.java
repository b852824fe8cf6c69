package dev.termin.scheduling.timing;

import dev.termin.core.Span;
import dev.termin.scheduling.model.Resource;
import java.util.Comparator;
import java.util.List;

/** How much of a resource is free over time. Not thread-safe. */
final class ResourceProfile extends StepFunction {
  private final Instance instance;
  private final Resource resource;

  /** Shifts have no end, so those that are off are taken away only up to here so far. */
  private long listedUntil;

  ResourceProfile(Instance instance, Resource resource) {
    super(resource.capacity());
    this.instance = instance;
    this.resource = resource;
    listedUntil = resource.variesByShift() ? 0 : Long.MAX_VALUE;
    resource.downtime().forEach(away -> add(away.from(), away.to(), -away.amount()));
  }

  /** Changes what is free while the mode's work proceeds. */
  void add(int mode, long start, long end, long amount) {
    if (end - start == instance.duration[mode]) {
      add(start, end, amount);
    } else if (end < Instance.OPEN) {
      for (Span piece : instance.workingTime(mode).spans(start, end)) {
        add(piece.start(), piece.end(), amount);
      }
    }
  }

  /** The first valid start, from a valid one on, at which the amount is free for the mode. */
  long firstFit(int mode, long amount, long from) {
    long start = from;
    long end = instance.end(mode, start);
    do {
      listShifts(end);
      for (int i = stepAt(start);
          i < steps && time(i) < end && end <= listedUntil && end < Instance.OPEN;
          i++) {
        if (lacks(i, mode, amount, start, end)) {
          start = instance.startFrom(mode, time(i + 1));
          end = instance.end(mode, start);
        }
      }
    } while (end > listedUntil && end < Instance.OPEN);
    return start;
  }

  /** The last such start up to a valid one; below 0 if there is none. */
  long lastFit(int mode, long amount, long by) {
    long start = by;
    long end = instance.end(mode, start);
    listShifts(end);
    for (int i = stepAt(end - 1); start >= 0 && i >= 0 && time(i + 1) > start; i--) {
      if (lacks(i, mode, amount, start, end)) {
        start = instance.startToEndBy(mode, time(i));
        end = instance.end(mode, start);
      }
    }
    return start;
  }

  /** From a time on, when the amount is first lacking for the mode; at most the second time. */
  long freeUntil(int mode, long amount, long from, long until) {
    listShifts(until);
    for (int i = stepAt(from); i < steps && time(i) < until; i++) {
      if (lacks(i, mode, amount, from, until)) {
        return Math.max(from, time(i));
      }
    }
    return until;
  }

  private boolean lacks(int step, int mode, long amount, long start, long end) {
    return value(step) < amount
        && instance.workBetween(mode, Math.max(start, time(step)), Math.min(end, time(step + 1)))
            > 0;
  }

  private void listShifts(long until) {
    if (until > listedUntil && until < Instance.OPEN) {
      List<Resource.Downtime> off = resource.offShift(listedUntil, 2 * until);
      // In the order of time, each adds its steps at the end of the arrays.
      off.stream()
          .sorted(Comparator.comparingLong(Resource.Downtime::from))
          .forEach(it -> add(it.from(), it.to(), -it.amount()));
      listedUntil = 2 * until;
    }
  }
}
