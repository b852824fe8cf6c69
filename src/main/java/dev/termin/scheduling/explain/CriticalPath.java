package dev.termin.scheduling.explain;

import dev.termin.core.Incumbent;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.engine.Criterion;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.progress.RemainingWork;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.Penalties;
import dev.termin.scheduling.timing.PrecedenceNetwork;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The tasks that set a minimax objective. Every task starts as soon as any better objective would
 * let it, in the schedule's sequences. One of them is then too late, and the path is what that one
 * waits for. It takes linear time. Where more than sequences ties tasks together, it is their
 * {@link CriticalChain}.
 */
public final class CriticalPath {
  private final Instance instance;
  private final int[] modes;
  private final long[] start;
  private final long[] end;
  private final int[] cause;

  private CriticalPath(Instance instance, Schedule schedule) {
    this.instance = instance;
    modes = instance.modes(schedule);
    start = new long[instance.size];
    end = new long[instance.size + 1];
    cause = new int[instance.size];
  }

  /** For a valid schedule of a shop, first task first. No single chain sets a sum. */
  public static List<Integer> of(Model stated, Schedule valid, double objective) {
    RemainingWork.Restated remaining = RemainingWork.Restated.of(stated, valid);
    Model model = remaining.model();
    Schedule schedule = remaining.schedule();
    if (Criterion.of(model) != Criterion.MINIMAX
        || (model.objective() == Objective.MAX_PENALTY && objective == 0)) {
      return List.of();
    }
    Instance instance = new Instance(model);
    Penalties penalties = new Penalties(instance, model.objective());
    if (!instance.isDisjunctive()) {
      Execution work = new Execution(model, schedule);
      return CriticalChain.of(work, task -> penalties.at(task, work.start(task), work.end(task)));
    }
    return new CriticalPath(instance, schedule)
        .find(instance.orderBy(schedule.starts()), penalties, Incumbent.justBelow(objective));
  }

  private List<Integer> find(int[] order, Penalties penalties, double threshold) {
    int[] lastOn = new int[instance.machines];
    Arrays.fill(lastOn, instance.none);
    int latest = instance.none;
    double worst = threshold;
    for (int task : order) {
      int machine = instance.machine[modes[task]];
      long own = Math.max(instance.release[task], penalties.firstStart(modes[task], threshold));
      time(task, own, machine == Mode.NO_MACHINE ? instance.none : lastOn[machine]);
      if (machine != Mode.NO_MACHINE) {
        lastOn[machine] = task;
      }
      boolean withinLimits =
          start[task] <= instance.lastStart[task] && end[task] <= instance.deadline[task];
      double value = withinLimits ? penalties.at(task, start[task], end[task]) : Double.MAX_VALUE;
      if (value > worst) {
        worst = value;
        latest = task;
      }
    }
    List<Integer> path = new ArrayList<>();
    for (int task = latest; task != instance.none; task = cause[task]) {
      path.add(task);
    }
    Collections.reverse(path);
    return path;
  }

  private void time(int task, long own, int onMachine) {
    int mode = modes[task];
    start[task] = instance.startAfter(mode, own, instance.none, 0);
    cause[task] = instance.none;
    if (onMachine != instance.none) {
      start[task] = instance.startFrom(mode, own);
      waitFor(task, onMachine, instance.startAfter(mode, 0, onMachine, end[onMachine]));
    }
    int before = instance.routeBefore[task];
    if (before != instance.none) {
      waitFor(task, before, instance.startFrom(mode, end[before]));
    }
    for (PrecedenceNetwork.Arc arc : instance.arcsInto[task]) {
      waitFor(task, arc.before(), instance.startFrom(mode, end[arc.before()] + arc.lag()));
    }
    end[task] = instance.end(mode, start[task]);
  }

  private void waitFor(int task, int other, long until) {
    if (until > start[task]) {
      start[task] = until;
      cause[task] = other;
    }
  }
}
