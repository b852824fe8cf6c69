package dev.termin.quote.promise;

import dev.termin.core.Sorting;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.PrecedenceNetwork;
import dev.termin.scheduling.timing.Timetable;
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
   * @param next the planned operation that ends the gap, or {@link Instance#none}
   * @param leavesSetup whether that one would still get its setup if it came right after this
   */
  record Place(int mode, long start, long end, int next, boolean leavesSetup) {}

  final Instance instance;
  final int first;
  private final Timetable bookings;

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
  Gaps(Instance instance, int first, Schedule planned, IntPredicate busy) {
    this.instance = instance;
    this.first = first;
    bookings = new Timetable(instance);
    firstVisit = new int[instance.machines];
    lastVisit = new int[instance.machines];
    Arrays.fill(firstVisit, instance.none);
    Arrays.fill(lastVisit, -1);
    for (int mode = instance.firstMode[first]; mode < instance.taskOf.length; mode++) {
      int machine = instance.machine[mode];
      if (machine != Mode.NO_MACHINE) {
        firstVisit[machine] = Math.min(firstVisit[machine], instance.taskOf[mode]);
        lastVisit[machine] = instance.taskOf[mode];
      }
    }
    for (int op : Sorting.ascending(Arrays.copyOf(planned.starts(), first))) {
      int mode = instance.mode(op, planned.mode(op));
      int machine = instance.machine[mode];
      if (machine != Mode.NO_MACHINE && lastVisit[machine] >= 0 && busy.test(machine)) {
        bookings.book(mode, planned.start(op));
      }
    }
    release = Arrays.copyOfRange(instance.release, first, instance.size);
    deadline = Arrays.copyOfRange(instance.deadline, first, instance.size);
    for (int op = first; op < instance.size; op++) {
      readLinks(op, planned);
    }
  }

  /** Whether an operation after this one could share a gap with it, and so change a setup. */
  boolean isVisitedAfter(int machine, int op) {
    return instance.hasSetups(machine) && lastVisit[machine] > op;
  }

  /** When the gap of a place ends. */
  long endOfGap(Place place) {
    return bookings.start[place.next];
  }

  /**
   * The mode's first place from a time on that ends by another; null if there is none. It may leave
   * too little time for the next setup, but only if the enquiry can come back to mend that.
   *
   * @param earlier the enquiry's last place on the same machine, if it matters
   */
  @Nullable Place firstPlace(int mode, long ready, long endBy, @Nullable Place earlier) {
    return firstPlace(mode, ready, endBy, earlier, false);
  }

  /** No schedule ends the operation sooner, if it is ready at that time. Rises with the time. */
  long soonestEnd(int op, long ready) {
    long soonest = Instance.OPEN;
    for (int mode = instance.firstMode[op]; mode < instance.firstMode[op + 1]; mode++) {
      Place place = firstPlace(mode, ready, soonest - 1, null, true);
      soonest = place == null ? soonest : place.end;
    }
    return soonest;
  }

  private @Nullable Place firstPlace(
      int mode, long from, long endBy, @Nullable Place earlier, boolean hopeful) {
    int op = instance.taskOf[mode];
    int machine = instance.machine[mode];
    long ready = Math.max(from, release[op - first]);
    long lastEnd = Math.min(endBy, deadline[op - first]);
    boolean booked = machine != Mode.NO_MACHINE;
    boolean mayFollowItself = hopeful && booked && firstVisit[machine] < op;
    int before = booked ? bookings.before(machine, ready) : instance.none;
    while (true) {
      int next = booked ? bookings.after(machine, nextLook(before, ready)) : instance.none;
      long start;
      if (earlier != null && earlier.next == next) {
        start = instance.startAfter(mode, ready, instance.taskOf[earlier.mode], earlier.end);
      } else if (mayFollowItself) {
        start = instance.startFrom(mode, Math.max(ready, bookings.end[before]));
      } else {
        start = instance.startAfter(mode, ready, before, bookings.end[before]);
      }
      long end = instance.end(mode, start);
      if (start <= instance.lastStart[op] && end <= Math.min(lastEnd, bookings.start[next])) {
        boolean leavesSetup =
            next == instance.none || end <= instance.endBefore(mode, next, bookings.start[next]);
        if (leavesSetup || isVisitedAfter(machine, op)) {
          return new Place(mode, start, end, next, leavesSetup);
        }
      }
      if (next == instance.none || bookings.end[next] >= lastEnd) {
        return null;
      }
      before = next;
    }
  }

  private long nextLook(int before, long ready) {
    return before == instance.none ? ready : bookings.start[before];
  }

  private void readLinks(int op, Schedule planned) {
    int step = op - first;
    for (PrecedenceNetwork.Arc link : instance.arcsInto[op]) {
      int other = link.before();
      if (other < first) {
        long end = instance.end(instance.mode(other, planned.mode(other)), planned.start(other));
        release[step] = Math.max(release[step], end + link.lag());
      }
    }
    for (PrecedenceNetwork.Arc link : instance.arcsFrom[op]) {
      if (link.after() < first) {
        deadline[step] = Math.min(deadline[step], planned.start(link.after()) - link.lag());
      }
    }
  }
}
