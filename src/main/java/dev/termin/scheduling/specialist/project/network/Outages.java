package dev.termin.scheduling.specialist.project.network;

import dev.termin.scheduling.model.Resource;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A project's downtime as its solvers read it: for each resource that some task needs, spans that
 * do not overlap and take at most the capacity. Nobody changes the arrays.
 */
public final class Outages {
  /** All spans, by their beginning. */
  public final Outage[] all;

  /** For each resource, its spans in the order of time. */
  public final Outage[][] byResource;

  /** The moments at which a span begins or ends, in order. They divide time into periods. */
  private final long[] changes;

  /** The resources that have spans. */
  private final int[] affected;

  Outages(List<Outage> downtime, long[] capacity, int[][] needs) {
    BitSet needed = new BitSet();
    if (!downtime.isEmpty()) {
      Arrays.stream(needs).flatMapToInt(Arrays::stream).forEach(needed::set);
    }
    byResource = new Outage[capacity.length][];
    Arrays.fill(byResource, new Outage[0]);
    downtime.stream()
        .filter(span -> needed.get(span.resource()))
        .collect(Collectors.groupingBy(Outage::resource))
        .forEach(
            (resource, spans) ->
                byResource[resource] = addedUp(resource, spans, capacity[resource]));
    affected =
        IntStream.range(0, capacity.length)
            .filter(resource -> byResource[resource].length > 0)
            .toArray();
    all =
        Arrays.stream(byResource)
            .flatMap(Arrays::stream)
            .sorted(Comparator.comparingLong(Outage::from))
            .toArray(Outage[]::new);
    changes =
        Arrays.stream(all)
            .flatMapToLong(span -> LongStream.of(span.from(), span.to()))
            .sorted()
            .distinct()
            .toArray();
  }

  /** From this moment on, everything is there for good. */
  public long end() {
    return changes.length == 0 ? 0 : changes[changes.length - 1];
  }

  /** The number of the period that never ends. */
  public int lastPeriod() {
    return changes.length;
  }

  /** The number of the moment's period, within which no capacity changes. */
  public int periodAt(long moment) {
    int found = Arrays.binarySearch(changes, moment);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** When the moment's period ends; the largest long if it never does. */
  public long nextChange(long moment) {
    int period = periodAt(moment);
    return period == changes.length ? Long.MAX_VALUE : changes[period];
  }

  /** Lowers each resource's free amount by what is away at the moment. */
  public void takeFrom(long[] free, long moment) {
    for (int resource : affected) {
      Outage[] spans = byResource[resource];
      int first = 0;
      int last = spans.length - 1;
      while (first < last) {
        int middle = (first + last) >>> 1;
        if (spans[middle].to() <= moment) {
          first = middle + 1;
        } else {
          last = middle;
        }
      }
      if (spans[first].from() <= moment && moment < spans[first].to()) {
        free[resource] -= spans[first].amount();
      }
    }
  }

  /** The parts of the spans that lie between two moments, with time counted from the first. */
  public static List<Outage> between(Outage[] spans, long from, long to) {
    return Arrays.stream(spans)
        .takeWhile(span -> span.from() < to)
        .filter(span -> span.to() > from)
        .map(
            span ->
                new Outage(
                    span.resource(),
                    Math.max(from, span.from()) - from,
                    Math.min(to, span.to()) - from,
                    span.amount()))
        .toList();
  }

  private static Outage[] addedUp(int resource, List<Outage> spans, long capacity) {
    List<Resource.Downtime> downtime =
        spans.stream().map(it -> new Resource.Downtime(it.from(), it.to(), it.amount())).toList();
    return new Resource("", capacity, downtime)
        .awayUntil(0).stream()
            .map(it -> new Outage(resource, it.from(), it.to(), it.amount()))
            .toArray(Outage[]::new);
  }
}
