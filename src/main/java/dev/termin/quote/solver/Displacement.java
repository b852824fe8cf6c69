package dev.termin.quote.solver;

import dev.termin.core.RankQueue;
import dev.termin.jobshop.model.ShopSchedule;
import dev.termin.jobshop.solver.common.Routes;
import dev.termin.jobshop.solver.floor.Bookings;
import dev.termin.jobshop.solver.floor.Floor;
import dev.termin.quote.model.Quote;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One try at making room for the enquiry that leaves most of a large plan alone.
 *
 * <p>Some work is <em>firm</em>: what is pinned, some chosen orders, and the enquiry. It lifts out
 * of the plan whatever is in its way. A lifted operation takes the gap in which it ends soonest, if
 * the rest of its order can then follow in time. Otherwise it becomes firm too, in the first place
 * that other firm work leaves, and lifts others in its turn.
 */
final class Displacement {
  private record Slot(int way, long start, long end) {}

  private final Quote quote;
  private final Floor floor;
  private final Bookings all;
  private final Bookings firmOnly;
  private final BitSet booked = new BitSet();
  private final BitSet firm = new BitSet();
  private final int[] ways;
  private final int[] byRank;
  private final int[] rank;
  private final RankQueue lifted;
  private int stuck;

  /**
   * Books the plan.
   *
   * @param byRank all operations by planned start, each after those that must precede it
   */
  Displacement(Quote quote, Floor floor, int[] byRank) {
    this.quote = quote;
    this.floor = floor;
    this.byRank = byRank;
    all = new Bookings(floor);
    firmOnly = new Bookings(floor);
    ways = new int[floor.size];
    rank = new int[floor.size];
    lifted = new RankQueue(floor.size);
    stuck = floor.none;
    for (int i = 0; i < floor.size; i++) {
      int op = byRank[i];
      rank[op] = i;
      if (op < quote.first()) {
        book(slotIn(quote.plan().schedule(), op), floor.pinned[op]);
      }
    }
  }

  /** Makes the operations firm in the places that a valid schedule gives them. */
  void fix(BitSet operations, ShopSchedule guide) {
    IntPredicate asPlanned = op -> op < quote.first() && guide.agrees(quote.plan().schedule(), op);
    int[] loose = operations.stream().filter(op -> !firm.get(op)).toArray();
    for (int op : loose) {
      if (booked.get(op)) {
        all.cancel(ways[op]);
        booked.clear(op);
      }
      if (asPlanned.test(op)) {
        book(slotIn(guide, op), true);
      }
    }
    IntStream.of(loose).filter(asPlanned.negate()).forEach(op -> force(slotIn(guide, op)));
  }

  /** Puts the enquiry where firm work lets it end soonest, and tells that end. */
  long admitEnquiry() {
    for (int op = quote.first(); op < floor.size; op++) {
      Slot slot = soonest(firmOnly, op, floor.readyTime(op, all.end));
      if (slot == null) {
        return Floor.OPEN;
      }
      force(slot);
    }
    return all.end[quote.last()];
  }

  /** Finds places for all that was lifted, and tells an operation that has none, or else none. */
  int settle() {
    while (stuck == floor.none && !lifted.isEmpty()) {
      int op = byRank[lifted.least()];
      lifted.remove(rank[op]);
      long ready = floor.readyTime(op, all.end);
      Slot gap = soonest(all, op, ready);
      if (gap != null && restCanFollow(op, gap.end)) {
        book(gap, false);
        liftLinked(op);
        continue;
      }
      Slot taken = soonest(firmOnly, op, ready);
      if (taken == null) {
        return op;
      }
      force(taken);
    }
    return stuck;
  }

  /** The settled schedule. It can lack a setup where work was taken from between two others. */
  ShopSchedule schedule() {
    return floor.toSchedule(all.start, ways);
  }

  private @Nullable Slot soonest(Bookings bookings, int op, long ready) {
    Slot best = null;
    for (int way = floor.firstWay[op]; way < floor.firstWay[op + 1]; way++) {
      long start = bookings.firstFit(way, Math.max(ready, floor.release[op]));
      long end = floor.end(way, start);
      boolean inTime = start <= floor.lastStart[op] && end <= floor.deadline[op];
      best = inTime && (best == null || end < best.end) ? new Slot(way, start, end) : best;
    }
    return best;
  }

  private boolean restCanFollow(int op, long end) {
    long ready = end;
    for (int next = floor.routeAfter[op]; next != floor.none; next = floor.routeAfter[next]) {
      if (booked.get(next) && all.start[next] >= ready) {
        return true;
      }
      Slot gap = firm.get(next) ? null : soonest(all, next, ready);
      if (gap == null) {
        return false;
      }
      ready = gap.end;
    }
    return true;
  }

  private void force(Slot slot) {
    int machine = floor.machine[slot.way];
    boolean clearing = machine != Routes.NO_MACHINE;
    while (clearing) {
      int before = all.before(machine, slot.end - 1);
      int after = all.after(machine, slot.end - 1);
      if (isLoose(before)
          && floor.startAfter(slot.way, slot.start, before, all.end[before]) > slot.start) {
        lift(before);
      } else if (isLoose(after) && floor.endBefore(slot.way, after, all.start[after]) < slot.end) {
        lift(after);
      } else {
        clearing = false;
      }
    }
    book(slot, true);
    liftLinked(floor.operation[slot.way]);
  }

  private void liftLinked(int op) {
    separate(op, floor.routeBefore[op], op, 0);
    separate(op, op, floor.routeAfter[op], 0);
    for (Routes.Link link : floor.linksInto[op]) {
      separate(op, link.before(), op, link.lag());
    }
    for (Routes.Link link : floor.linksFrom[op]) {
      separate(op, op, link.after(), link.lag());
    }
  }

  private void separate(int placed, int before, int after, long lag) {
    int other = placed == before ? after : before;
    if (booked.get(other) && all.end[before] + lag > all.start[after]) {
      if (firm.get(other)) {
        stuck = placed;
      } else {
        lift(other);
      }
    }
  }

  private boolean isLoose(int op) {
    return op != floor.none && !firm.get(op);
  }

  private void lift(int op) {
    all.cancel(ways[op]);
    booked.clear(op);
    lifted.add(rank[op]);
  }

  private void book(Slot slot, boolean firmly) {
    int op = floor.operation[slot.way];
    ways[op] = slot.way;
    all.book(slot.way, slot.start);
    booked.set(op);
    if (firmly) {
      firm.set(op);
      firmOnly.book(slot.way, slot.start);
    }
  }

  private Slot slotIn(ShopSchedule schedule, int op) {
    int way = floor.way(op, schedule.alternative(op));
    return new Slot(way, schedule.start(op), floor.end(way, schedule.start(op)));
  }
}
