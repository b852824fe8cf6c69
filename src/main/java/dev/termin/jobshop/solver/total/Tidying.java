package dev.termin.jobshop.solver.total;

import static dev.termin.jobshop.solver.common.Routes.NO_MACHINE;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.jobshop.model.ShopSchedule;
import dev.termin.jobshop.solver.floor.Bookings;
import dev.termin.jobshop.solver.floor.Floor;
import dev.termin.jobshop.solver.floor.FloorPenalties;
import dev.termin.jobshop.solver.floor.FloorWindows;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;

/**
 * Lowers the total penalty of a schedule without leaving some windows. The paper starts every
 * operation as early as the worst one tolerates, which no planner would accept.
 *
 * <p>A backward sweep moves operations later where that costs them nothing, which brings early ones
 * to their targets. A forward sweep does the reverse, so what has no reason to wait does not. After
 * each sweep, an operation that is still off target may hop into a cheaper gap on its machine. Then
 * the {@link GroupTiming} shifts what can only gain together, and the sweeps run again.
 */
public final class Tidying {
  private static final int MOST_ROUNDS = 8;

  private final Floor floor;
  private final FloorPenalties targets;
  private final FloorWindows windows;
  private final int[] ways;
  private final long[] start;
  private final long[] end;
  private final long[] cheapestFrom;
  private final long[] cheapestTo;
  private int[] order;

  private Tidying(FloorWindows windows, TotalCosts costs, ShopSchedule schedule) {
    floor = costs.floor;
    targets = costs.penalties;
    this.windows = windows;
    ways = floor.ways(schedule);
    start = Arrays.copyOf(schedule.starts(), floor.size + 1);
    end = new long[floor.size + 1];
    order = floor.orderBy(start);
    cheapestFrom = new long[floor.size];
    cheapestTo = new long[floor.size];
    for (int op = 0; op < floor.size; op++) {
      moveTo(op, start[op]);
      findCheapestStarts(op);
    }
  }

  /**
   * Tidies a valid schedule.
   *
   * @param windows the starts that keep its objective
   * @param budget only the hops and the groups give way to it
   */
  public static ShopSchedule apply(
      Floor floor, ShopSchedule schedule, FloorWindows windows, Budget budget) {
    TotalCosts costs = new TotalCosts(floor);
    ShopSchedule tidy = new Tidying(windows, costs, schedule).moveSingly(budget);
    if (!costs.anyCanBeEarly || budget.isOutOfTime()) {
      return tidy;
    }
    Layout layout = new Layout(floor);
    GroupTiming timing = new GroupTiming(costs, layout, windows);
    for (int round = 0; round < MOST_ROUNDS && !budget.isOutOfTime(); round++) {
      layout.load(tidy);
      double total = costs.total(layout.start, layout.end);
      // Half the time is kept for the single moves that the groups make possible.
      timing.improve(budget.part(0.5));
      if (costs.total(layout.start, layout.end) > Incumbent.justBelow(total)) {
        break;
      }
      tidy = new Tidying(windows, costs, layout.toSchedule()).moveSingly(budget);
    }
    return tidy;
  }

  private ShopSchedule moveSingly(Budget budget) {
    for (int round = 0; ; round++) {
      sweepLater();
      boolean hopped = round < MOST_ROUNDS && hop(budget);
      sweepEarlier();
      hopped |= round < MOST_ROUNDS && hop(budget);
      if (!hopped) {
        return floor.toSchedule(start, ways);
      }
    }
  }

  private void findCheapestStarts(int op) {
    int way = ways[op];
    double free = targets.baseCost(op);
    long first = floor.startFrom(way, targets.firstStart(way, free));
    long lastMoment = targets.lastMoment(op, free);
    long last =
        targets.isDueOnStart(op)
            ? floor.startBy(way, lastMoment)
            : floor.startToEndBy(way, lastMoment);
    if (last < first) {
      // No valid start is on time, so the best is one of the two around the target.
      first = last >= 0 && cost(op, last) <= cost(op, first) ? last : first;
      last = first;
    }
    cheapestFrom[op] = first;
    cheapestTo[op] = last;
  }

  private void sweepLater() {
    long[] wanted = startsIfNothingIsEarly();
    int[] next = new int[floor.machines];
    Arrays.fill(next, floor.none);
    for (int i = order.length - 1; i >= 0; i--) {
      int op = order[i];
      int way = ways[op];
      int machine = floor.machine[way];
      long limit = Math.min(Math.min(cheapestTo[op], wanted[op]), lastStart(op));
      if (machine != NO_MACHINE) {
        if (next[machine] != floor.none) {
          limit =
              Math.min(
                  limit,
                  floor.startToEndBy(
                      way, floor.endBefore(way, next[machine], start[next[machine]])));
        }
        next[machine] = op;
      }
      moveTo(op, Math.max(start[op], limit));
    }
  }

  /** Nothing has to give way further than this. */
  private long[] startsIfNothingIsEarly() {
    long[] starts = new long[floor.size];
    sweepForward(
        op -> Math.max(start[op], cheapestFrom[op]),
        (op, allowed) -> allowed,
        starts,
        new long[floor.size + 1]);
    return starts;
  }

  private void sweepEarlier() {
    sweepForward(
        op -> Math.max(cheapestFrom[op], windows.earliest[ways[op]]),
        (op, allowed) -> Math.min(start[(int) op], allowed),
        start,
        end);
  }

  private void sweepForward(
      IntToLongFunction earliest, LongBinaryOperator choice, long[] starts, long[] ends) {
    int[] previous = new int[floor.machines];
    Arrays.fill(previous, floor.none);
    for (int op : order) {
      int way = ways[op];
      int machine = floor.machine[way];
      int before = machine == NO_MACHINE ? floor.none : previous[machine];
      long ready = Math.max(earliest.applyAsLong(op), floor.readyTime(op, ends));
      starts[op] = choice.applyAsLong(op, floor.startAfter(way, ready, before, ends[before]));
      ends[op] = floor.end(way, starts[op]);
      if (machine != NO_MACHINE) {
        previous[machine] = op;
      }
    }
  }

  private boolean hop(Budget budget) {
    if (budget.isOutOfTime() || IntStream.range(0, floor.size).noneMatch(this::wantsToHop)) {
      return false;
    }
    Bookings bookings = new Bookings(floor);
    for (int op : order) {
      bookings.book(ways[op], start[op]);
    }
    boolean hopped = false;
    for (int op = 0; op < floor.size; op++) {
      int way = ways[op];
      if (wantsToHop(op) && bookings.canCancel(way) && !budget.isOutOfTime()) {
        bookings.cancel(way);
        hopped |= moveIfCheaper(op, bookings.lastFit(way, Math.min(cheapestTo[op], lastStart(op))));
        hopped |=
            moveIfCheaper(op, bookings.firstFit(way, Math.max(cheapestFrom[op], firstStart(op))));
        bookings.book(way, start[op]);
      }
    }
    order = hopped ? floor.orderBy(start) : order;
    return hopped;
  }

  private boolean wantsToHop(int op) {
    return (start[op] < cheapestFrom[op] && start[op] < lastStart(op))
        || (start[op] > cheapestTo[op] && start[op] > firstStart(op));
  }

  private boolean moveIfCheaper(int op, long to) {
    boolean moves =
        to >= firstStart(op) && to <= lastStart(op) && cost(op, to) < cost(op, start[op]);
    if (moves) {
      moveTo(op, to);
    }
    return moves;
  }

  private void moveTo(int op, long to) {
    start[op] = to;
    end[op] = floor.end(ways[op], to);
  }

  private double cost(int op, long at) {
    return targets.at(op, at, floor.end(ways[op], at));
  }

  private long firstStart(int op) {
    return floor.startFrom(
        ways[op], Math.max(windows.earliest[ways[op]], floor.readyTime(op, end)));
  }

  private long lastStart(int op) {
    return Math.min(
        windows.latest[ways[op]], floor.startToEndBy(ways[op], floor.neededTime(op, start)));
  }
}
