package dev.termin.jobshop.solver.floor;







import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.jobshop.model.Objective;
import dev.termin.jobshop.model.ShopSchedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds a good schedule at once: the {@link SerialBuilder} in several styles and at several levels.
 */
public final class FirstArrangement {
  private static final int LEVELS = 5;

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
    return new FirstArrangement(penalties, incumbent, method).find(penalties.leastWorst(), budget);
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

  /** The ways of building that are worth a try on this floor, the most generally useful first. */
  public static List<SerialBuilder.Style> styles(Floor floor) {
    List<SerialBuilder.Style> styles = new ArrayList<>(List.of(new SerialBuilder.Style(1, 1)));
    if (floor.operation.length > floor.size) {
      styles.addAll(List.of(SerialBuilder.Style.PLAIN, new SerialBuilder.Style(1, 4)));
    }
    if (IntStream.range(0, floor.machines).anyMatch(floor::hasSetups)) {
      long typical = 1 + (long) Arrays.stream(floor.duration).average().orElse(0);
      for (long span : new long[] {16, 4, 64}) {
        styles.add(new SerialBuilder.Style(span * typical, 4));
      }
      styles.add(new SerialBuilder.Style(16 * typical, 16));
    }
    return styles;
  }

  private Arrangement find(double leastWorst, Budget budget) {
    List<SerialBuilder.Style> styles = styles(floor);
    Arrangement fallback = SerialBuilder.build(floor, windows.at(leastWorst), styles.get(0));
    offer(fallback);
    if (incumbent.best() == null) {
      fallback = SerialBuilder.build(floor, windows.at(FloorWindows.ANY_COST), styles.get(0));
      offer(fallback);
    }
    double missed = leastWorst;
    for (int round = 0; round < LEVELS && incumbent.best() != null; round++) {
      // The windows rank the operations best at a level that can almost be kept.
      double level = missed + (incumbent.objective() - missed) * 0.7;
      windows.at(level);
      for (SerialBuilder.Style style : styles) {
        if (incumbent.isClosed() || budget.isOutOfTime()) {
          return fallback;
        }
        offer(SerialBuilder.build(floor, windows, style));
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
