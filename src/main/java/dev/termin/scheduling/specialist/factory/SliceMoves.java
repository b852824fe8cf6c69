package dev.termin.scheduling.specialist.factory;

import java.util.SplittableRandom;

/** Draws the moves of a slice: insertions, swaps, shifts in time and changes of machine. */
final class SliceMoves {
  // How often each kind is drawn, summed up.
  private static final int INSERTIONS = 30;
  private static final int SWAPS = INSERTIONS + 36;
  private static final int SHIFTS = SWAPS + 8;
  private static final int REASSIGNMENTS = SHIFTS + 55;

  /** In places along a lane. */
  private static final int REACH = 8;

  private static final int MAX_CAMPAIGN = 8;

  /** How often troubled work is sent to where its trouble ends, and not just nearby. */
  private static final double AIMED = 0.65;

  final Slice slice;
  private final SplittableRandom random;
  private final Trial trial;

  SliceMoves(Slice slice, SplittableRandom random) {
    this.slice = slice;
    this.random = random;
    trial = new Trial(slice, random);
  }

  /** Tries one move of the booking, and keeps it if it adds at most so much to the cost. */
  void tryAround(Booking booking, double allowed) {
    if (booking.pinned) {
      return;
    }
    trial.clear();
    int kind = random.nextInt(booking.alternatives.length == 0 ? SHIFTS : REASSIGNMENTS);
    boolean proposed =
        kind < INSERTIONS
            ? insert(booking)
            : kind < SWAPS ? swap(booking) : kind < SHIFTS ? shift(booking) : reassign(booking);
    if (proposed) {
      trial.decide(allowed);
    }
  }

  /** Moves the booking, at times with its campaign, along its lane. */
  private boolean insert(Booking booking) {
    Lane lane = booking.lane;
    int first = booking.place;
    int behind = first + 1;
    if (lane.hasSetups && random.nextInt(3) == 0) {
      while (first > 1 && lane.row[first].setup == 0 && behind - first < MAX_CAMPAIGN) {
        first--;
      }
      while (behind < lane.size - 1
          && lane.row[behind].setup == 0
          && behind - first < MAX_CAMPAIGN) {
        behind++;
      }
    }
    long aim = aim(booking);
    int distance =
        aim == booking.from ? distance() : lane.placeFrom(aim) - booking.place + offset() / 2;
    int farthest = Splice.MAX_RUN - MAX_CAMPAIGN;
    distance = Math.max(-farthest, Math.min(farthest, distance));
    int from = distance < 0 ? first + distance : first;
    int cut = distance < 0 ? first : behind;
    int until = distance < 0 ? behind : behind + distance;
    if (distance == 0 || from < 1 || until >= lane.size) {
      return false;
    }
    Splice splice = trial.replace(lane, from, until);
    splice.add(cut, until);
    splice.add(from, cut);
    return true;
  }

  private boolean swap(Booking booking) {
    Lane lane = booking.lane;
    int distance = distance();
    int partner = booking.place + distance + Integer.signum(distance);
    int first = Math.min(booking.place, partner);
    int last = Math.max(booking.place, partner);
    if (first < 1 || last >= lane.size - 1) {
      return false;
    }
    Splice splice = trial.replace(lane, first, last + 1);
    splice.add(lane.row[last]);
    splice.add(first + 1, last);
    splice.add(lane.row[first]);
    return true;
  }

  /** Keeps a run's sequence, and gives it other times. */
  private boolean shift(Booking booking) {
    Lane lane = booking.lane;
    int distance = distance();
    int first = Math.max(1, booking.place + Math.min(0, distance + 1));
    int behind = Math.min(lane.size - 1, booking.place + Math.max(1, distance));
    trial.replace(lane, first, behind).add(first, behind);
    return true;
  }

  /** Gives the task another mode, most often in exchange for a task that can take this lane. */
  private boolean reassign(Booking booking) {
    Booking wanted = booking.alternatives[random.nextInt(booking.alternatives.length)];
    Lane own = booking.lane;
    Lane other = wanted.lane;
    if (other == own) {
      return exchange(booking, wanted, booking.place);
    }
    int place = placeNear(other, own.time.resumesAfter(Math.max(0, aim(booking))));
    int direction = random.nextBoolean() ? 1 : -1;
    for (int away = random.nextInt(4) == 0 ? 2 * REACH : 0; away < 2 * REACH; away++) {
      int at = place + direction * (away % 2 == 0 ? away / 2 : -(away + 1) / 2);
      Booking back = at < 1 || at >= other.size - 1 ? null : other.row[at].alternativeOn(own);
      if (back != null && !back.pinned) {
        boolean inPlace = random.nextInt(3) == 0;
        return exchange(
                booking,
                back,
                inPlace ? booking.place : placeNear(own, slice.lease.start[back.task]))
            && exchange(other.row[at], wanted, inPlace ? at : place);
      }
    }
    trial.replace(other, place, place).add(wanted);
    trial.replace(own, booking.place, booking.place + 1);
    return true;
  }

  /** Takes one booking out of a lane, and puts another before a place. */
  private boolean exchange(Booking out, Booking in, int place) {
    if (Math.abs(place - out.place) >= Splice.MAX_RUN) {
      return false;
    }
    Splice splice =
        trial.replace(out.lane, Math.min(place, out.place), Math.max(place, out.place + 1));
    splice.add(out.place + 1, place);
    splice.add(in);
    splice.add(place, out.place);
    return true;
  }

  private long aim(Booking booking) {
    long untroubled = booking.untroubled();
    return untroubled != booking.from && random.nextDouble() < AIMED ? untroubled : booking.from;
  }

  private int placeNear(Lane lane, long tick) {
    return Math.max(1, Math.min(lane.size - 1, lane.placeFrom(lane.positionOf(tick)) + offset()));
  }

  /** A number of places other than 0, either way; short ones more often. */
  private int distance() {
    int dice = random.nextInt();
    int distance = 1 + (((dice & 0xFF) * ((dice >> 8) & 0xFF) * REACH) >> 16);
    return dice < 0 ? -distance : distance;
  }

  private int offset() {
    int distance = distance();
    return distance - Integer.signum(distance);
  }
}
