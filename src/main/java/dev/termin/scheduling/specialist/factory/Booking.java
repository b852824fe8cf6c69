package dev.termin.scheduling.specialist.factory;

import dev.termin.scheduling.timing.Instance;
import org.jspecify.annotations.Nullable;

/** A task in one of its modes. Its positions are those of its {@link Lane}. */
final class Booking {
  private static final Booking[] NONE = {};

  final int task;
  final int mode;
  final Lane lane;
  final long duration;

  /** The same task in its other modes. */
  Booking[] alternatives = NONE;

  int place;
  long from;
  long to;

  /** The setup before it. */
  long setup;

  // Where the move under trial would put it, and with what setup.
  long newFrom;
  long newTo;
  long newSetup;

  // The starts that its limits and its linked tasks allow, unless they are stale.
  long first;
  long last;
  boolean stale = true;

  /** No start up to this one is late for its target. */
  long onTime = Instance.OPEN;

  /** Likewise for what the search aims at, given the work that must follow it. */
  long withinAim = Instance.OPEN;

  /** The start at which it stays as planned; below 0 if there is none. */
  long planned = -1;

  // What a tick before the first start, after the last or of tardiness costs, and what a move does.
  double earlyPrice;
  double latePrice;
  double tardyPrice;
  double aimPrice;
  double movePrice;

  /** It cannot start or proceed at every position, so the instance must be asked. */
  boolean irregular;

  boolean pinned;
  boolean hasDemands;
  boolean hasUses;

  /** It broke a rule when the weights were last updated. */
  boolean broken;

  /** It did that, was late or was off its plan. */
  boolean costly;

  Booking(int task, int mode, Lane lane, long duration) {
    this.task = task;
    this.mode = mode;
    this.lane = lane;
    this.duration = duration;
  }

  /** The position nearest to its own at which it is neither too early nor too late. */
  long untroubled() {
    return from < first ? first : Math.min(from, Math.min(last, Math.min(onTime, withinAim)));
  }

  @Nullable Booking alternativeOn(Lane other) {
    for (Booking alternative : alternatives) {
      if (alternative.lane == other) {
        return alternative;
      }
    }
    return null;
  }

  /** Tries it at its first valid start from a position on. */
  void tryFrom(long position) {
    if (irregular) {
      tryAt(lane.instance.startFrom(mode, lane.time.resumesAfter(Math.max(0, position))));
    } else {
      newFrom = position;
      newTo = position + duration;
    }
  }

  /** Tries it at its last valid start that ends by a position. */
  void tryUntil(long position) {
    if (irregular) {
      tryAt(lane.instance.startToEndBy(mode, lane.time.resumesAfter(position)));
    } else {
      newFrom = position - duration;
      newTo = position;
    }
  }

  /** The tick at which it would start. */
  long newStart() {
    return lane.time.resumesAfter(newFrom);
  }

  long newEnd() {
    return duration == 0 ? newStart() : lane.time.completes(newTo);
  }

  private void tryAt(long tick) {
    newFrom = lane.positionOf(tick);
    newTo = lane.positionOf(lane.instance.end(mode, tick));
  }
}
