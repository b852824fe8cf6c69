package dev.termin.jobshop.solver.floor;

import static dev.termin.jobshop.solver.floor.Floor.OPEN;

import dev.termin.core.Bisection;
import dev.termin.core.Cost;
import dev.termin.core.TimeGrid;
import dev.termin.jobshop.model.DueOn;
import dev.termin.jobshop.model.Objective;
import dev.termin.jobshop.model.Target;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What an operation costs under a minimax objective, given its start and end. With breaks and
 * alternatives the one does not follow from the other by a fixed length.
 */
public final class FloorPenalties {
  final Floor floor;
  private final Objective objective;
  private final TimeGrid grid;
  private final @Nullable Target[] targets;

  /** For the total penalty, give {@link Objective#MAX_PENALTY} and add them up. */
  public FloorPenalties(Floor floor, Objective objective) {
    this.floor = floor;
    this.objective = objective;
    grid = floor.shop.grid();
    targets = new Target[floor.size];
    Target atOnce = new Target(0, 0, DueOn.END, Cost.NONE, Cost.NONE, 0);
    Arrays.setAll(
        targets,
        op -> objective == Objective.MAKESPAN ? atOnce : floor.shop.operations().get(op).target());
  }

  public double at(int op, long start, long end) {
    Target target = targets[op];
    if (target == null) {
      return objective == Objective.MAX_PENALTY ? 0 : Double.NEGATIVE_INFINITY;
    }
    return at(target, target.dueOn() == DueOn.START ? start : end);
  }

  /** The largest penalty of a schedule. */
  public double worst(long[] starts, long[] ends) {
    double worst = Double.NEGATIVE_INFINITY;
    for (int op = 0; op < floor.size; op++) {
      worst = Math.max(worst, at(op, starts[op], ends[op]));
    }
    return worst;
  }

  /** No schedule's largest penalty is less, whatever the machines are doing. */
  public double leastWorst() {
    return IntStream.range(0, floor.size)
        .mapToDouble(op -> leastFrom(op, 0, 0))
        .max()
        .orElseThrow();
  }

  /** The least that the operation costs if it can start and end no sooner than this. */
  public double leastFrom(int op, long start, long end) {
    Target target = targets[op];
    long onTime = target != null && objective == Objective.MAX_PENALTY ? target.due() : 0;
    return at(op, Math.max(start, onTime), Math.max(end, onTime));
  }

  /** Whether a later start can ever lower a penalty. */
  boolean anyCanBeEarly() {
    return objective == Objective.MAX_PENALTY
        && Arrays.stream(targets)
            .anyMatch(target -> target != null && !target.earliness().isFree());
  }

  public boolean isDueOnStart(int op) {
    Target target = targets[op];
    return target != null && target.dueOn() == DueOn.START;
  }

  public double baseCost(int op) {
    Target target = targets[op];
    return target == null ? 0 : target.baseCost();
  }

  /** No start of the way before this is within the level. */
  public long firstStart(int way, double level) {
    int op = floor.operation[way];
    long moment = firstMoment(op, level);
    return isDueOnStart(op) ? moment : floor.startToEndFrom(way, moment);
  }

  /** The first moment of its target that is not too early for the level. */
  private long firstMoment(int op, double level) {
    Target target = targets[op];
    if (target == null || objective != Objective.MAX_PENALTY || target.dueFrom() <= 0) {
      return 0;
    }
    double early = target.earliness().largestAmountWithin(level - target.baseCost());
    long guess =
        target.dueFrom() - (long) Math.min(early * grid.ticksPerUnit(), (double) target.dueFrom());
    return Bisection.firstNear(guess, 0, target.dueFrom(), moment -> at(target, moment) <= level);
  }

  /** The last moment of its target that is not too late for the level. */
  public long lastMoment(int op, double level) {
    Target target = targets[op];
    if (target == null) {
      return OPEN;
    }
    boolean signed = objective != Objective.MAX_PENALTY;
    double late =
        signed ? level : target.tardiness().largestAmountWithin(level - target.baseCost());
    long farthest = 2 * TimeGrid.MAX_TICKS;
    if (late * grid.ticksPerUnit() >= farthest) {
      return OPEN;
    }
    long from = signed ? -farthest : target.due();
    long guess =
        target.due()
            + (long) Math.max(Math.floor(late * grid.ticksPerUnit()), (double) -farthest)
            + 1;
    return Bisection.firstNear(guess, from, OPEN, moment -> at(target, moment) > level) - 1;
  }

  /** The least level above the given one at which some window is wider. */
  double nextLevelAbove(double level) {
    double next = Double.POSITIVE_INFINITY;
    for (int op = 0; op < floor.size; op++) {
      Target target = targets[op];
      long first = firstMoment(op, level);
      long last = lastMoment(op, level);
      if (target != null && first > 0) {
        next = Math.min(next, at(target, first - 1));
      }
      if (target != null && last < OPEN) {
        next = Math.min(next, at(target, last + 1));
      }
    }
    return Math.max(next, Math.nextUp(level));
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
