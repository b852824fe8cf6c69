package dev.termin.scheduling.exact.bound;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.scheduling.engine.Criterion;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.TimeWindows;
import dev.termin.scheduling.timing.TotalPenalty;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A Lagrangian bound. At evenly spaced moments every machine, resource and material has a price,
 * and each route alone finds its cheapest modes and starts by dynamic programming. No schedule
 * takes more than there is at any moment, so those costs less the price of all capacity are a
 * bound. Subgradient steps raise it, in O(modes × moments) each. Setups and links count only
 * through the windows.
 *
 * <p>The starts between two moments form a cell, which is charged the least that any of them pays.
 * The last cell has no end and no price.
 */
final class LagrangianBound {
  private static final int MAX_ENTRIES = 1 << 20;
  private static final int BYTES_PER_ENTRY = 16;
  private static final int MAX_CELLS = 4_096;
  private static final int FEWEST_CELLS = 32;
  private static final int PATIENCE = 10;
  private static final double SHORTEST_STRIDE = 1e-3;

  /** How much of the last direction stays in the next, which damps the zigzag. */
  private static final double MOMENTUM = 0.7;

  private static final double ROUNDING = 1e-11;

  private final Instance instance;
  private final int cells;

  /** By mode and cell: the least penalty, and the first moment that it may leave free. */
  private final double[][] penalty;

  private final short[][] freeFrom;

  private final Stage stage;
  private final PricedCapacities capacities;

  /** What every schedule costs besides. */
  private final double fixedCosts;

  /** By row and moment. */
  private final double[][] price;

  private final double[][] pricesBefore;
  private final double[][] demand;

  /** By task and cell: the best mode and cell from there on, as mode × cells + cell. */
  private final int[][] choice;

  private final double[] charged;
  private double[] onward;
  private double[] fromHere;

  private LagrangianBound(Stage stage, double fixedCosts, int cells, long width) {
    this.stage = stage;
    this.fixedCosts = fixedCosts;
    TotalPenalty costs = stage.costs;
    TimeWindows limits = stage.windows;
    capacities = new PricedCapacities(costs.instance, cells, width);
    instance = costs.instance;
    this.cells = cells;
    penalty = new double[instance.taskOf.length][cells];
    freeFrom = new short[instance.taskOf.length][cells];
    price = new double[capacities.capacity.length][cells];
    pricesBefore = new double[price.length][cells];
    demand = new double[price.length][cells];
    charged = new double[cells];
    choice = new int[instance.size][cells];
    onward = new double[cells];
    fromHere = new double[cells];
    for (int mode = 0; mode < penalty.length; mode++) {
      for (int cell = 0; cell < cells; cell++) {
        long first =
            instance.startFrom(mode, Math.max(limits.earliest[mode], (cell - 1) * width + 1));
        long last =
            Math.min(
                limits.latest[mode],
                cell == cells - 1 ? Instance.OPEN : instance.startBy(mode, cell * width));
        penalty[mode][cell] =
            first > last ? Double.POSITIVE_INFINITY : costs.least(mode, first, last);
        penalty[mode][cell] +=
            stage.criterion == Criterion.TOTAL_COST ? costs.other.ofMode[mode] : 0;
        long free = (instance.end(mode, first) + width - 1) / width;
        freeFrom[mode][cell] = (short) Math.max(cell, Math.min(cells - 1, free));
      }
    }
  }

  /**
   * Raises the bound of a stage that has a schedule, unless the instance is too large.
   *
   * @param fixedCosts a bound on what the criterion counts besides penalties and the costs of modes
   */
  static void raise(Stage stage, double fixedCosts, Budget budget) {
    Instance instance = stage.instance;
    Incumbent<Schedule> incumbent = stage.incumbent;
    int rows = instance.taskOf.length + 2 * PricedCapacities.rowsOf(instance);
    int most = Math.min(MAX_CELLS, MAX_ENTRIES / rows);
    if (most < FEWEST_CELLS || budget.isOver()) {
      return;
    }
    Schedule best = Objects.requireNonNull(incumbent.best()).schedule();
    int[] modes = instance.modes(best);
    long horizon =
        IntStream.range(0, instance.size)
            .mapToLong(task -> instance.end(modes[task], best.start(task)))
            .max()
            .orElse(0);
    long width = (horizon / instance.step / (most - 2) + 1) * instance.step;
    int cells = (int) (horizon / width) + 2;
    if (budget.reserve((long) BYTES_PER_ENTRY * rows * cells)) {
      new LagrangianBound(stage, fixedCosts, cells, width).climb(incumbent, budget);
    }
  }

  private void climb(Incumbent<Schedule> incumbent, Budget budget) {
    double best = Double.NEGATIVE_INFINITY;
    double stride = 1;
    int stalled = 0;
    while (stride > SHORTEST_STRIDE && !incumbent.isClosed() && budget.spend(1)) {
      double prices = sumPrices();
      double paid = 0;
      for (int first = 0, task = 0; task < instance.size; task++) {
        if (instance.routeAfter[task] == instance.none) {
          paid += cheapest(first, task);
          first = task + 1;
        }
      }
      double bound = fixedCosts + paid - prices - ROUNDING * (fixedCosts + paid);
      if (!Double.isFinite(bound)) {
        return;
      }
      incumbent.raiseBound(stage.roundUp(bound));
      stalled = bound > best ? 0 : stalled + 1;
      best = Math.max(best, bound);
      if (stalled == PATIENCE) {
        stride /= 2;
        stalled = 0;
      }
      if (!movePrices(stride * (incumbent.objective() - bound))) {
        return;
      }
    }
  }

  private double sumPrices() {
    double sum = 0;
    for (int row = 0; row < price.length; row++) {
      for (int cell = 0; cell < cells - 1; cell++) {
        pricesBefore[row][cell + 1] = pricesBefore[row][cell] + price[row][cell];
        demand[row][cell] = MOMENTUM * demand[row][cell] - capacities.capacity[row][cell];
        sum += price[row][cell] * capacities.capacity[row][cell];
      }
    }
    return sum;
  }

  /** What a route of tasks pays at least. Adds what it then holds to the demand. */
  private double cheapest(int first, int last) {
    Arrays.fill(onward, 0);
    for (int task = last; task >= first; task--) {
      choose(task);
      double[] spare = onward;
      onward = fromHere;
      fromHere = spare;
    }
    for (int task = first, cell = 0; task <= last && Double.isFinite(onward[0]); task++) {
      int mode = choice[task][cell] / cells;
      int from = choice[task][cell] % cells;
      cell = freeFrom[mode][from];
      for (PricedCapacities.Charge charge : capacities.charges[mode]) {
        for (int held = from; held < (charge.forGood() ? cells - 1 : cell); held++) {
          demand[charge.row()][held] += charge.share();
        }
      }
    }
    return onward[0];
  }

  private void choose(int task) {
    Arrays.fill(fromHere, Double.POSITIVE_INFINITY);
    for (int mode = instance.firstMode[task]; mode < instance.firstMode[task + 1]; mode++) {
      charge(mode);
      double least = Double.POSITIVE_INFINITY;
      int where = 0;
      for (int cell = cells - 1; cell >= 0; cell--) {
        int free = freeFrom[mode][cell];
        double value = penalty[mode][cell] + charged[cell] + onward[free];
        if (value <= least) {
          least = value;
          where = cell;
        }
        if (least < fromHere[cell]) {
          fromHere[cell] = least;
          choice[task][cell] = mode * cells + where;
        }
      }
    }
  }

  /** Sets what the mode pays from each cell. */
  private void charge(int mode) {
    Arrays.fill(charged, 0);
    for (PricedCapacities.Charge charge : capacities.charges[mode]) {
      double[] paid = pricesBefore[charge.row()];
      for (int cell = 0; cell < cells; cell++) {
        charged[cell] +=
            charge.share()
                * (paid[charge.forGood() ? cells - 1 : freeFrom[mode][cell]] - paid[cell]);
      }
    }
  }

  /** Polyak's step. False if no price has a reason to move. */
  private boolean movePrices(double gap) {
    double norm = 0;
    for (int row = 0; row < price.length; row++) {
      for (int cell = 0; cell < cells - 1; cell++) {
        double excess = demand[row][cell];
        norm += excess > 0 || price[row][cell] > 0 ? excess * excess : 0;
      }
    }
    for (int row = 0; row < price.length && norm > 0; row++) {
      for (int cell = 0; cell < cells - 1; cell++) {
        price[row][cell] = Math.max(0, price[row][cell] + gap / norm * demand[row][cell]);
      }
    }
    return norm > 0;
  }
}
