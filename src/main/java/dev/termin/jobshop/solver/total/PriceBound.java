package dev.termin.jobshop.solver.total;

import static dev.termin.jobshop.solver.common.Routes.NO_MACHINE;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.jobshop.model.Order;
import dev.termin.jobshop.model.ShopSchedule;
import dev.termin.jobshop.solver.floor.Floor;
import dev.termin.jobshop.solver.floor.FloorWindows;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A Lagrangian bound. At evenly spaced moments every machine has a price, and each order alone
 * finds its cheapest ways and starts by dynamic programming. No two operations hold a machine at
 * one moment, so those costs less the sum of the prices are a bound. Subgradient steps raise it, in
 * O(ways × moments) each. Setups and links count only through the windows.
 *
 * <p>The starts between two moments form a cell, which is charged the least that any of them pays.
 * The last cell has no end and no price.
 */
final class PriceBound {
  private static final int MOST_ENTRIES = 1 << 20;
  private static final int BYTES_PER_ENTRY = 16;
  private static final int MOST_CELLS = 4_096;
  private static final int FEWEST_CELLS = 32;
  private static final int PATIENCE = 10;
  private static final double SHORTEST_STRIDE = 1e-3;

  /** How much of the last direction stays in the next, which damps the zigzag. */
  private static final double MOMENTUM = 0.7;

  private static final double ROUNDING = 1e-11;

  private final Floor floor;
  private final int cells;

  /** By way and cell: the least penalty, and the first moment that it may leave free. */
  private final double[][] penalty;

  private final short[][] freeFrom;

  /** By machine and moment. */
  private final double[][] price;

  private final double[][] pricesBefore;
  private final double[][] demand;

  /** By operation and cell: the best way and cell from there on, as way × cells + cell. */
  private final int[][] choice;

  private double[] onward;
  private double[] fromHere;

  private PriceBound(TotalCosts costs, FloorWindows limits, int cells, long width) {
    floor = costs.floor;
    this.cells = cells;
    penalty = new double[floor.operation.length][cells];
    freeFrom = new short[floor.operation.length][cells];
    price = new double[floor.machines][cells];
    pricesBefore = new double[floor.machines + 1][cells];
    demand = new double[floor.machines][cells];
    choice = new int[floor.size][cells];
    onward = new double[cells];
    fromHere = new double[cells];
    for (int way = 0; way < penalty.length; way++) {
      for (int cell = 0; cell < cells; cell++) {
        long first = floor.startFrom(way, Math.max(limits.earliest[way], (cell - 1) * width + 1));
        long last =
            Math.min(
                limits.latest[way],
                cell == cells - 1 ? Floor.OPEN : floor.startBy(way, cell * width));
        penalty[way][cell] =
            first > last ? Double.POSITIVE_INFINITY : costs.least(way, first, last);
        long free = (floor.end(way, first) + width - 1) / width;
        freeFrom[way][cell] = (short) Math.max(cell, Math.min(cells - 1, free));
      }
    }
  }

  /** Raises the bound of an incumbent that has a schedule, unless the floor is too large. */
  static void raise(
      TotalCosts costs, FloorWindows limits, Incumbent<ShopSchedule> incumbent, Budget budget) {
    Floor floor = costs.floor;
    int rows = floor.operation.length + 2 * floor.machines;
    int most = Math.min(MOST_CELLS, MOST_ENTRIES / rows);
    if (most < FEWEST_CELLS || budget.isOver()) {
      return;
    }
    ShopSchedule best = Objects.requireNonNull(incumbent.best()).schedule();
    int[] ways = floor.ways(best);
    long horizon =
        IntStream.range(0, floor.size)
            .mapToLong(op -> floor.end(ways[op], best.start(op)))
            .max()
            .orElse(0);
    long width = (horizon / floor.step / (most - 2) + 1) * floor.step;
    int cells = (int) (horizon / width) + 2;
    if (budget.reserve((long) BYTES_PER_ENTRY * rows * cells)) {
      new PriceBound(costs, limits, cells, width).climb(incumbent, budget);
    }
  }

  private void climb(Incumbent<ShopSchedule> incumbent, Budget budget) {
    double best = Double.NEGATIVE_INFINITY;
    double stride = 1;
    int stalled = 0;
    while (stride > SHORTEST_STRIDE && !incumbent.isClosed() && budget.spend(1)) {
      double prices = sumPrices();
      double paid = 0;
      for (Order order : floor.shop.orders()) {
        paid += cheapest(order);
      }
      double bound = paid - prices - ROUNDING * paid;
      if (!Double.isFinite(bound)) {
        return;
      }
      incumbent.raiseBound(bound);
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
    for (int machine = 0; machine < floor.machines; machine++) {
      for (int cell = 0; cell < cells - 1; cell++) {
        pricesBefore[machine][cell + 1] = pricesBefore[machine][cell] + price[machine][cell];
        demand[machine][cell] = MOMENTUM * demand[machine][cell] - 1;
      }
      sum += pricesBefore[machine][cells - 1];
    }
    return sum;
  }

  /** What the order pays at least. Adds what it then holds to the demand. */
  private double cheapest(Order order) {
    Arrays.fill(onward, 0);
    for (int op = order.last(); op >= order.first(); op--) {
      choose(op);
      double[] spare = onward;
      onward = fromHere;
      fromHere = spare;
    }
    for (int op = order.first(), cell = 0; op <= order.last() && Double.isFinite(onward[0]); op++) {
      int way = choice[op][cell] / cells;
      int from = choice[op][cell] % cells;
      cell = freeFrom[way][from];
      for (int held = from; held < cell && floor.machine[way] != NO_MACHINE; held++) {
        demand[floor.machine[way]][held]++;
      }
    }
    return onward[0];
  }

  private void choose(int op) {
    Arrays.fill(fromHere, Double.POSITIVE_INFINITY);
    for (int way = floor.firstWay[op]; way < floor.firstWay[op + 1]; way++) {
      double[] paid =
          pricesBefore[floor.machine[way] == NO_MACHINE ? floor.machines : floor.machine[way]];
      double least = Double.POSITIVE_INFINITY;
      int where = 0;
      for (int cell = cells - 1; cell >= 0; cell--) {
        int free = freeFrom[way][cell];
        double value = penalty[way][cell] + (paid[free] - paid[cell]) + onward[free];
        if (value <= least) {
          least = value;
          where = cell;
        }
        if (least < fromHere[cell]) {
          fromHere[cell] = least;
          choice[op][cell] = way * cells + where;
        }
      }
    }
  }

  /** Polyak's step. False if no price has a reason to move. */
  private boolean movePrices(double gap) {
    double norm = 0;
    for (int machine = 0; machine < floor.machines; machine++) {
      for (int cell = 0; cell < cells - 1; cell++) {
        double excess = demand[machine][cell];
        norm += excess > 0 || price[machine][cell] > 0 ? excess * excess : 0;
      }
    }
    for (int machine = 0; machine < floor.machines && norm > 0; machine++) {
      for (int cell = 0; cell < cells - 1; cell++) {
        price[machine][cell] =
            Math.max(0, price[machine][cell] + gap / norm * demand[machine][cell]);
      }
    }
    return norm > 0;
  }
}
