package dev.termin.scheduling.exact.bound;

import dev.termin.core.WorkingTime;
import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.timing.CommonCalendar;
import dev.termin.scheduling.timing.Instance;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;

/**
 * Finds links that can never all hold: a cycle of least distances between starts and ends whose sum
 * is above 0. It is the Bellman-Ford method with a queue, which looks for a cycle among the parents
 * once in every so many steps as there are events.
 */
final class PositiveCycle {
  private static final long MAX_STEPS = 20_000_000;

  private record Distance(int to, long least) {}

  private final List<List<Distance>> distances = new ArrayList<>();
  private final Instance instance;

  private PositiveCycle(Instance instance) {
    this.instance = instance;
    WorkingTime frame =
        CommonCalendar.of(instance).map(common -> common.time).orElse(WorkingTime.ALWAYS);
    IntStream.range(0, 2 * instance.size).forEach(unused -> distances.add(new ArrayList<>(2)));
    for (int task = 0; task < instance.size; task++) {
      LongSummaryStatistics durations =
          instance.modesOf(task).mapToLong(mode -> instance.duration[mode]).summaryStatistics();
      add(event(task, false), event(task, true), durations.getMin());
      if (instance
          .modesOf(task)
          .allMatch(mode -> instance.workingTime(mode) == frame || instance.duration[mode] == 0)) {
        add(event(task, true), event(task, false), -durations.getMax());
      }
    }
    instance.model.links().forEach(link -> read(link, link.calendar() == frame));
  }

  /** True only with a proof. */
  static boolean existsIn(Instance instance) {
    return !instance.lags.isEmpty() && new PositiveCycle(instance).search();
  }

  /** Elapsed time is no shorter than working time, so a least lag above 0 holds in both. */
  private void read(Link link, boolean inFrame) {
    int first = event(link.before(), link.type().fromEnd);
    int second = event(link.after(), link.type().toEnd);
    Link.Transfer transfer = link.transfer();
    if (transfer != null) {
      add(event(link.before(), false), second, Collections.min(transfer.firstBatch()) + link.lag());
      add(first, event(link.after(), true), Collections.min(transfer.lastBatch()) + link.lag());
    } else if (inFrame || link.lag() >= 0) {
      add(first, second, link.lag());
    }
    if (link.hasMaxLag() && (inFrame || link.maxLag() < 0)) {
      add(second, first, -link.maxLag());
    }
  }

  private boolean search() {
    int events = distances.size();
    long[] time = new long[events];
    int[] parent = new int[events];
    Arrays.fill(parent, -1);
    Deque<Integer> queue = new ArrayDeque<>();
    BitSet queued = new BitSet();
    queued.set(0, events);
    Arrays.stream(instance.precedenceOrder)
        .forEach(task -> queue.addAll(List.of(event(task, false), event(task, true))));
    for (long steps = 0, nextLook = events; !queue.isEmpty() && steps < MAX_STEPS; steps++) {
      int from = queue.poll();
      queued.clear(from);
      for (Distance distance : distances.get(from)) {
        steps++;
        if (time[from] + distance.least > time[distance.to] && time[from] < Instance.OPEN) {
          time[distance.to] = time[from] + distance.least;
          parent[distance.to] = from;
          if (!queued.get(distance.to)) {
            queued.set(distance.to);
            queue.add(distance.to);
          }
        }
      }
      if (steps >= nextLook) {
        if (hasCycle(parent)) {
          return true;
        }
        nextLook = steps + events;
      }
    }
    return hasCycle(parent);
  }

  private static boolean hasCycle(int[] parent) {
    int[] walk = new int[parent.length];
    for (int first = 0; first < parent.length; first++) {
      int event = first;
      for (; event >= 0 && walk[event] == 0; event = parent[event]) {
        walk[event] = first + 1;
      }
      if (event >= 0 && walk[event] == first + 1) {
        return true;
      }
    }
    return false;
  }

  private void add(int from, int to, long least) {
    distances.get(from).add(new Distance(to, least));
  }

  private static int event(int task, boolean end) {
    return 2 * task + (end ? 1 : 0);
  }
}
