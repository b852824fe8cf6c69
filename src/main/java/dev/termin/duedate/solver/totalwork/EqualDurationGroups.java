package dev.termin.duedate.solver.totalwork;

import dev.termin.core.Budget;
import dev.termin.core.Sorting;
import dev.termin.duedate.model.DueDatePlan;
import dev.termin.duedate.model.TotalWorkProblem;
import java.util.Arrays;

/**
 * Algorithm 8 of Gordon, Smotrjaev and Tarasevich, "Scheduling under due date assignment" (2004),
 * after Chu and Gordon (2001): 1 | d = kp | Σ (αE + βT).
 *
 * <p>Orders of one duration share a due date, and a large enough k parts the groups. So each group
 * is solved alone, and a {@link BlockChain} joins them with the least k. It takes O(n log n) if in
 * each group all orders have the same rates or each has α = β, and otherwise O(m² log m) for a
 * group of m: see {@link GroupAssignment}.
 *
 * <p>An order with β = 0 waits until all others are done. One with α = 0 runs ahead of its group.
 */
final class EqualDurationGroups {
  /** Products closer than this share of their size differ by the rounding of decimals alone. */
  private static final double TIE = 1e-15;

  private static final byte FREE_EARLY = 1;
  private static final byte FREE_LATE = 2;

  /**
   * A plan, and what is known of it.
   *
   * @param cost its earliness and tardiness cost
   * @param lowerBound on that cost, for any multiplier
   * @param unprovedGroups how many groups the budget did not suffice for
   * @param hasLeastMultiplier whether no optimal plan has a smaller multiplier
   */
  record Result(
      DueDatePlan plan,
      double cost,
      double lowerBound,
      int unprovedGroups,
      boolean hasLeastMultiplier) {}

  private final Work work;
  private final boolean uniform;
  private final int[] sequence;
  private final BlockChain chain;
  private final int[] postponed;
  private int postponedCount;
  private int placed;
  private double cost;
  private double lowerBound;
  private int unprovedGroups;
  private boolean tiesAreKnown = true;
  private boolean hasFreeEarliness;
  private boolean hasBlocks;

  EqualDurationGroups(TotalWorkProblem problem, Work work) {
    this.work = work;
    uniform = problem.earliness().isUniform() && problem.tardiness().isUniform();
    sequence = Sorting.ascending(work.duration);
    chain = new BlockChain(sequence);
    postponed = new int[work.size];
  }

  Result solve(Budget budget) {
    double[] durations = new double[work.size];
    Arrays.setAll(durations, i -> work.duration[sequence[i]]);
    // Gathered in one pass, so that the cache misses overlap.
    byte[] freeSides = new byte[work.size];
    for (int i = 0; i < work.size; i++) {
      int order = uniform ? 0 : sequence[i];
      freeSides[i] =
          work.tardinessRate[order] == 0
              ? FREE_LATE
              : work.earlinessRate[order] == 0 ? FREE_EARLY : 0;
    }
    int from = 0;
    for (int to = 1; to <= work.size; to++) {
      if (to == work.size || durations[to] != durations[from]) {
        addGroup(from, to, durations[from], freeSides, budget);
        from = to;
      }
    }
    System.arraycopy(postponed, 0, sequence, placed, postponedCount);
    // Fitting orders with α = 0 into the gaps between blocks is bin packing.
    boolean least = tiesAreKnown && !(hasFreeEarliness && hasBlocks);
    return new Result(chain.join(work.duration), cost, lowerBound, unprovedGroups, least);
  }

  private void addGroup(int from, int to, double duration, byte[] freeSides, Budget budget) {
    int begin = placed;
    int blockBegin = placed;
    for (int i = from; i < to; i++) {
      int order = sequence[i];
      if (freeSides[i] == FREE_LATE) {
        postponed[postponedCount++] = order;
      } else if (freeSides[i] == FREE_EARLY) {
        sequence[placed++] = sequence[blockBegin];
        sequence[blockBegin++] = order;
      } else {
        sequence[placed++] = order;
      }
    }
    int size = placed - blockBegin;
    hasFreeEarliness |= blockBegin > begin;
    hasBlocks |= size > 0;
    if (placed == begin) {
      return;
    }
    chain.add(duration, blockBegin - begin, size);
    if (size <= 1) {
      chain.setEarlyCount(size, false);
    } else if (hasEqualRates(blockBegin)) {
      addEqualOrders(sequence[blockBegin], size, duration);
    } else {
      int[] orders = Arrays.copyOfRange(sequence, blockBegin, placed);
      Block block = new GroupAssignment(work, orders).solve(budget);
      chain.set(block);
      cost += block.cost() * duration;
      lowerBound += block.lowerBound() * duration;
      unprovedGroups += block.lowerBound() < block.cost() ? 1 : 0;
      tiesAreKnown &= block.tiesAreKnown();
    }
  }

  private boolean hasEqualRates(int from) {
    for (int i = from + 1; !uniform && i < placed; i++) {
      if (work.earlinessRate[sequence[i]] != work.earlinessRate[sequence[from]]
          || work.tardinessRate[sequence[i]] != work.tardinessRate[sequence[from]]) {
        return false;
      }
    }
    return true;
  }

  /** The block moves earlier for as long as its late orders gain more than the others lose. */
  private void addEqualOrders(int order, int size, double duration) {
    double earlyRate = work.earlinessRate[order];
    double lateRate = work.tardinessRate[order];
    int early = Math.max(1, (int) (size * (lateRate / (earlyRate + lateRate))) - 1);
    while (earlyRate * early < lateRate * (size - early) * (1 - TIE)) {
      early++;
    }
    double late = size - early;
    chain.setEarlyCount(early, earlyRate * early <= lateRate * late * (1 + TIE));
    double groupCost = (earlyRate * early * (early - 1.0) + lateRate * late * (late + 1)) / 2;
    cost += groupCost * duration;
    lowerBound += groupCost * duration;
  }
}
