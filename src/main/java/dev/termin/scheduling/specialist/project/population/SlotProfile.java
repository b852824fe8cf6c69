package dev.termin.scheduling.specialist.project.population;

import java.util.Arrays;

/** A profile with one entry for each unit of time: the fastest while tasks are short. */
public final class SlotProfile implements Profile {
  private final long guards;
  private final long idle;
  private final long[] free;
  private int end;

  public SlotProfile(long guards, long idle, int slots) {
    this.guards = guards;
    this.idle = idle;
    free = new long[slots];
    Arrays.fill(free, idle);
  }

  @Override
  public void clear() {
    Arrays.fill(free, 0, end, idle);
    end = 0;
  }

  @Override
  public long firstFit(long from, long duration, long demand) {
    // From the last slot to the first, so that a full slot rules out all starts up to it.
    int length = (int) duration;
    int start = (int) from;
    int firstUnseen = start;
    int slot = start + length - 1;
    while (slot >= firstUnseen) {
      if (((free[slot] - demand) & guards) == guards) {
        slot--;
      } else {
        firstUnseen = start + length;
        start = slot + 1;
        slot += length;
      }
    }
    return start;
  }

  @Override
  public void book(long start, long duration, long demand) {
    int until = (int) (start + duration);
    int slot = (int) start;
    do {
      free[slot] -= demand;
    } while (++slot != until);
    end = Math.max(end, until);
  }

  @Override
  public long bookFirstFit(long from, long duration, long demand) {
    long start = firstFit(from, duration, demand);
    book(start, duration, demand);
    return start;
  }

  @Override
  public long freeFrom(long demand) {
    int slot = end;
    while (slot > 0 && ((free[slot - 1] - demand) & guards) == guards) {
      slot--;
    }
    return slot;
  }

  @Override
  public long stepsBefore(long moment, int steps) {
    return Math.max(0, moment - steps);
  }

  /** Takes the bookings of another profile of the same resources. */
  public void copy(SlotProfile other) {
    System.arraycopy(other.free, 0, free, 0, Math.max(end, other.end));
    end = other.end;
  }
}
