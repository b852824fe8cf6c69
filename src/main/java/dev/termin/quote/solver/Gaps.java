package dev.termin.quote.solver;

import dev.termin.core.Sorting;
import dev.termin.jobshop.model.ShopSchedule;
import dev.termin.jobshop.solver.common.Routes;
import dev.termin.jobshop.solver.floor.Bookings;
import dev.termin.jobshop.solver.floor.Floor;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The places that a fixed schedule of the planned work leaves for the enquiry's operations. Only
 * the machines that the enquiry can use are booked.
 */
final class Gaps {
  /**
   * An operation at the first start that one gap allows.
   *
   * @param next the planned operation that ends the gap, or {@link Floor#none}
   * @param leavesSetup whether that one would still get its setup if it came right after this
   */
  record Place(int way, long start, long end, int next, boolean leavesSetup) {}

  final Floor floor;
  final int first;
  private final Bookings bookings;

  /** By step of the route: the hard limits, with those that links to planned work set. */
  private final long[] release;

  private final long[] deadline;

  /** By machine: the first and last operation of the enquiry that can use it. */
  private final int[] firstVisit;

  private final int[] lastVisit;

  /**
   * Books the planned work.
   *
   * @param first the enquiry's first operation
   * @param busy the machines whose planned work is in the way
   */
  Gaps(Floor floor, int first, ShopSchedule planned, IntPredicate busy) {
    this.floor = floor;
    this.first = first;
    bookings = new Bookings(floor);
    firstVisit = new int[floor.machines];
    lastVisit = new int[floor.machines];
    Arrays.fill(firstVisit, floor.none);
    Arrays.fill(lastVisit, -1);
    for (int way = floor.firstWay[first]; way < floor.operation.length; way++) {
      int machine = floor.machine[way];
      if (machine != Routes.NO_MACHINE) {
        firstVisit[machine] = Math.min(firstVisit[machine], floor.operation[way]);
        lastVisit[machine] = floor.operation[way];
      }
    }
    for (int op : Sorting.ascending(Arrays.copyOf(planned.starts(), first))) {
      int way = floor.way(op, planned.alternative(op));
      int machine = floor.machine[way];
      if (machine != Routes.NO_MACHINE && lastVisit[machine] >= 0 && busy.test(machine)) {
        bookings.book(way, planned.start(op));
      }
    }
    release = Arrays.copyOfRange(floor.release, first, floor.size);
    deadline = Arrays.copyOfRange(floor.deadline, first, floor.size);
    for (int op = first; op < floor.size; op++) {
      readLinks(op, planned);
    }
  }

  /** Whether an operation after this one could share a gap with it, and so change a setup. */
  boolean isVisitedAfter(int machine, int op) {
    return floor.hasSetups(machine) && lastVisit[machine] > op;
  }

  /** When the gap of a place ends. */
  long endOfGap(Place place) {
    return bookings.start[place.next];
  }

  /**
   * The way's first place from a time on that ends by another; null if there is none. It may leave
   * too little time for the next setup, but only if the enquiry can come back to mend that.
   *
   * @param earlier the enquiry's last place on the same machine, if it matters
   */
  @Nullable Place firstPlace(int way, long ready, long endBy, @Nullable Place earlier) {
    return firstPlace(way, ready, endBy, earlier, false);
  }

  /** No schedule ends the operation sooner, if it is ready at that time. Rises with the time. */
  long soonestEnd(int op, long ready) {
    long soonest = Floor.OPEN;
    for (int way = floor.firstWay[op]; way < floor.firstWay[op + 1]; way++) {
      Place place = firstPlace(way, ready, soonest - 1, null, true);
      soonest = place == null ? soonest : place.end;
    }
    return soonest;
  }

  private @Nullable Place firstPlace(
      int way, long from, long endBy, @Nullable Place earlier, boolean hopeful) {
    int op = floor.operation[way];
    int machine = floor.machine[way];
    long ready = Math.max(from, release[op - first]);
    long lastEnd = Math.min(endBy, deadline[op - first]);
    boolean booked = machine != Routes.NO_MACHINE;
    boolean mayFollowItself = hopeful && booked && firstVisit[machine] < op;
    int before = booked ? bookings.before(machine, ready) : floor.none;
    while (true) {
      int next = booked ? bookings.after(machine, nextLook(before, ready)) : floor.none;
      long start;
      if (earlier != null && earlier.next == next) {
        start = floor.startAfter(way, ready, floor.operation[earlier.way], earlier.end);
      } else if (mayFollowItself) {
        start = floor.startFrom(way, Math.max(ready, bookings.end[before]));
      } else {
        start = floor.startAfter(way, ready, before, bookings.end[before]);
      }
      long end = floor.end(way, start);
      if (start <= floor.lastStart[op] && end <= Math.min(lastEnd, bookings.start[next])) {
        boolean leavesSetup =
            next == floor.none || end <= floor.endBefore(way, next, bookings.start[next]);
        if (leavesSetup || isVisitedAfter(machine, op)) {
          return new Place(way, start, end, next, leavesSetup);
        }
      }
      if (next == floor.none || bookings.end[next] >= lastEnd) {
        return null;
      }
      before = next;
    }
  }

  private long nextLook(int before, long ready) {
    return before == floor.none ? ready : bookings.start[before];
  }

  private void readLinks(int op, ShopSchedule planned) {
    int step = op - first;
    for (Routes.Link link : floor.linksInto[op]) {
      int other = link.before();
      if (other < first) {
        long end = floor.end(floor.way(other, planned.alternative(other)), planned.start(other));
        release[step] = Math.max(release[step], end + link.lag());
      }
    }
    for (Routes.Link link : floor.linksFrom[op]) {
      if (link.after() < first) {
        deadline[step] = Math.min(deadline[step], planned.start(link.after()) - link.lag());
      }
    }
  }
}
