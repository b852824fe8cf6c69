package dev.termin.scheduling.specialist.jobshop.graph;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.termin.core.Bisection;
import dev.termin.core.Cost;
import dev.termin.core.TimeGrid;
import dev.termin.scheduling.model.DueOn;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.model.Target;
import dev.termin.scheduling.model.Task;
import java.util.Arrays;

/**
 * What each operation costs as a function of its start step (the paper's h), for any of the minimax
 * objectives. The objective is the largest such cost.
 *
 * <p>The function is the larger of an early side that never rises and a late side that never falls.
 * Hard limits make them infinite. So the starts that cost at most some threshold form one window,
 * and all else in this package works with those windows.
 */
public final class StartPenalties {
  /**
   * One side of a penalty: the base, plus the cost of the ticks by which the start misses the
   * anchor. A signed side has no cost, and counts time on both sides of the anchor.
   */
  public record Side(long anchor, Cost cost, double base, boolean signed) {
    static Side constant(double value) {
      return new Side(0, Cost.NONE, value, false);
    }

    Side anchoredAt(long ticks) {
      return new Side(ticks, cost, base, signed);
    }

    public double at(double miss) {
      return signed ? miss : base + cost.at(miss);
    }

    double largestMissWithin(double threshold) {
      return signed ? threshold : cost.largestAmountWithin(threshold - base);
    }

    public boolean isConstant() {
      return !signed && cost.isFree();
    }
  }

  public final DisjunctiveGraph graph;
  public final TimeGrid grid;
  private final Side[] early;
  private final Side[] late;

  public StartPenalties(Model shop, DisjunctiveGraph graph, Objective objective) {
    this.graph = graph;
    this.grid = shop.grid();
    early = new Side[graph.size];
    late = new Side[graph.size];
    Side free = Side.constant(objective == Objective.MAX_PENALTY ? 0 : NEGATIVE_INFINITY);
    Arrays.fill(early, free);
    Arrays.fill(late, free);
    for (int op = 0; op < graph.size; op++) {
      Task operation = shop.tasks().get(op);
      Target target = operation.target();
      if (objective == Objective.MAKESPAN) {
        late[op] = new Side(-operation.first().duration(), Cost.NONE, 0, true);
      } else if (target != null) {
        long lead = target.dueOn() == DueOn.END ? operation.first().duration() : 0;
        if (objective == Objective.MAX_LATENESS) {
          late[op] = new Side(target.due() - lead, Cost.NONE, 0, true);
        } else {
          early[op] =
              new Side(target.dueFrom() - lead, target.earliness(), target.baseCost(), false);
          late[op] = new Side(target.due() - lead, target.tardiness(), target.baseCost(), false);
        }
      }
    }
  }

  public Side earlySide(int op) {
    return early[op];
  }

  public Side lateSide(int op) {
    return late[op];
  }

  public double at(int op, long start) {
    return Math.max(earlyAt(op, start), lateAt(op, start));
  }

  double earlyAt(int op, long start) {
    return start < graph.release[op]
        ? POSITIVE_INFINITY
        : early[op].at(grid.time(early[op].anchor - start * grid.step()));
  }

  double lateAt(int op, long start) {
    return start > graph.lastStart[op]
        ? POSITIVE_INFINITY
        : late[op].at(grid.time(start * grid.step() - late[op].anchor));
  }

  /** The first start that is neither early nor before the release. */
  long firstOnTime(int op) {
    return early[op].isConstant()
        ? graph.release[op]
        : Math.max(graph.release[op], grid.stepsCovering(early[op].anchor));
  }

  /** The last start that is not late, hard limits aside. */
  public long lastOnTime(int op) {
    return grid.stepsWithin(late[op].anchor);
  }

  /** The first start whose early side is within the threshold; {@link #firstOnTime} if none is. */
  long earliest(int op, double threshold) {
    long from = graph.release[op];
    long to = firstOnTime(op);
    if (from == to) {
      return from;
    }
    double ticks = early[op].anchor - early[op].largestMissWithin(threshold) * grid.ticksPerUnit();
    long guess = (long) Math.ceil(ticks / grid.step());
    return Bisection.firstNear(guess, from, to, start -> earlyAt(op, start) <= threshold);
  }

  /** The last start whose late side is within the threshold; -1 if none is. */
  long latest(int op, double threshold) {
    long to = Math.max(-1, graph.lastStart[op]);
    double ticks = late[op].anchor + late[op].largestMissWithin(threshold) * grid.ticksPerUnit();
    long guess = Math.min(to, (long) Math.floor(ticks / grid.step())) + 1;
    return Bisection.firstNear(guess, 0, to + 1, start -> lateAt(op, start) > threshold) - 1;
  }

  /**
   * The least that two operations can cost when the second starts at least {@code distance} after
   * the first: the paper's F, formulas (13) to (23). The one gets cheaper as the other gets dearer,
   * so the best start lies where they cross.
   */
  double ofPair(int first, int second, long distance) {
    long start = crossing(first, second, distance);
    return Math.min(
        Math.max(earlyAt(first, start), lateAt(second, start + distance)),
        Math.max(earlyAt(first, start - 1), lateAt(second, start - 1 + distance)));
  }

  /** The least that the operation can cost, were it alone in the shop. */
  double least(int op) {
    return ofPair(op, op, 0);
  }

  private long crossing(int first, int second, long distance) {
    return Bisection.first(
        graph.release[first],
        firstOnTime(first),
        start -> earlyAt(first, start) <= lateAt(second, start + distance));
  }
}
