package dev.termin.jobshop.solver.floor;

import static dev.termin.jobshop.solver.common.Routes.NO_MACHINE;

import dev.termin.core.Bisection;
import java.util.Arrays;

/**
 * The work booked on each machine, and the gaps in it that fit an operation with its setups. Not
 * thread-safe.
 */
public final class Bookings {
  /** By operation, as booked. */
  public final long[] start;

  public final long[] end;

  private final Floor floor;
  private final int[][] booked;
  private final int[] count;

  public Bookings(Floor floor) {
    this.floor = floor;
    start = new long[floor.size + 1];
    end = new long[floor.size + 1];
    start[floor.none] = Floor.OPEN;
    booked = new int[floor.machines][0];
    count = new int[floor.machines];
  }

  /** Books the way at a start, whatever else is there. */
  public void book(int way, long at) {
    int op = floor.operation[way];
    int machine = floor.machine[way];
    if (machine != NO_MACHINE) {
      int place = firstStartingAfter(machine, at);
      if (count[machine] == booked[machine].length) {
        booked[machine] = Arrays.copyOf(booked[machine], 2 * count[machine] + 4);
      }
      System.arraycopy(
          booked[machine], place, booked[machine], place + 1, count[machine]++ - place);
      booked[machine][place] = op;
    }
    start[op] = at;
    end[op] = floor.end(way, at);
  }

  /** Takes back a booking that overlaps no other. */
  public void cancel(int way) {
    int machine = floor.machine[way];
    if (machine != NO_MACHINE) {
      int place = firstStartingAfter(machine, start[floor.operation[way]]) - 1;
      System.arraycopy(
          booked[machine], place + 1, booked[machine], place, --count[machine] - place);
    }
  }

  /** The first start from {@code ready} on at which the way fits, moving nothing. */
  public long firstFit(int way, long ready) {
    int machine = floor.machine[way];
    if (machine == NO_MACHINE) {
      return floor.startFrom(way, ready);
    }
    for (int place = firstStartingAfter(machine, ready); ; place++) {
      int before = at(machine, place - 1);
      int after = at(machine, place);
      if (after == floor.none || start[after] - end[before] >= floor.duration[way]) {
        long fit = floor.startAfter(way, ready, before, end[before]);
        if (after == floor.none
            || floor.end(way, fit) <= floor.endBefore(way, after, start[after])) {
          return fit;
        }
      }
    }
  }

  /**
   * The last start up to {@code by} at which the way fits, moving nothing; below 0 if there is
   * none.
   */
  public long lastFit(int way, long by) {
    int machine = floor.machine[way];
    long last = floor.startBy(way, by);
    if (machine == NO_MACHINE) {
      return last;
    }
    for (int place = firstStartingAfter(machine, by); place >= 0; place--) {
      int before = at(machine, place - 1);
      int after = at(machine, place);
      if (after == floor.none || start[after] - end[before] >= floor.duration[way]) {
        long fit =
            after == floor.none
                ? last
                : Math.min(
                    last, floor.startToEndBy(way, floor.endBefore(way, after, start[after])));
        if (fit >= floor.startAfter(way, 0, before, end[before])) {
          return fit;
        }
      }
    }
    return -1;
  }

  /** Whether the way's neighbours, with it gone, would have time for the setup between them. */
  public boolean canCancel(int way) {
    int machine = floor.machine[way];
    if (!floor.hasSetups(machine)) {
      return true;
    }
    long at = start[floor.operation[way]];
    int before = before(machine, at - 1);
    int after = after(machine, at);
    return after == floor.none
        || floor.workBetween(way, end[before], start[after]) >= floor.setup(machine, before, after);
  }

  /** The operation that starts last up to a time on a machine, or {@link Floor#none}. */
  public int before(int machine, long time) {
    return at(machine, firstStartingAfter(machine, time) - 1);
  }

  /** The operation booked first after a time on a machine, or {@link Floor#none}. */
  public int after(int machine, long time) {
    return at(machine, firstStartingAfter(machine, time));
  }

  /** By how much booking the way at a start would lengthen its machine's setups. */
  public long addedSetup(int way, long at) {
    int machine = floor.machine[way];
    if (!floor.hasSetups(machine)) {
      return 0;
    }
    int op = floor.operation[way];
    int before = before(machine, at);
    int after = after(machine, at);
    long onward =
        after == floor.none
            ? 0
            : floor.setup(machine, op, after) - floor.setup(machine, before, after);
    return floor.setup(machine, before, op) + onward;
  }

  private int at(int machine, int place) {
    return place < 0 || place >= count[machine] ? floor.none : booked[machine][place];
  }

  private int firstStartingAfter(int machine, long time) {
    int[] row = booked[machine];
    return (int) Bisection.first(0, count[machine], place -> start[row[(int) place]] > time);
  }
}
