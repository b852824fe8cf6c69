package dev.termin.scheduling.explain;

import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.model.Resource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.LongStream;

/** How much of a resource or a material is to spare over time, in a schedule. */
final class Supply {
  private final long[] since;
  private final long[] spare;

  /** By moment: a task that gives some back, or makes some, then. */
  private final Map<Long, Integer> givers;

  private Supply(long initial, NavigableMap<Long, Long> changes, Map<Long, Integer> givers) {
    this.givers = givers;
    since =
        LongStream.concat(
                LongStream.of(Long.MIN_VALUE), changes.keySet().stream().mapToLong(it -> it))
            .toArray();
    spare =
        LongStream.concat(LongStream.of(initial), changes.values().stream().mapToLong(it -> it))
            .toArray();
    for (int step = 1; step < spare.length; step++) {
      spare[step] += spare[step - 1];
    }
  }

  static List<Supply> ofResources(Execution work) {
    List<List<Execution.Usage>> usage = work.usage(work::pieces);
    Map<Integer, List<Integer>> users = work.usersByStart();
    long makespan = work.makespan();
    List<Supply> all = new ArrayList<>();
    for (Resource resource : work.model().resources()) {
      NavigableMap<Long, Long> changes = changesOf(usage.get(all.size()), -1);
      for (Resource.Downtime away : resource.awayUntil(makespan)) {
        changes.merge(away.from(), -away.amount(), Long::sum);
        changes.merge(away.to(), away.amount(), Long::sum);
      }
      Map<Long, Integer> givers = new HashMap<>();
      users.getOrDefault(all.size(), List.of()).forEach(task -> givers.put(work.end(task), task));
      all.add(new Supply(resource.capacity(), changes, givers));
    }
    return all;
  }

  static List<Supply> ofMaterials(Execution work) {
    List<Supply> all =
        work.stocks().stream()
            .map(levels -> new Supply(0, changesOf(levels, 1), new HashMap<>()))
            .toList();
    work.tasks()
        .forEach(
            task ->
                work.mode(task).uses().stream()
                    .filter(use -> use.produced() > 0)
                    .forEach(use -> all.get(use.material()).givers.put(work.end(task), task)));
    return all;
  }

  /** The step in which the last tick before a moment lies. */
  int stepBefore(long moment) {
    int found = Arrays.binarySearch(since, moment);
    return found >= 0 ? found - 1 : -found - 2;
  }

  long since(int step) {
    return since[step];
  }

  long spare(int step) {
    return spare[step];
  }

  /** {@link Execution#NOTHING} if no task gives any then. */
  int giverAt(long moment) {
    return givers.getOrDefault(moment, Execution.NOTHING);
  }

  private static NavigableMap<Long, Long> changesOf(List<Execution.Usage> levels, int sign) {
    NavigableMap<Long, Long> changes = new TreeMap<>();
    long before = 0;
    for (Execution.Usage level : levels) {
      changes.put(level.from(), sign * (level.amount() - before));
      before = level.amount();
    }
    return changes;
  }
}
