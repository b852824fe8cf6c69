package dev.termin.scheduling.specialist.factory;

import dev.termin.core.WorkingTime;
import dev.termin.scheduling.timing.Instance;
import java.util.Arrays;

/**
 * One machine's bookings in a slice, in their sequence, between two fixed ones. Work without a
 * machine has a lane to itself. Positions count the lane's working time, so nights need no thought.
 */
final class Lane {
  final Instance instance;
  final int machine;
  final WorkingTime time;
  final boolean hasSetups;
  Booking[] row = new Booking[8];
  int size;

  /** The positions between which its bookings must stay. */
  final long first;

  final long last;

  Lane(Instance instance, int machine, WorkingTime time, long from, long to) {
    this.instance = instance;
    this.machine = machine;
    this.time = time;
    hasSetups = instance.hasSetups(machine);
    first = positionOf(from);
    last = positionOf(Math.min(to, time.lastTick()));
  }

  long setup(Booking before, Booking booking) {
    return hasSetups && booking.task != instance.none
        ? instance.setup(machine, before.task, booking.task)
        : 0;
  }

  /** The last position that starts by a tick. */
  long lastPositionBy(long tick) {
    return tick >= Instance.OPEN ? tick : positionOf(tick + 1) - 1;
  }

  long positionOf(long tick) {
    return tick >= Instance.OPEN || tick > time.lastTick() ? Instance.OPEN : time.workBefore(tick);
  }

  /** The place of the first booking that starts at the position or later, or else of the end. */
  int placeFrom(long position) {
    int low = 1;
    for (int high = size - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (row[middle].from < position) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  void insert(int place, Booking booking) {
    replace(place, place, new Booking[] {booking}, 1);
  }

  /** Puts the first so many bookings where those between two places were. */
  void replace(int first, int behind, Booking[] bookings, int count) {
    int growth = count - (behind - first);
    if (size + growth > row.length) {
      row = Arrays.copyOf(row, 2 * (size + growth));
    }
    if (growth != 0) {
      System.arraycopy(row, behind, row, behind + growth, size - behind);
      size += growth;
    }
    System.arraycopy(bookings, 0, row, first, count);
    for (int place = first, last = growth == 0 ? behind : size; place < last; place++) {
      row[place].place = place;
    }
  }
}
