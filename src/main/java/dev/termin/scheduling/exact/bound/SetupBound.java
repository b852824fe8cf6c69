package dev.termin.scheduling.exact.bound;

import dev.termin.scheduling.model.Setups;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.OtherCosts;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Bounds on the setups. Each family that must visit a machine is changed to at least once, from the
 * cheapest other family that can come before it, unless it can be the first.
 */
final class SetupBound {
  private final Instance instance;

  /** By machine and family: the shortest setup into it from another that can come there. */
  private final List<Map<Integer, Long>> shortestInto = new ArrayList<>();

  /** By machine: the families that must come there. */
  private final List<Set<Integer>> certain = new ArrayList<>();

  SetupBound(Instance instance) {
    this.instance = instance;
    List<Set<Integer>> possible = new ArrayList<>();
    for (int machine = 0; machine < instance.machines; machine++) {
      possible.add(new HashSet<>());
      certain.add(new HashSet<>());
    }
    for (int mode = 0; mode < instance.taskOf.length; mode++) {
      int machine = instance.machine[mode];
      int task = instance.taskOf[mode];
      if (instance.hasSetups(machine)) {
        possible.get(machine).add(instance.family(task));
        if (!instance.hasChoice(task)) {
          certain.get(machine).add(instance.family(task));
        }
      }
    }
    for (int machine = 0; machine < instance.machines; machine++) {
      shortestInto.add(setupsOf(machine).shortestInto(possible.get(machine)));
    }
  }

  /** No schedule has less setup time. */
  long time() {
    return IntStream.range(0, instance.machines).mapToLong(this::on).sum();
  }

  /** No schedule's setups cost less. */
  double cost(OtherCosts costs) {
    return IntStream.range(0, instance.machines)
        .mapToDouble(machine -> costs.ofSetup(machine, on(machine)))
        .sum();
  }

  /** The least that a change to the task's family takes on the machine. */
  long changeTo(int task, int machine) {
    return shortestInto.get(machine).getOrDefault(instance.family(task), 0L);
  }

  private long on(int machine) {
    long sum = 0;
    long savedByBeingFirst = 0;
    for (int family : certain.get(machine)) {
      long first = setupsOf(machine).first(family);
      long later = shortestInto.get(machine).getOrDefault(family, first);
      sum += later;
      savedByBeingFirst = Math.max(savedByBeingFirst, later - first);
    }
    return sum - savedByBeingFirst;
  }

  private Setups setupsOf(int machine) {
    return instance.model.machines().get(machine).setups();
  }
}
