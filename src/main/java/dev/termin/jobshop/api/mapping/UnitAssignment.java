package dev.termin.jobshop.api.mapping;

import dev.termin.core.Sorting;
import dev.termin.core.WorkingTime;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Plan;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.model.Setups;
import dev.termin.scheduling.model.Task;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives work that names a machine, but none of its units, the unit that suits it best. */
public final class UnitAssignment {
  private UnitAssignment() {}

  /** The model in which each plan that leaves a choice has its likeliest mode first. */
  static Model ofPlan(Model shop) {
    if (shop.machines().stream().allMatch(machine -> machine.unit() == 0) || !shop.hasPlan()) {
      return shop;
    }
    Schedule assigned =
        of(
            shop,
            shop.plannedSchedule(),
            task -> Objects.requireNonNull(shop.tasks().get(task).plan()).modes());
    return shop.with(
        shop.orders(),
        IntStream.range(0, shop.tasks().size())
            .mapToObj(
                index -> {
                  Task task = shop.tasks().get(index);
                  Plan plan = task.plan();
                  return plan == null || plan.mode() == assigned.mode(index)
                      ? task
                      : task.with(
                          task.limits(),
                          task.target(),
                          new Plan(
                              plan.start(),
                              Stream.concat(Stream.of(assigned.mode(index)), plan.modes().stream())
                                  .distinct()
                                  .toList(),
                              plan.pinned()));
                })
            .toList());
  }

  /**
   * In the order of time, each task takes the unit that is set up for it in time and has been idle
   * the shortest, or else the one that it clashes with least.
   *
   * @param choices for each task of the schedule, the modes that it may take
   */
  public static Schedule of(Model shop, Schedule given, IntFunction<List<Integer>> choices) {
    Execution work = new Execution(shop, given);
    int[] modes = given.modes();
    int[] last = new int[shop.machines().size()];
    Arrays.fill(last, Execution.NOTHING);
    Map<Integer, NavigableSet<Long>> fixedStarts = new HashMap<>();
    work.tasks()
        .filter(task -> work.occupiesMachine(task) && choices.apply(task).size() == 1)
        .forEach(
            task ->
                fixedStarts
                    .computeIfAbsent(work.machine(task), unused -> new TreeSet<>())
                    .add(work.start(task)));
    for (int task : Sorting.ascending(given.starts())) {
      if (work.occupiesMachine(task)) {
        List<Mode> listed = shop.tasks().get(task).modes();
        modes[task] =
            choices.apply(task).stream()
                .filter(mode -> listed.get(mode).id().equals(work.mode(task).id()))
                .min(
                    Comparator.comparingDouble(
                        mode -> {
                          int machine = listed.get(mode).machine();
                          Long next =
                              fixedStarts
                                  .getOrDefault(machine, Collections.emptyNavigableSet())
                                  .ceiling(work.start(task));
                          long spare = spareTime(work, machine, last[machine], task);
                          long clash = Math.max(-spare, next == null ? 0 : work.end(task) - next);
                          return clash > 0 ? (double) clash : -1 / (1.0 + (double) spare);
                        }))
                .orElseThrow();
        last[listed.get(modes[task]).machine()] = task;
      }
    }
    return new Schedule(given.starts(), modes);
  }

  /** The machine's working time between two tasks, less the setup. */
  private static long spareTime(Execution work, int machine, int before, int task) {
    Setups setups = work.model().machines().get(machine).setups();
    int family = work.model().tasks().get(task).family();
    boolean isFirst = before == Execution.NOTHING;
    long setup =
        isFirst
            ? setups.first(family)
            : setups.between(work.model().tasks().get(before).family(), family);
    WorkingTime time = work.workingTime(machine);
    return time.workBefore(work.start(task))
        - time.workBefore(isFirst ? Math.min(0, work.start(task)) : work.end(before))
        - setup;
  }
}
