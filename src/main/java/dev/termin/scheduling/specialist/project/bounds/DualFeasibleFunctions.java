package dev.termin.scheduling.specialist.project.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongToDoubleFunction;

/**
 * Other shares of a resource than the true ones, which still add up to at most 1 for tasks that fit
 * together (Fekete and Schepers, 2001). They count the capacity that large demands must waste.
 */
final class DualFeasibleFunctions {
  private static final int MAX_STAIRS = 5;
  private static final int MAX_THRESHOLDS = 8;

  private DualFeasibleFunctions() {}

  static List<LongToDoubleFunction> of(ResourceUsers users) {
    long capacity = users.capacity;
    List<LongToDoubleFunction> functions = new ArrayList<>();
    for (int stairs = 1; stairs <= MAX_STAIRS; stairs++) {
      functions.add(staircase(capacity, stairs));
    }
    // Only a threshold at which one more task takes the whole resource can gain anything.
    long[] thresholds =
        Arrays.stream(users.amounts)
            .map(amount -> capacity - amount + 1)
            .filter(threshold -> threshold > 1 && 2 * threshold <= capacity)
            .sorted()
            .toArray();
    long previous = 0;
    for (int i = 1; i <= MAX_THRESHOLDS && thresholds.length > 0; i++) {
      long threshold = thresholds[(thresholds.length - 1) * i / MAX_THRESHOLDS];
      if (threshold > previous) {
        functions.add(ignoringBelow(capacity, threshold));
      }
      previous = threshold;
    }
    return functions;
  }

  /** With two stairs, more than a third counts as a half, and less as nothing. */
  private static LongToDoubleFunction staircase(long capacity, int stairs) {
    return amount -> {
      long scaled = (stairs + 1) * amount;
      long stair = scaled / capacity;
      return (double) stair / (scaled % capacity == 0 ? stairs + 1 : stairs);
    };
  }

  /** Small amounts count as nothing, and those that leave room for no others as everything. */
  private static LongToDoubleFunction ignoringBelow(long capacity, long threshold) {
    return amount -> {
      if (amount > capacity - threshold) {
        return 1;
      }
      return amount < threshold ? 0 : (double) amount / (double) capacity;
    };
  }
}
