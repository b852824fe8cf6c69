package dev.termin.scheduling.specialist.factory;

import dev.termin.scheduling.model.Feature;
import java.util.SplittableRandom;

/** Prices a move of one or two {@link Splice}s, and carries it out if it is cheap enough. */
final class Trial {
  /** One move in so many spreads its spare time at random. The others pack their run. */
  private static final int SPREAD = 4;

  private static final double PUSHING_BACK = 0.45;

  private final Slice slice;
  private final SplittableRandom random;
  private final Splice[] splices;
  private final boolean hasDemands;
  private final boolean hasUses;
  private int used;

  Trial(Slice slice, SplittableRandom random) {
    this.slice = slice;
    this.random = random;
    splices = new Splice[] {new Splice(slice), new Splice(slice)};
    hasDemands = slice.instance.has(Feature.RESOURCES);
    hasUses = slice.instance.has(Feature.MATERIALS);
  }

  /** Forgets the last move. */
  void clear() {
    used = 0;
  }

  /**
   * A further part of the move, on another lane, which replaces the bookings between two places.
   */
  Splice replace(Lane lane, int first, int behind) {
    Splice splice = splices[used++];
    splice.begin(lane, first, behind);
    return splice;
  }

  /** Carries the move out if it adds at most so much to the cost. */
  void decide(double allowed) {
    double change = 0;
    boolean mayGain = false;
    for (int i = 0; i < used; i++) {
      change += splices[i].measure();
      mayGain |= splices[i].anyCostly;
    }
    // Most moves can only lose from here on, and end as soon as they have lost too much.
    double limit = mayGain ? Double.MAX_VALUE : allowed;
    for (int i = 0; i < used && change <= limit; i++) {
      double dice = random.nextDouble();
      double lean =
          random.nextInt(SPREAD) == 0 ? dice : dice < slice.lease.regime.leftward() ? 0 : 1;
      change += splices[i].layOut(lean, random.nextDouble() < PUSHING_BACK, limit - change);
    }
    if (change > limit) {
      return;
    }
    change += hasUses ? shiftUses(true) : 0;
    if (hasDemands && (change <= allowed || (mayGain && change - relief() <= allowed))) {
      change += priceDemands();
    }
    if (change <= allowed) {
      for (int i = 0; i < used; i++) {
        splices[i].apply();
      }
    } else if (hasUses) {
      shiftUses(false);
    }
  }

  private double shiftUses(boolean forth) {
    double change = 0;
    for (int part = 0; part < used; part++) {
      Splice splice = splices[part];
      for (int i = 0; i < splice.count; i++) {
        Booking booking = splice.placed[i];
        if (booking.hasUses) {
          long old = slice.lease.start[booking.task];
          long tried = booking.newStart();
          change += slice.shortage.shift(booking.mode, forth ? old : tried, forth ? tried : old);
        }
      }
    }
    return change;
  }

  /** The most that the move can save by taking work out of an overload. */
  private double relief() {
    double relief = 0;
    for (int part = 0; part < used; part++) {
      Splice splice = splices[part];
      for (int place = splice.firstChanged; place < splice.behindChanged; place++) {
        Booking booking = splice.lane.row[place];
        relief += booking.hasDemands && booking.costly ? slice.overload.costOf(booking.task) : 0;
      }
    }
    return relief;
  }

  private double priceDemands() {
    for (int part = 0; part < used; part++) {
      Splice splice = splices[part];
      for (int place = splice.firstChanged; place < splice.behindChanged; place++) {
        Booking booking = splice.lane.row[place];
        if (booking.hasDemands) {
          slice.overload.vacate(booking.task);
        }
      }
      for (int i = 0; i < splice.count; i++) {
        Booking booking = splice.placed[i];
        if (booking.hasDemands) {
          slice.overload.take(booking.mode, booking.newStart(), booking.newEnd());
        }
      }
    }
    return slice.overload.priceMove();
  }
}
