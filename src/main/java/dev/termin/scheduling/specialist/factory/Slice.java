package dev.termin.scheduling.specialist.factory;

import dev.termin.core.IntList;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.timing.Instance;
import java.util.Arrays;

/** The work inside one lease, and what its lateness and its broken rules cost. Not thread-safe. */
final class Slice {
  // Prices for a typical duration, beside 1 for a typical penalty.
  private static final double BROKEN_LINK = 0.5;
  private static final double BROKEN_LINK_IF_DISJUNCTIVE = 1;
  private static final double MOVE = 0.1;
  private static final double MOVE_IN_REFINING = 1;

  /** A miss counts as this much longer, in typical durations, so that small ones get mended too. */
  private static final double SURCHARGE = 0.27;

  /** Under a minimax objective, the price of passing the aim. */
  private static final double PAST_THE_AIM = 4;

  /** Under the total penalty, an earlier step that makes its order late bears so much of that. */
  private static final double UPSTREAM = 0.4;

  final Scales scales;
  final Draft.Lease lease;
  final Instance instance;

  /** Each task in its present mode. */
  final Booking[] bookings;

  final Overload overload;
  final Shortage shortage;

  private final Weights weights;
  private final long[] earliest;
  private final long[] latest;
  private final long[] start;
  private final long[] end;
  private final int[] mode;
  private final int[] indexOf;
  private final double surcharge;
  private final double strict;
  private final double movePrice;

  Slice(Draft draft, Draft.Lease lease) {
    this.lease = lease;
    scales = draft.scales;
    weights = draft.weights;
    instance = draft.instance;
    earliest = scales.stage.windows.earliest;
    latest = scales.aims.needed();
    start = lease.start;
    end = lease.end;
    mode = lease.mode;
    strict =
        (instance.isDisjunctive() ? BROKEN_LINK_IF_DISJUNCTIVE : BROKEN_LINK)
            * lease.regime.strictness()
            / scales.duration;
    surcharge = SURCHARGE * scales.duration;
    movePrice = draft.phases.refines ? MOVE_IN_REFINING : MOVE;
    bookings = LaneBuilder.build(scales, lease);
    indexOf = new int[instance.size + 1];
    Arrays.fill(indexOf, -1);
    for (int i = 0; i < bookings.length; i++) {
      indexOf[bookings[i].task] = i;
    }
    overload = new Overload(draft, lease);
    shortage = new Shortage(draft, lease);
  }

  /** What its lateness, its links and its plan would cost, were it to start at a position. */
  double costAt(Booking booking, long from) {
    refresh(booking);
    double cost = from == booking.planned ? 0 : booking.movePrice;
    if (from < booking.first) {
      cost += booking.earlyPrice * (surcharge + (double) (booking.first - from));
    }
    if (from > booking.last) {
      cost += booking.latePrice * (surcharge + (double) (from - booking.last));
    }
    if (from > booking.onTime) {
      cost += booking.tardyPrice * (surcharge + (double) (from - booking.onTime));
    }
    if (from > booking.withinAim) {
      cost += booking.aimPrice * (surcharge + (double) (from - booking.withinAim));
    }
    return cost;
  }

  /** Brings the booking's first and last start up to date. */
  void refresh(Booking booking) {
    if (booking.stale) {
      readLimits(booking);
    }
  }

  /** Gives the task this booking's mode and tried position. */
  void settle(Booking booking) {
    int task = booking.task;
    if (booking.newFrom == booking.from && booking.mode == mode[task]) {
      return;
    }
    overload.add(mode[task], start[task], end[task], -1);
    booking.from = booking.newFrom;
    booking.costly |= bookings[indexOf[task]].costly;
    booking.to = booking.newTo;
    start[task] = booking.newStart();
    end[task] = booking.newEnd();
    mode[task] = booking.mode;
    overload.add(mode[task], start[task], end[task], 1);
    bookings[indexOf[task]] = booking;
    for (int linked : scales.linked[task]) {
      if (indexOf[linked] >= 0) {
        Booking other = bookings[indexOf[linked]];
        other.stale = true;
        for (Booking alternative : other.alternatives) {
          alternative.stale = true;
        }
      }
    }
  }

  /** Updates the weights, lists the troubled bookings' indices, and tells whether any is broken. */
  boolean reweigh(IntList troubled) {
    overload.reweigh();
    shortage.reweigh();
    troubled.clear();

    boolean anyBroken = false;
    for (int i = 0; i < bookings.length; i++) {
      Booking booking = bookings[i];
      int task = booking.task;
      refresh(booking);
      boolean tardy = booking.from > booking.onTime;
      Weights.update(weights.early, task, booking.from < booking.first);
      Weights.update(weights.late, task, booking.from > booking.last);
      Weights.update(weights.tardy, task, tardy);

      weights.tardy[task] = Math.min(weights.tardy[task], lease.regime.maxTardyWeight());
      booking.broken =
          booking.from < booking.first
              || booking.from > booking.last
              || (tardy && scales.duesAreHard)
              || (booking.hasUses && shortage.lacks(booking))
              || (booking.hasDemands && overload.costOf(task) > 0);
      anyBroken |= booking.broken;
      booking.costly =
          booking.broken
              || tardy
              || booking.from > booking.withinAim
              || (booking.movePrice > 0 && booking.from != booking.planned);
      if (booking.broken || tardy || booking.from > booking.withinAim) {
        troubled.add(i);
      }
      price(booking);
      for (Booking alternative : booking.alternatives) {
        price(alternative);
      }
    }
    return anyBroken;
  }

  private void price(Booking booking) {
    int task = booking.task;

    booking.earlyPrice = strict * weights.early[task];
    booking.latePrice = strict * weights.late[task];
    booking.tardyPrice =
        weights.tardy[task]
            * (scales.duesAreHard ? strict : lease.regime.urgency() * scales.tardiness[task]);
    booking.aimPrice = aimPriceOf(task);
    booking.movePrice = instance.plannedStart[task] == Schedule.UNSCHEDULED ? 0 : movePrice;
  }

  private double aimPriceOf(int task) {
    return switch (scales.stage.criterion) {
      case MINIMAX -> PAST_THE_AIM * lease.regime.ambition() / scales.duration;
      case TOTAL_PENALTY -> UPSTREAM * lease.regime.urgency() * scales.tardinessOfOrder[task];
      default -> 0;
    };
  }

  private void readLimits(Booking booking) {
    int task = booking.task;
    long ready = Math.max(earliest[booking.mode], instance.readyTime(task, end));
    long needed = instance.neededTime(task, start);
    long last = latest[booking.mode];
    if (!instance.lags.isEmpty()) {
      ready = Math.max(ready, instance.lags.firstStart(booking.mode, start, end, mode));
      last = Math.min(last, instance.lags.lastStart(booking.mode, start, end, mode));
    }
    last = last >= scales.horizon ? Instance.OPEN : last;
    Lane lane = booking.lane;
    booking.first = lane.positionOf(Math.min(ready, scales.horizon));
    booking.last =
        booking.irregular
            ? lane.lastPositionBy(Math.min(last, instance.startToEndBy(booking.mode, needed)))
            : Math.min(lane.lastPositionBy(last), lane.positionOf(needed) - booking.duration);
    booking.stale = false;
  }
}
