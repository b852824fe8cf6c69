package dev.termin.duedate.solver.totalwork;

import dev.termin.duedate.model.DueDatePlan;
import dev.termin.duedate.model.Parameters;
import org.jspecify.annotations.Nullable;

/**
 * Step 2 of Algorithm 8: finds the least multiplier at which the groups' blocks do not overlap, and
 * lays them out. O(n).
 *
 * <p>A block with one optimal place gives a linear condition, as in the survey. Where blocks have a
 * choice, each takes the earliest place that is free, and bisection finds the multiplier.
 */
final class BlockChain {
  private final int[] sequence;
  private final double[] duration;

  /** How many orders run ahead of each block, at any time. */
  private final int[] ahead;

  private final int[] size;
  private final int[] earlyCount;
  private final boolean[] slides;
  private int @Nullable [] @Nullable [] alternatives;
  private int groups;
  private int placed;

  /** The caller keeps the orders in the sequence in step with the groups that it adds. */
  BlockChain(int[] sequence) {
    this.sequence = sequence;
    duration = new double[sequence.length];
    ahead = new int[sequence.length];
    size = new int[sequence.length];
    earlyCount = new int[sequence.length];
    slides = new boolean[sequence.length];
  }

  /** Adds the group with the next longer duration. */
  void add(double groupDuration, int ordersAhead, int blockSize) {
    duration[groups] = groupDuration;
    ahead[groups] = ordersAhead;
    size[groups++] = blockSize;
    placed += ordersAhead + blockSize;
  }

  /** Places the last block; if it slides, up to one duration earlier is as good. */
  void setEarlyCount(int count, boolean maySlide) {
    earlyCount[groups - 1] = count;
    slides[groups - 1] = maySlide;
  }

  /** Places and sequences the last block. */
  void set(Block block) {
    int[] orders = block.sequence();
    System.arraycopy(orders, 0, sequence, placed - orders.length, orders.length);
    setEarlyCount(block.earlyCount(), block.alternative() == orders);
    if (block.alternative() != null && block.alternative() != orders) {
      if (alternatives == null) {
        alternatives = new int[sequence.length][];
      }
      alternatives[groups - 1] = block.alternative();
    }
  }

  /** The plan, in which the orders that belong to no group come last and are not early. */
  DueDatePlan join(double[] orderDurations) {
    double multiplier = leastMultiplier();
    double[] starts = new double[sequence.length];
    double[] ends = new double[sequence.length];
    int next = 0;
    double overhang = 0;
    for (int group = 0; group < groups; group++) {
      double early = earliestPlace(group, room(group, multiplier, overhang));
      int[] alternative = alternative(group);
      if (alternative != null && early > earlyCount[group]) {
        System.arraycopy(alternative, 0, sequence, next + ahead[group], alternative.length);
      }
      for (int place = 1 - ahead[group]; place <= size[group]; place++) {
        double end = multiplier * duration[group] + (place - early) * duration[group];
        write(next++, end, duration[group], starts, ends);
      }
      overhang = (size[group] - early) * duration[group];
    }
    for (; next < sequence.length; next++) {
      double length = orderDurations[sequence[next]];
      double end = Math.max(multiplier * length, (next == 0 ? 0 : ends[next - 1]) + length);
      write(next, end, length, starts, ends);
    }
    return new DueDatePlan(Parameters.ofMultiplier(multiplier), sequence, starts, ends);
  }

  private static void write(int piece, double end, double length, double[] starts, double[] ends) {
    double machineFree = piece == 0 ? 0 : ends[piece - 1];
    ends[piece] = Math.max(end, machineFree);
    starts[piece] = Math.max(end - length, machineFree);
  }

  private double leastMultiplier() {
    double multiplier = 0;
    double enough = 0;
    int from = 0;
    for (int group = 0; group < groups; group++) {
      double needed = (ahead[group] + earlyCount[group]) * duration[group] + latestOverhang(group);
      enough = Math.max(enough, needed / step(group));
      boolean hasChoice = size[group] == 0 || slides[group] || alternative(group) != null;
      if (!hasChoice || group == groups - 1) {
        if (enough > multiplier) {
          multiplier = from == group ? enough : bisect(from, group, multiplier, enough);
        }
        from = group + 1;
        enough = 0;
      }
    }
    return multiplier;
  }

  private double bisect(int from, int to, double least, double enough) {
    if (fits(from, to, least)) {
      return least;
    }
    double low = least;
    double high = enough;
    for (double mid = (low + high) / 2; low < mid && mid < high; mid = (low + high) / 2) {
      if (fits(from, to, mid)) {
        high = mid;
      } else {
        low = mid;
      }
    }
    // Rounding lets 2.9999999999999996 pass for 3.
    double round = Math.rint(high * 1e6) / 1e6;
    return round > high && round - high <= 4 * Math.ulp(high) ? round : high;
  }

  private boolean fits(int from, int to, double multiplier) {
    double overhang = latestOverhang(from);
    for (int group = from; group <= to; group++) {
      double room = room(group, multiplier, overhang);
      if (room < earlyCount[group] * duration[group]) {
        return false;
      }
      boolean atOnce = size[group] == 0;
      overhang = atOnce ? -room : (size[group] - earliestPlace(group, room)) * duration[group];
    }
    return true;
  }

  /** How far the previous block reaches past its due date at most. */
  private double latestOverhang(int group) {
    return group == 0 ? 0 : (size[group - 1] - earlyCount[group - 1]) * duration[group - 1];
  }

  private double step(int group) {
    return duration[group] - (group == 0 ? 0 : duration[group - 1]);
  }

  /** The time that is free for the block before its due date. */
  private double room(int group, double multiplier, double overhang) {
    return multiplier * step(group) - overhang - ahead[group] * duration[group];
  }

  /** How many durations before its due date the block starts. */
  private double earliestPlace(int group, double room) {
    int count = earlyCount[group];
    if (size[group] == 0) {
      return Math.max(0, room / duration[group]);
    }
    if (slides[group]) {
      return Math.max(count, Math.min(count + 1, room / duration[group]));
    }
    boolean hasRoom = room >= (count + 1) * duration[group];
    return hasRoom && alternative(group) != null ? count + 1 : count;
  }

  private int @Nullable [] alternative(int group) {
    return alternatives == null ? null : alternatives[group];
  }
}
