package dev.termin.scheduling.exact.bound;

import dev.termin.scheduling.timing.Instance;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A bound on the setup time. Each family that must visit a machine is changed to at least once,
 * from the cheapest other family that can come before it, unless it can be the first.
 */
final class SetupBound {
  private SetupBound() {}

  static long of(Instance instance) {
    // By machine and family: a task of it that can come there, and one that must.
    List<Map<Integer, Integer>> possible = new ArrayList<>();
    List<Map<Integer, Integer>> certain = new ArrayList<>();
    for (int machine = 0; machine < instance.machines; machine++) {
      possible.add(new HashMap<>());
      certain.add(new HashMap<>());
    }
    for (int mode = 0; mode < instance.taskOf.length; mode++) {
      int machine = instance.machine[mode];
      int task = instance.taskOf[mode];
      if (instance.hasSetups(machine)) {
        possible.get(machine).put(instance.family(task), task);
        if (!instance.hasChoice(task)) {
          certain.get(machine).put(instance.family(task), task);
        }
      }
    }
    return IntStream.range(0, instance.machines)
        .mapToLong(it -> on(instance, it, possible.get(it).values(), certain.get(it).values()))
        .sum();
  }

  private static long on(
      Instance instance, int machine, Collection<Integer> possible, Collection<Integer> certain) {
    long sum = 0;
    long savedByBeingFirst = 0;
    for (int task : certain) {
      long first = instance.setup(machine, instance.none, task);
      long later = possible.size() == 1 ? first : Long.MAX_VALUE;
      for (int other : possible) {
        if (instance.family(other) != instance.family(task)) {
          later = Math.min(later, instance.setup(machine, other, task));
        }
        if (later == 0) {
          break;
        }
      }
      sum += later;
      savedByBeingFirst = Math.max(savedByBeingFirst, later - first);
    }
    return sum - savedByBeingFirst;
  }
}
