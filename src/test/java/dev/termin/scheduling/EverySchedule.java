package dev.termin.scheduling;

import dev.termin.core.Score;
import dev.termin.scheduling.check.Checker;
import dev.termin.scheduling.check.Evaluation;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.check.Violation;
import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.model.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The best ranked score of a tiny model whose orders all have deadlines: every mode and every start
 * of every task, judged by the checker alone.
 */
public final class EverySchedule {
  private record Option(
      int mode, int machine, long start, long end, double worst, double penalty) {}

  private final Model model;
  private final List<List<Option>> options = new ArrayList<>();
  private final Option[] chosen;
  private Score best = Score.UNKNOWN;

  private final Execution nothing;

  private EverySchedule(Model model) {
    this.model = model;
    long[] none = new long[model.tasks().size()];
    Arrays.fill(none, Schedule.UNSCHEDULED);
    nothing = new Execution(model, new Schedule(none));
    chosen = new Option[model.tasks().size()];
    for (int task = 0; task < chosen.length; task++) {
      options.add(optionsOf(task));
    }
  }

  /**
   * The objective, the total penalty, the moves, the other costs and the setup time; all infinite
   * if infeasible.
   */
  public static Score best(Model model) {
    EverySchedule search = new EverySchedule(model);
    search.extend(0, Double.NEGATIVE_INFINITY, 0);
    return search.best;
  }

  /** Those five of a schedule, which must be valid. */
  public static Score scoreOf(Model model, Schedule schedule) {
    return scoreOf(Checker.verified(model, schedule, "The search"));
  }

  private static Score scoreOf(Execution work) {
    Evaluation score = new Evaluation(work);
    return Score.of(
        score.objective(),
        score.totalPenalty(),
        (double) score.moved().count(),
        score.otherCosts(),
        score.setupTime());
  }

  private void extend(int task, double worst, double total) {
    double objective = isSum() ? total : worst;
    if (objective > best.get(0) + 1e-9
        || (objective > best.get(0) - 1e-9 && total > best.get(1) + 1e-9)) {
      return;
    }
    if (task == chosen.length) {
      judge();
      return;
    }
    for (Option option : options.get(task)) {
      chosen[task] = option;
      if (IntStream.range(0, task).noneMatch(other -> clash(other, task))
          && (task == 0 || task == chosen.length - 1 || canBeCompleted(upTo(task + 1)))) {
        extend(task + 1, Math.max(worst, option.worst), total + option.penalty);
      }
    }
  }

  private boolean isSum() {
    return model.objective() == Objective.TOTAL_PENALTY
        || model.objective() == Objective.TOTAL_COST;
  }

  private boolean clash(int first, int second) {
    if (model.progress().hasBegun(first) || model.progress().hasBegun(second)) {
      return false;
    }
    Option one = chosen[first];
    Option other = chosen[second];
    for (Link link : model.links()) {
      if (link.before() == first
          && link.after() == second
          && link.isOrdering()
          && other.start < one.end) {
        return true;
      }
    }
    return one.machine != Mode.NO_MACHINE
        && one.machine == other.machine
        && Math.max(one.start, other.start) < Math.min(one.end, other.end);
  }

  /** The first so many choices. */
  private Execution upTo(int count) {
    return nothing.with(
        new Schedule(
            IntStream.range(0, chosen.length)
                .mapToLong(task -> task < count ? chosen[task].start : Schedule.UNSCHEDULED)
                .toArray(),
            IntStream.range(0, chosen.length)
                .map(task -> task < count ? chosen[task].mode : 0)
                .toArray()));
  }

  /** Further tasks can only mend a setup or a stock. */
  private static boolean canBeCompleted(Execution work) {
    return Checker.violations(work).stream()
        .allMatch(it -> it.kind() == Violation.Kind.SETUP || it.kind() == Violation.Kind.MATERIAL);
  }

  private void judge() {
    Execution work = upTo(chosen.length);
    if (Checker.violations(work).isEmpty()
        && new Evaluation(work).moved().count() <= model.goal().maxMoves()
        && scoreOf(work).beats(best)) {
      best = scoreOf(work);
    }
  }

  /** What the task could do alone, cheapest first. */
  private List<Option> optionsOf(int task) {
    List<Option> found = new ArrayList<>();
    Task given = model.tasks().get(task);
    boolean scored = given.target() != null || model.objective() != Objective.MAX_LATENESS;
    long[] starts = new long[chosen.length];
    int[] modes = new int[chosen.length];
    Arrays.fill(starts, Schedule.UNSCHEDULED);
    for (modes[task] = 0; modes[task] < given.modes().size(); modes[task]++) {
      for (starts[task] =
              Math.min(
                  0, model.plannedSchedule().has(task) ? model.plannedSchedule().start(task) : 0);
          starts[task] <= model.deadlineOf(task);
          starts[task]++) {
        Execution work = nothing.with(new Schedule(starts, modes));
        if (canBeCompleted(work)) {
          Evaluation score = new Evaluation(work);
          double worst = scored ? score.objective() : Double.NEGATIVE_INFINITY;
          found.add(
              new Option(
                  modes[task],
                  work.machine(task),
                  starts[task],
                  work.end(task),
                  worst,
                  score.penalty(task)));
        }
      }
    }
    found.sort(Comparator.comparingDouble(Option::worst));
    return found;
  }
}
