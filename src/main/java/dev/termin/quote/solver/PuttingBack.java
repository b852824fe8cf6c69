package dev.termin.quote.solver;

import dev.termin.core.Budget;
import dev.termin.jobshop.model.ShopSchedule;
import dev.termin.jobshop.solver.common.Routes;
import dev.termin.jobshop.solver.floor.Floor;
import dev.termin.quote.model.Quote;
import java.util.Arrays;

/**
 * Undoes what a search has moved without need, and keeps the enquiry's end. A heuristic: fewer
 * operations might do.
 *
 * <p>First every start goes as near to the plan as the new sequences allow. Then only the changes
 * that the enquiry sets off are kept, unless the {@link RoomMaker} needs fewer. Last, each moved
 * operation is tried in its planned place, with all that must go back with it and with the enquiry
 * fitted anew: O(n log n) a try.
 */
final class PuttingBack {
  private static final int STEPS_PER_FIT = 200;

  private final Quote quote;
  private final Floor floor;
  private final ShopSchedule plan;

  /**
   * Prepares for a quote.
   *
   * @param floor of the shop in which the orders' last ends are deadlines
   */
  PuttingBack(Quote quote, Floor floor) {
    this.quote = quote;
    this.floor = floor;
    plan = quote.plan().schedule();
  }

  /** What a few passes over a valid schedule can put back. */
  ShopSchedule quickly(ShopSchedule found) {
    Blend blend = new Blend(floor, quote.first(), floor.shop, plan, nearPlan(found));
    return nearPlan(blend.taking(quote.first(), quote.last()));
  }

  /** Goes on until nothing more can go back or the time is over. */
  ShopSchedule thoroughly(ShopSchedule found, Budget budget) {
    ShopSchedule blended = quickly(found);
    ShopSchedule best =
        new RoomMaker(quote, floor)
            .withEnquiryAsIn(found, budget.part(0.5))
            .filter(rebuilt -> quote.moved(rebuilt).length < quote.moved(blended).length)
            .orElse(blended);
    boolean changed = true;
    while (changed && !budget.isOutOfTime()) {
      ShopSchedule tried = best;
      int[] moved = quote.moved(tried);
      for (int i = 0; i < moved.length && !budget.isOutOfTime(); i++) {
        best = best.agrees(plan, moved[i]) ? best : withOneBack(best, moved[i]);
      }
      best = nearPlan(best);
      changed = !best.equals(tried);
    }
    return best;
  }

  long endOfEnquiry(ShopSchedule schedule) {
    int last = quote.last();
    return floor.end(floor.way(last, schedule.alternative(last)), schedule.start(last));
  }

  private ShopSchedule withOneBack(ShopSchedule schedule, int op) {
    ShopSchedule others =
        new Blend(floor, quote.first(), quote.plan().shop(), schedule, plan).taking(op, op);
    GapSearch.Fit fit =
        GapSearch.fit(
            floor, quote.first(), others, machine -> true, Budget.ofSteps(STEPS_PER_FIT, 0));
    ShopSchedule fitted = fit.schedule();
    return fitted != null && fit.end() <= endOfEnquiry(schedule) ? fitted : schedule;
  }

  /** The same machines and sequences. What is as planned stays, and the rest comes nearer. */
  private ShopSchedule nearPlan(ShopSchedule schedule) {
    int[] ways = floor.ways(schedule);
    int[] order = floor.orderBy(schedule.starts());
    long[] latest = latestStarts(schedule, ways, order);
    long[] starts = new long[floor.size];
    long[] ends = new long[floor.size + 1];
    int[] previous = new int[floor.machines];
    Arrays.fill(previous, floor.none);
    for (int op : order) {
      int machine = floor.machine[ways[op]];
      int before = machine == Routes.NO_MACHINE ? floor.none : previous[machine];
      long wanted = op < quote.first() ? Math.min(plan.start(op), latest[op]) : 0;
      long ready = Math.max(Math.max(wanted, floor.release[op]), floor.readyTime(op, ends));
      starts[op] = floor.startAfter(ways[op], ready, before, ends[before]);
      ends[op] = floor.end(ways[op], starts[op]);
      if (machine != Routes.NO_MACHINE) {
        previous[machine] = op;
      }
    }
    return floor.toSchedule(starts, ways);
  }

  private long[] latestStarts(ShopSchedule schedule, int[] ways, int[] order) {
    long[] latest = new long[floor.size];
    int[] next = new int[floor.machines];
    Arrays.fill(next, floor.none);
    for (int i = order.length - 1; i >= 0; i--) {
      int op = order[i];
      int machine = floor.machine[ways[op]];
      long endBy = Math.min(floor.deadline[op], floor.neededTime(op, latest));
      if (machine != Routes.NO_MACHINE) {
        if (next[machine] != floor.none) {
          endBy = Math.min(endBy, floor.endBefore(ways[op], next[machine], latest[next[machine]]));
        }
        next[machine] = op;
      }
      boolean stays =
          floor.pinned[op]
              || op == quote.last()
              || (op < quote.first() && schedule.agrees(plan, op));
      latest[op] = stays ? schedule.start(op) : floor.startToEndBy(ways[op], endBy);
    }
    return latest;
  }
}
