package dev.termin.duedate.solver.totalwork;

import dev.termin.core.Budget;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Proves the optimum of 1 | d = kp | γk + Σ (αE + βT), which is NP-hard (Chu and Gordon, 2001), by
 * branch and bound on ranges of k. Each range takes up to O(2ⁿ n) operations on curves.
 *
 * <p>Within a range, each order may choose its own k and pays a share of γ for it. A dynamic
 * program over subsets solves that relaxation: for each set of orders that run first, their least
 * cost as a {@link Curve} of the idle time. If few sequences could then beat the best plan, each is
 * timed exactly; otherwise the range is halved. The halves run the program from the other end of
 * the sequence, so that their parent's table bounds the remaining orders and most subsets drop out.
 */
final class MultiplierBranching {
  /** Beyond this the first tables alone would pass the memory limit. */
  static final int MAX_ORDERS = 17;

  /** The numbers that the tables may hold at once: 48 MB. */
  private static final long MAX_NUMBERS = 6_000_000;

  private static final int MAX_DEPTH = 100;
  private static final double NONE = Double.POSITIVE_INFINITY;

  private final Work work;
  private final BestPlan best;
  private final Budget budget;
  private final Timing timing;
  private final int all;
  private final double[] workOf;

  /** For each order, the interchangeable ones that are made to run before it, and after it. */
  private final int[] twinsBefore;

  private final int[] twinsAfter;

  /** The share of its tardiness rate that an order pays for a later due date. */
  private final double priceShare;

  private final double deviationBound;
  private final double mostMultiplier;
  private final double mostIdle;
  private final int[] sequence;
  private final Curve sum = new Curve();
  private final Curve extended = new Curve();
  private Curve lowest = new Curve();
  private Curve spare = new Curve();
  private long numbers;
  private long reservedNumbers;
  private int stepsLeft;

  /** A range of k, and the least cost of each subset that runs first, or last. */
  private final class Table {
    final double low;
    final double high;
    final boolean forward;
    final double[] @Nullable [] curves = new double[all + 1][];
    long size = all / 2;
    int subsets;

    Table(double low, double high, boolean forward) {
      this.low = low;
      this.high = high;
      this.forward = forward;
    }

    boolean admits(double cost) {
      return best.isWanted(Math.max(cost, deviationBound) + work.multiplierRate * low, low);
    }
  }

  /**
   * Needs γ below {@link Work#greatestSaving}.
   *
   * @param deviationBound no plan has a lower earliness and tardiness cost
   * @param mostMultiplier no larger multiplier is needed
   */
  MultiplierBranching(
      Work work, BestPlan best, double deviationBound, double mostMultiplier, Budget budget) {
    this.work = work;
    this.best = best;
    this.budget = budget;
    this.deviationBound = deviationBound;
    this.mostMultiplier = mostMultiplier;
    timing = new Timing(work);
    all = (1 << work.size) - 1;
    workOf = new double[all + 1];
    for (int set = 1; set <= all; set++) {
      workOf[set] = workOf[set & (set - 1)] + work.duration[Integer.numberOfTrailingZeros(set)];
    }
    twinsBefore = new int[work.size];
    twinsAfter = new int[work.size];
    for (int order = 0; order < work.size; order++) {
      for (int other = 0; other < order; other++) {
        if (work.duration[order] == work.duration[other]
            && work.earlinessRate[order] == work.earlinessRate[other]
            && work.tardinessRate[order] == work.tardinessRate[other]) {
          twinsBefore[order] |= 1 << other;
          twinsAfter[other] |= 1 << order;
        }
      }
    }
    priceShare = work.multiplierRate / work.greatestSaving();
    mostIdle = (mostMultiplier + 1) * Arrays.stream(work.duration).max().orElseThrow();
    sequence = new int[work.size];
  }

  private boolean hasRoomFor(long wanted) {
    if (wanted > reservedNumbers) {
      if (wanted > MAX_NUMBERS || !budget.reserve(Double.BYTES * (wanted - reservedNumbers))) {
        return false;
      }
      reservedNumbers = wanted;
    }
    return true;
  }

  /** Searches, raises the bound, and tells whether every range was settled. */
  boolean run() {
    double open = search(0, mostMultiplier, null, deviationBound, 0);
    best.raiseBound(Math.min(open, best.get().objective()));
    return open == NONE;
  }

  /** Returns a bound on the plans that it leaves unexplored. */
  private double search(double low, double high, @Nullable Table parent, double known, int depth) {
    double price = work.multiplierRate * low;
    if (!best.isWanted(known + price, low)) {
      return NONE;
    }
    Table table = new Table(low, high, parent == null || !parent.forward);
    if (depth > MAX_DEPTH || !fill(table, parent)) {
      return known + price;
    }
    double[] whole = table.curves[all];
    stepsLeft = 200 + table.subsets / 4;
    if (whole == null || enumerate(table, 0, nothing(!table.forward))) {
      return NONE;
    }
    double cost = Math.max(deviationBound, whole[whole.length - 1]);
    double middle = high > 2 * low + 2 ? Math.sqrt((low + 1) * (high + 1)) - 1 : (low + high) / 2;
    if (high - low <= 8 * Math.ulp(high)) {
      return cost + price;
    }
    numbers += table.size;
    // The table's costs include the price of the multiplier above its own low end.
    double upperCost = Math.max(deviationBound, cost - work.multiplierRate * (middle - low));
    double lower = search(low, middle, table, cost, depth + 1);
    double upper = search(middle, high, table, upperCost, depth + 1);
    numbers -= table.size;
    return Math.min(lower, upper);
  }

  private boolean fill(Table table, @Nullable Table parent) {
    table.curves[0] = nothing(table.forward);
    int unbilled = 1;
    for (int set = 1; set <= all; set++) {
      double[] rest = parent == null ? null : parent.curves[all ^ set];
      if (parent != null && rest == null) {
        continue;
      }
      unbilled += combine(table, set);
      if (unbilled > 1000 || set == all) {
        if (!budget.spend(unbilled) || !hasRoomFor(numbers + table.size)) {
          return false;
        }
        unbilled = 0;
      }
      if (lowest.isEmpty()) {
        continue;
      }
      double cost = lowest.last();
      if (parent != null && rest != null) {
        // The parent charged the other orders for k from its own low end, which is now paid apart.
        double paid = (table.low - parent.low) * priceShare * saving(all ^ set);
        cost = Math.max(cost, lowest.leastSumWithMirrored(rest) - paid);
      }
      if (table.admits(cost)) {
        double[] curve = lowest.toArray();
        table.curves[set] = curve;
        table.size += curve.length + 2;
        table.subsets++;
      }
    }
    return true;
  }

  /** Puts the subset's curve into {@link #lowest}, and tells how many curves that took. */
  private int combine(Table table, int set) {
    lowest.clear();
    int count = 0;
    for (int left = set; left != 0; left &= left - 1) {
      int order = Integer.numberOfTrailingZeros(left);
      int others = set ^ (1 << order);
      double[] base = table.curves[others];
      if (base != null && mayFollow(order, others, table.forward)) {
        extend(table, table.forward, base, others, order);
        if (count++ == 0) {
          lowest.setRunningMinimum(sum);
        } else {
          extended.setRunningMinimum(sum);
          spare.setMinimum(lowest, extended);
          Curve used = lowest;
          lowest = spare;
          spare = used;
        }
      }
    }
    return count;
  }

  /** Times every sequence that the table admits; false if they are too many. */
  private boolean enumerate(Table table, int placed, double[] curve) {
    if (placed == all) {
      best.offer(timing.best(sequence, table.low, budget));
      stepsLeft -= 10;
      return budget.spend(10);
    }
    boolean forward = !table.forward;
    int count = Integer.bitCount(placed);
    for (int left = all ^ placed; left != 0; left &= left - 1) {
      int order = Integer.numberOfTrailingZeros(left);
      int set = placed | (1 << order);
      double[] rest = table.curves[all ^ set];
      if (rest == null || !mayFollow(order, placed, forward)) {
        continue;
      }
      extend(table, forward, curve, placed, order);
      extended.setRunningMinimum(sum);
      if (table.admits(extended.leastSumWithMirrored(rest))) {
        sequence[forward ? count : work.size - 1 - count] = order;
        if (--stepsLeft < 0 || !enumerate(table, set, extended.toArray())) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Puts the curve plus the order's cost into {@link #sum}. Backwards, x is minus the idle time.
   */
  private void extend(Table table, boolean forward, double[] curve, int placed, int order) {
    double duration = work.duration[order];
    double packedEnd = workOf[forward ? placed | (1 << order) : all ^ placed];
    double first = table.low * duration - packedEnd;
    double last = table.high * duration - packedEnd;
    double early = work.earlinessRate[order];
    double late = work.tardinessRate[order];
    double price = priceShare * late * (table.high - table.low) * duration;
    if (forward) {
      sum.setSum(curve, early, first, 0, last, price, late);
    } else {
      sum.setSum(curve, late, -last, price, -first, 0, early);
    }
  }

  private boolean mayFollow(int order, int placed, boolean forward) {
    return ((forward ? twinsBefore : twinsAfter)[order] & ~placed) == 0;
  }

  private double saving(int set) {
    double saving = 0;
    for (int left = set; left != 0; left &= left - 1) {
      int order = Integer.numberOfTrailingZeros(left);
      saving += work.tardinessRate[order] * work.duration[order];
    }
    return saving;
  }

  private double[] nothing(boolean forward) {
    return forward ? new double[] {0, 0, mostIdle, 0} : new double[] {-mostIdle, 0, 0, 0};
  }
}
