package dev.termin.jobshop.solver.floor;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.jobshop.model.Objective;
import dev.termin.jobshop.model.ShopSchedule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Finds a good schedule at once, with the {@link SerialBuilder} and the {@link FloorDispatcher}.
 */
public final class FirstArrangement {
  private static final int LEVELS = 5;

  /** Beyond this, dispatching would spend seconds on looking through queues. */
  private static final double MOST_QUEUE_LOOKS = 1e8;

  private final Floor floor;
  private final Incumbent<ShopSchedule> incumbent;
  private final String method;
  private final FloorWindows windows;
  private final FloorTiming timing;

  private FirstArrangement(
      FloorPenalties penalties, Incumbent<ShopSchedule> incumbent, String method) {
    floor = penalties.floor;
    this.incumbent = incumbent;
    this.method = method;
    windows = new FloorWindows(penalties);
    timing = new FloorTiming(penalties);
  }

  /** Offers what it finds, and returns an arrangement to search from if that was nothing. */
  static Arrangement find(
      FloorPenalties penalties, Incumbent<ShopSchedule> incumbent, String method, Budget budget) {
    return new FirstArrangement(penalties, incumbent, method)
        .find(Math.max(penalties.leastWorst(), incumbent.lowerBound()), budget);
  }

  /**
   * Today's plan with the new work filled in and its clashes pushed apart, if that keeps the
   * limits.
   */
  public static Optional<ShopSchedule> aroundPlan(Floor floor) {
    if (!floor.eachHasAWay()
        || floor.shop.operations().stream().allMatch(op -> op.plan() == null || op.pin() != null)) {
      return Optional.empty();
    }
    FloorPenalties penalties = new FloorPenalties(floor, Objective.MAX_PENALTY);
    Arrangement arrangement =
        SerialBuilder.aroundPlan(floor, new FloorWindows(penalties).at(FloorWindows.ANY_COST));
    FloorTiming timing = new FloorTiming(penalties);
    return Double.isFinite(timing.evaluate(arrangement, FloorWindows.ANY_COST, 0))
        ? Optional.of(floor.toSchedule(timing.start, arrangement.ways()))
        : Optional.empty();
  }

  /** The ways of building that are worth a try on this floor. The first suits any floor. */
  public static List<Function<FloorWindows, Arrangement>> builders(Floor floor) {
    List<Function<FloorWindows, Arrangement>> builders = new ArrayList<>();
    builders.add(windows -> SerialBuilder.build(floor, windows, 1));
    double ways = floor.operation.length;
    if (ways * floor.shop.orders().size() / floor.machines <= MOST_QUEUE_LOOKS) {
      boolean setups = IntStream.range(0, floor.machines).anyMatch(floor::hasSetups);
      for (double thrift : setups ? new double[] {64, 8, 32, 128} : new double[] {8}) {
        builders.add(windows -> FloorDispatcher.build(floor, windows, thrift));
      }
    }
    return builders;
  }

  private Arrangement find(double leastWorst, Budget budget) {
    List<Function<FloorWindows, Arrangement>> builders = builders(floor);
    Arrangement fallback = builders.get(0).apply(windows.at(leastWorst));
    offer(fallback);
    if (incumbent.best() == null) {
      fallback = builders.get(0).apply(windows.at(FloorWindows.ANY_COST));
      offer(fallback);
    }
    double missed = leastWorst;
    for (int round = 0; round < LEVELS && incumbent.best() != null; round++) {
      // The windows rank the operations best at a level that can almost be kept.
      double level = missed + (incumbent.objective() - missed) * 0.7;
      windows.at(level);
      for (var builder : builders) {
        if (incumbent.isClosed() || budget.isOutOfTime()) {
          return fallback;
        }
        offer(builder.apply(windows));
      }
      missed = incumbent.objective() > level ? level : missed;
    }
    return fallback;
  }

  private void offer(Arrangement arrangement) {
    double objective = timing.evaluate(arrangement, incumbent.valueToReach(), FloorTiming.ROUGH);
    incumbent.offer(objective, method, () -> floor.toSchedule(timing.start, arrangement.ways()));
  }
}
