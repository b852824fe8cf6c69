package dev.termin.scheduling.search.construction;

import dev.termin.core.Budget;
import dev.termin.core.IntList;
import dev.termin.scheduling.check.Checker;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.check.Violation;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.Timetable;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Undoes what a search from scratch has moved without need. It begins with today's plan, and takes
 * from a valid schedule the tasks that cannot stay or gain by moving, and those that then clash
 * with them. At worst the result is that schedule, so it is always valid.
 */
final class ScheduleMerger {
  private final Instance instance;
  private final Schedule found;
  private final int[] foundModes;

  /** The planned work, whether it stays or not. */
  private final Timetable planned;

  private final long[] starts;
  private final int[] modes;
  private final BitSet taken = new BitSet();
  private final IntList unsettled = new IntList();

  private ScheduleMerger(Instance instance, Schedule found) {
    this.instance = instance;
    this.found = found;
    foundModes = instance.modes(found);
    Schedule plan = instance.model.plannedSchedule();
    planned = Timetable.of(instance, plan);
    starts = plan.starts();
    modes = plan.modes();
  }

  static Schedule merge(Stage stage, Schedule found, Budget budget) {
    Instance instance = stage.instance;
    ScheduleMerger merger = new ScheduleMerger(instance, found);
    for (int task = 0; task < instance.size; task++) {
      if (!stage.windows.allowPlanOf(task)
          || stage.costs.at(task, found.start(task), merger.foundEnd(task))
              < stage.costs.at(task, merger.planned.start[task], merger.planned.end[task])) {
        merger.take(task);
      }
    }
    return merger.settle(budget);
  }

  private Schedule settle(Budget budget) {
    while (!budget.isOutOfTime()) {
      while (!unsettled.isEmpty()) {
        takeWhatClashesWith(unsettled.removeLast());
      }
      // Setups depend on what ends up side by side, and the other rules are rare: ask the checker.
      Execution merged = new Execution(instance.model, new Schedule(starts, modes));
      List<Violation> broken = Checker.violations(merged);
      if (broken.isEmpty()) {
        return merged.schedule();
      }
      broken.forEach(violation -> mend(violation, merged));
      if (unsettled.isEmpty()) {
        break;
      }
    }
    return found;
  }

  private void takeWhatClashesWith(int task) {
    int machine = instance.machine[foundModes[task]];
    for (int other = planned.before(machine, foundEnd(task) - 1);
        other != instance.none && planned.end[other] > found.start(task);
        other = planned.previous[other]) {
      take(other);
    }
    int before = instance.routeBefore[task];
    int after = instance.routeAfter[task];
    if (before != instance.none && planned.end[before] > found.start(task)) {
      take(before);
    }
    if (after != instance.none && planned.start[after] < foundEnd(task)) {
      take(after);
    }
  }

  private void mend(Violation violation, Execution merged) {
    Violation.Lack lack = violation.lack();
    if (lack != null) {
      merged
          .tasks()
          .filter(
              task ->
                  violation.kind() == Violation.Kind.MATERIAL
                      ? IntStream.of(instance.materialsOf(task)).anyMatch(it -> it == lack.index())
                      : merged.proceedsAt(task, lack.from())
                          && merged.mode(task).demandFor(lack.index()) > 0)
          .forEach(this::take);
      return;
    }
    int waiting = unsettled.size();
    violation.tasks().forEach(this::take);
    if (unsettled.size() == waiting) {
      // They are as found, where other work between them shortens the setup.
      int second = violation.subject();
      long from = violation.tasks().size() > 1 ? found.start(violation.tasks().get(0)) : -1;
      IntStream.range(0, instance.size)
          .filter(task -> found.start(task) > from && found.start(task) < found.start(second))
          .filter(
              task -> instance.machine[foundModes[task]] == instance.machine[foundModes[second]])
          .forEach(this::take);
    }
  }

  private void take(int task) {
    if (!taken.get(task)
        && (starts[task] != found.start(task) || modes[task] != found.mode(task))) {
      taken.set(task);
      starts[task] = found.start(task);
      modes[task] = found.mode(task);
      unsettled.add(task);
    }
  }

  private long foundEnd(int task) {
    return instance.end(foundModes[task], found.start(task));
  }
}
