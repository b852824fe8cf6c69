package dev.termin.jobshop.solver.floor;

import static dev.termin.jobshop.solver.floor.Floor.OPEN;

import dev.termin.core.WorkingTime;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The starts that each way may take if nothing is to cost more than a level, narrowed by the routes
 * and links. A schedule is within the level exactly when every operation starts in its window.
 */
public final class FloorWindows {
  /** The level at which only the hard limits count. */
  public static final double ANY_COST = Double.MAX_VALUE;

  /** By way, the first valid start. */
  public final long[] earliest;

  /** By way, the last valid start; {@link Floor#OPEN} if there is no limit. */
  public final long[] latest;

  /** By operation, the soonest end over its ways. */
  final long[] soonestEnd;

  /** By operation, the last start over its ways. */
  final long[] lastStart;

  /** By operation: its own limits, which its successors do not narrow. */
  final long[] startBy;

  final long[] endBy;

  private final FloorPenalties penalties;
  private final Floor floor;

  public FloorWindows(FloorPenalties penalties) {
    this.penalties = penalties;
    floor = penalties.floor;
    earliest = new long[floor.operation.length];
    latest = new long[floor.operation.length];
    soonestEnd = new long[floor.size];
    lastStart = new long[floor.size];
    startBy = new long[floor.size];
    endBy = new long[floor.size];
  }

  public FloorWindows at(double level) {
    for (int op : floor.precedenceOrder) {
      openWindows(op, level);
    }
    for (int i = floor.size - 1; i >= 0; i--) {
      int op = floor.precedenceOrder[i];
      closeWindows(op, penalties.lastMoment(op, level));
    }
    return this;
  }

  /** The least that the operation costs inside these windows, were its machines free. */
  public double leastCost(int op) {
    long soonestStart =
        Arrays.stream(earliest, floor.firstWay[op], floor.firstWay[op + 1]).min().orElseThrow();
    return penalties.leastFrom(op, soonestStart, soonestEnd[op]);
  }

  /**
   * By operation, the last start. What has no limit comes after all that has, the sooner ready
   * first.
   */
  long[] urgencies() {
    long lastLimit = Arrays.stream(lastStart).filter(last -> last < OPEN).max().orElse(0);
    return IntStream.range(0, floor.size)
        .mapToLong(op -> lastStart[op] < OPEN ? lastStart[op] : lastLimit + soonestEnd[op])
        .toArray();
  }

  private void openWindows(int op, double level) {
    long ready = Math.max(floor.release[op], floor.readyTime(op, soonestEnd));
    soonestEnd[op] = WorkingTime.NEVER;
    for (int way = floor.firstWay[op]; way < floor.firstWay[op + 1]; way++) {

      earliest[way] = floor.startFrom(way, Math.max(ready, penalties.firstStart(way, level)));
      soonestEnd[op] = Math.min(soonestEnd[op], floor.end(way, earliest[way]));
    }
  }

  private void closeWindows(int op, long lastMoment) {
    boolean onStart = penalties.isDueOnStart(op);
    startBy[op] = Math.min(floor.lastStart[op], onStart ? lastMoment : OPEN);
    endBy[op] = Math.min(floor.deadline[op], onStart ? OPEN : lastMoment);
    long needed = Math.min(endBy[op], floor.neededTime(op, lastStart));
    lastStart[op] = -OPEN;
    for (int way = floor.firstWay[op]; way < floor.firstWay[op + 1]; way++) {
      latest[way] = Math.min(floor.startBy(way, startBy[op]), floor.startToEndBy(way, needed));
      lastStart[op] = Math.max(lastStart[op], latest[way]);
    }
  }
}
