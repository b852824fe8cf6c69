package dev.termin.jobshop.solver.floor;

import dev.termin.jobshop.model.Plan;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Builds a schedule one operation at a time, most urgent first. Each takes the gap, on any of its
 * machines, in which it ends soonest. Pinned work is booked before all else. O(n k) for machines of
 * k operations.
 */
public final class SerialBuilder {
  private final Floor floor;
  private final FloorWindows windows;
  private final double thrift;
  private final Bookings bookings;
  private final int[] ways;

  private SerialBuilder(Floor floor, FloorWindows windows, double thrift) {
    this.floor = floor;
    this.windows = windows;
    this.thrift = thrift;
    bookings = new Bookings(floor);
    ways = Arrays.copyOf(floor.firstWay, floor.size);
  }

  /**
   * An arrangement that starts nothing before its window, but may well pass the windows' ends.
   *
   * @param thrift a tick of added setup or longer work counts as this many ticks of delay
   */
  public static Arrangement build(Floor floor, FloorWindows windows, double thrift) {
    SerialBuilder builder = new SerialBuilder(floor, windows, thrift);
    return builder.fillIn(op -> floor.pinned[op]);
  }

  /** Likewise, but what today's plan has keeps its machine and its place. */
  public static Arrangement aroundPlan(Floor floor, FloorWindows windows) {
    SerialBuilder builder = new SerialBuilder(floor, windows, 1);
    return builder.fillIn(op -> floor.shop.operations().get(op).plan() != null);
  }

  private Arrangement fillIn(IntPredicate keepsPlan) {
    for (int op = 0; op < floor.size; op++) {
      Plan plan = floor.shop.operations().get(op).plan();
      if (plan != null && keepsPlan.test(op)) {
        ways[op] = floor.way(op, plan.alternative());
        bookings.book(ways[op], plan.start());
      }
    }
    for (int op : floor.orderBy(windows.urgencies())) {
      if (!keepsPlan.test(op)) {
        place(op);
      }
    }
    return new Arrangement(floor.orderBy(bookings.start), ways);
  }

  private void place(int op) {
    long ready = floor.readyTime(op, bookings.end);
    double least = Double.POSITIVE_INFINITY;
    long start = 0;
    for (int way = floor.firstWay[op]; way < floor.firstWay[op + 1]; way++) {
      long fit = bookings.firstFit(way, Math.max(ready, windows.earliest[way]));
      double score =
          floor.end(way, fit) + thrift * (floor.duration[way] + bookings.addedSetup(way, fit));
      if (score < least) {
        least = score;
        start = fit;
        ways[op] = way;
      }
    }
    bookings.book(ways[op], start);
  }
}
