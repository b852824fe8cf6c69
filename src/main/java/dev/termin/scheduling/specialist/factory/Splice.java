package dev.termin.scheduling.specialist.factory;

import dev.termin.scheduling.engine.Criterion;

/**
 * Part of a move: it replaces a run of a lane's bookings, and pushes their neighbours aside as far
 * as it must. Not thread-safe, and used again for every move.
 */
final class Splice {
  static final int MAX_RUN = 40;
  static final double IMPOSSIBLE = Double.POSITIVE_INFINITY;
  private static final int MAX_PUSHED = 15;

  /** Machine time that is saved lowers no penalty yet, but makes room for that. */
  private static final double SETUP = 0.4;

  private static final double WORK = 0.55;
  private static final double SETUP_AS_THE_CRITERION = 2;

  /** The new run, and then the neighbours that it pushes. */
  final Booking[] placed = new Booking[MAX_RUN + 2 * MAX_PUSHED + 2];

  int count;
  Lane lane;

  /** Whether the run that it replaces had anything to gain when the weights were last updated. */
  boolean anyCostly;

  // The places of all that it replaces or pushes.
  int firstChanged;
  int behindChanged;

  private final Slice slice;
  private final double setupPrice;
  private final double workPrice;
  private int first;
  private int behind;
  private int run;
  private long length;
  private long setupBehind;
  private double change;
  private double most;

  Splice(Slice slice) {
    this.slice = slice;
    boolean isCriterion = slice.scales.stage.criterion == Criterion.SETUP_TIME;
    setupPrice = (isCriterion ? SETUP_AS_THE_CRITERION : SETUP) / slice.scales.duration;
    workPrice = WORK / slice.scales.duration;
    lane = slice.bookings[0].lane;
  }

  /** Begins to replace the bookings from one place to before another. */
  void begin(Lane newLane, int newFirst, int newBehind) {
    lane = newLane;
    first = newFirst;
    behind = newBehind;
    count = 0;
  }

  void add(Booking booking) {
    placed[count++] = booking;
  }

  /** Adds the lane's bookings from one place to before another. */
  void add(int from, int until) {
    for (int place = from; place < until; place++) {
      add(lane.row[place]);
    }
  }

  /** Finds the setups, and returns what the change in machine time costs. */
  double measure() {
    Booking before = lane.row[first - 1];
    Booking right = lane.row[behind];
    long setups = 0;
    long work = 0;
    run = count;
    for (int i = 0; i < run; i++) {
      Booking booking = placed[i];
      booking.newSetup = lane.setup(before, booking);
      setups += booking.newSetup;
      work += booking.duration;
      before = booking;
    }
    length = setups + work;
    setupBehind = lane.setup(before, right);
    setups += setupBehind - right.setup;
    anyCostly = false;
    for (int place = first; place < behind; place++) {
      Booking old = lane.row[place];
      setups -= old.setup;
      work -= old.duration;
      anyCostly |= old.costly;
    }
    return setupPrice * (double) setups + workPrice * (double) work;
  }

  /**
   * Finds positions for a measured run, and returns what they add to the cost.
   *
   * @param lean the share of the spare time that goes before the run, from 0 to 1
   * @param pushesBack where time is lacking, the earlier neighbours give way, and not the later
   * @param limit it gives up once the new positions cost more
   */
  double layOut(double lean, boolean pushesBack, double limit) {
    long free = lane.row[first - 1].to;
    free = run == 0 ? free : Math.max(free, lane.first - placed[0].newSetup);
    long spare = Math.min(lane.last, lane.row[behind].from - setupBehind) - free - length;
    firstChanged = first;
    behindChanged = behind;
    change = 0;
    most = limit;
    boolean fits =
        (spare < 0 && pushesBack)
            ? (pushBack(free + spare) && placeRun(free + spare, 0, 0))
            : placeRun(free, spare, (long) (lean * (double) Math.max(0, spare)));
    if (!fits) {
      return IMPOSSIBLE;
    }
    for (int place = first; place < behind; place++) {
      change -= slice.costAt(lane.row[place], lane.row[place].from);
    }
    return change;
  }

  /** Carries out what was laid out. */
  void apply() {
    lane.row[behind].setup = setupBehind;
    for (int i = 0; i < run; i++) {
      placed[i].setup = placed[i].newSetup;
    }
    lane.replace(first, behind, placed, run);
    for (int i = 0; i < count; i++) {
      slice.settle(placed[i]);
    }
  }

  /** Each booking waits for its links or its plan, as far as the spare time goes. */
  private boolean placeRun(long from, long spare, long lead) {

    long free = from;
    long waited = 0;
    for (int i = 0; i < run; i++) {
      Booking booking = placed[i];
      slice.refresh(booking);
      long soonest = free + booking.newSetup;
      long wanted = booking.planned >= soonest ? booking.planned : soonest + lead - waited;
      wanted = Math.max(booking.first, Math.min(wanted, Math.min(booking.last, booking.onTime)));
      booking.tryFrom(Math.max(soonest, Math.min(wanted, soonest + spare - waited)));
      if (booking.newTo > lane.last
          || booking.newFrom < lane.first
          || (booking.pinned && booking.newFrom != booking.planned)) {
        return false;
      }
      waited += booking.newTo - booking.duration - soonest;
      free = booking.newTo;
      change += slice.costAt(booking, booking.newFrom);
      if (change > most) {
        return false;
      }
    }
    return pushOn(free + setupBehind);
  }

  private boolean pushBack(long until) {

    long limit = until;
    while (lane.row[firstChanged - 1].to > limit) {
      Booking booking = lane.row[--firstChanged];
      if (booking.pinned || first - firstChanged > MAX_PUSHED) {
        return false;
      }
      booking.tryUntil(limit);
      if (booking.newFrom < lane.first || !push(booking)) {
        return false;
      }

      limit = booking.newFrom - booking.setup;
    }
    return true;
  }

  private boolean pushOn(long from) {

    long limit = from;
    while (lane.row[behindChanged].from < limit) {
      Booking booking = lane.row[behindChanged++];
      if (booking.pinned || behindChanged - behind > MAX_PUSHED) {
        return false;
      }
      booking.tryFrom(limit);
      if (booking.newTo > lane.last || !push(booking)) {
        return false;
      }

      limit = booking.newTo + lane.row[behindChanged].setup;
    }
    return true;
  }

  private boolean push(Booking booking) {
    add(booking);
    change += slice.costAt(booking, booking.newFrom) - slice.costAt(booking, booking.from);
    return change <= most;
  }
}
