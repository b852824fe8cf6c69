package dev.termin.scheduling.timing;

import static dev.termin.scheduling.timing.Instance.OPEN;

import dev.termin.core.Bisection;
import dev.termin.core.Cost;
import dev.termin.core.TimeGrid;
import dev.termin.scheduling.model.DueOn;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.model.Target;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a task costs under a minimax objective, given its start and end. With breaks and modes the
 * one does not follow from the other by a fixed length.
 */
public final class Penalties {
  public final Instance instance;
  public final Objective objective;
  private final TimeGrid grid;
  private final @Nullable Target[] targets;

  /** For the total penalty, give {@link Objective#MAX_PENALTY} and add them up. */
  public Penalties(Instance instance, Objective objective) {
    this.instance = instance;
    this.objective = objective;
    grid = instance.model.grid();
    targets = new Target[instance.size];
    Target atOnce = new Target(0, 0, DueOn.END, Cost.NONE, Cost.NONE, 0);
    Arrays.setAll(
        targets,
        task ->
            objective == Objective.MAKESPAN ? atOnce : instance.model.tasks().get(task).target());
  }

  public double at(int task, long start, long end) {
    Target target = targets[task];
    if (target == null) {
      return objective == Objective.MAX_PENALTY ? 0 : Double.NEGATIVE_INFINITY;
    }
    return at(target, target.dueOn() == DueOn.START ? start : end);
  }

  /** The largest penalty of a schedule. */
  public double worst(long[] starts, long[] ends) {
    double worst = Double.NEGATIVE_INFINITY;
    for (int task = 0; task < instance.size; task++) {
      worst = Math.max(worst, at(task, starts[task], ends[task]));
    }
    return worst;
  }

  /** No schedule's largest penalty is less, whatever the machines are doing. */
  public double leastWorst() {
    return IntStream.range(0, instance.size)
        .mapToDouble(task -> leastFrom(task, 0, 0))
        .max()
        .orElseThrow();
  }

  /** The least that the task costs if it can start and end no sooner than this. */
  public double leastFrom(int task, long start, long end) {
    Target target = targets[task];
    long onTime = target != null && objective == Objective.MAX_PENALTY ? target.due() : 0;
    return at(task, Math.max(start, onTime), Math.max(end, onTime));
  }

  /** Whether a later start can ever lower a penalty. */
  public boolean anyCanBeEarly() {
    return objective == Objective.MAX_PENALTY
        && Arrays.stream(targets)
            .anyMatch(target -> target != null && !target.earliness().isFree());
  }

  public boolean isDueOnStart(int task) {
    Target target = targets[task];
    return target != null && target.dueOn() == DueOn.START;
  }

  public double baseCost(int task) {
    Target target = targets[task];
    return target == null ? 0 : target.baseCost();
  }

  /** No start of the mode before this is within the threshold. */
  public long firstStart(int mode, double threshold) {
    int task = instance.taskOf[mode];
    long moment = firstMoment(task, threshold);
    return isDueOnStart(task) ? moment : instance.startToEndFrom(mode, moment);
  }

  /** The first moment of its target that is not too early for the threshold. */
  private long firstMoment(int task, double threshold) {
    Target target = targets[task];
    if (target == null || objective != Objective.MAX_PENALTY || target.dueFrom() <= 0) {
      return 0;
    }
    double early = target.earliness().largestAmountWithin(threshold - target.baseCost());
    long guess =
        target.dueFrom() - (long) Math.min(early * grid.ticksPerUnit(), (double) target.dueFrom());
    return Bisection.firstNear(
        guess, 0, target.dueFrom(), moment -> at(target, moment) <= threshold);
  }

  /** The last moment of its target that is not too late for the threshold. */
  public long lastMoment(int task, double threshold) {
    Target target = targets[task];
    if (target == null) {
      return OPEN;
    }
    boolean signed = objective != Objective.MAX_PENALTY;
    double late =
        signed ? threshold : target.tardiness().largestAmountWithin(threshold - target.baseCost());
    long farthest = 2 * TimeGrid.MAX_TICKS;
    if (late * grid.ticksPerUnit() >= farthest) {
      return OPEN;
    }
    long from = signed ? -farthest : target.due();
    long guess =
        target.due()
            + (long) Math.max(Math.floor(late * grid.ticksPerUnit()), (double) -farthest)
            + 1;
    return Bisection.firstNear(guess, from, OPEN, moment -> at(target, moment) > threshold) - 1;
  }

  /** The least threshold above the given one at which some window is wider. */
  public double nextThresholdAbove(double threshold) {
    double next = Double.POSITIVE_INFINITY;
    for (int task = 0; task < instance.size; task++) {
      Target target = targets[task];
      long first = firstMoment(task, threshold);
      long last = lastMoment(task, threshold);
      if (target != null && first > 0) {
        next = Math.min(next, at(target, first - 1));
      }
      if (target != null && last < OPEN) {
        next = Math.min(next, at(target, last + 1));
      }
    }
    return Math.max(next, Math.nextUp(threshold));
  }

  private double at(Target target, long moment) {
    double late = grid.time(moment - target.due());
    if (objective != Objective.MAX_PENALTY) {
      return late;
    }
    return target.baseCost()
        + (late > 0
            ? target.tardiness().at(late)
            : target.earliness().at(grid.time(target.dueFrom() - moment)));
  }
}
