package dev.termin.scheduling.specialist.factory;

import dev.termin.core.Budget;
import dev.termin.core.IntList;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.search.construction.SerialGenerator;
import dev.termin.scheduling.search.state.IncrementalSchedule;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One thread's annealing of a {@link Draft}, slice by slice. A sweep tries some moves of every task
 * and more of the troubled ones, and then updates the weights.
 */
final class PenaltyAnnealing {
  /** So many moves cost about as much as a step of the general search. */
  static final int MOVES_PER_STEP = 8;

  /** It gives up if a round ends with more than this share of the targets missed. */
  private static final double OVERLOADED = 0.7;

  private static final int SWEEPS_PER_SLICE = 12;
  private static final int MOVES_PER_TASK = 5;
  private static final int MOVES_PER_TROUBLED_TASK = 100;
  private static final double MAX_SHARE_OF_TROUBLED = 0.4;

  /** Making a schedule of a draft costs about as much as ten moves of each task. */
  private static final int MOVES_PER_TASK_BETWEEN_OFFERS = 200;

  /** Quantiles of the exponential distribution, which save a logarithm for each move. */
  private static final double[] THRESHOLDS =
      IntStream.range(0, 1024).mapToDouble(i -> -Math.log((i + 0.5) / 1024)).toArray();

  private final Draft draft;
  private final Stage stage;

  private final SplittableRandom random;
  private final IntList troubled = new IntList();
  private @Nullable SliceMoves moves;
  private int sweepsLeft;
  private long sinceOffer;
  private int round;

  PenaltyAnnealing(Draft draft, SplittableRandom random) {
    this.draft = draft;
    this.random = random;
    stage = draft.scales.stage;
  }

  /**
   * Searches until the turn is over, and tells whether it wants another. It leaves an overloaded
   * shop to the exact moves of other searches.
   */
  boolean advance(Budget turn) {
    boolean finished;
    do {
      SliceMoves open = moves == null ? begin() : moves;
      int spent = open == null ? 1 : sweep(open);
      turn.spend(spent / MOVES_PER_STEP + 1);
      sinceOffer += spent;
      int now = draft.phases.count(spent);
      boolean roundEnded = now != round;
      round = now;
      finished = draft.phases.whole.isOver() || (roundEnded && draft.tardyShare() > OVERLOADED);
      boolean mended = open != null && !open.slice.reweigh(troubled) && open.slice.lease.mends;
      if (open != null && (--sweepsLeft == 0 || finished || roundEnded || mended)) {
        draft.giveBack(open.slice.lease, open.slice.bookings);
        moves = null;
      }
      if (moves == null && (finished || roundEnded || isOfferDue())) {
        offer();
      }
    } while (!stage.isDone() && !turn.isOver() && !finished);
    return !finished;
  }

  private @Nullable SliceMoves begin() {
    Draft.Lease lease = draft.lease(random);
    if (lease != null) {
      Slice slice = new Slice(draft, lease);
      slice.reweigh(troubled);
      moves = new SliceMoves(slice, random);
      sweepsLeft = SWEEPS_PER_SLICE;
    }
    return moves;
  }

  private int sweep(SliceMoves open) {
    Booking[] bookings = open.slice.bookings;
    double temperature = open.slice.lease.regime.temperature();
    int even = MOVES_PER_TASK * bookings.length;
    int focused =
        (int) Math.min(MAX_SHARE_OF_TROUBLED * even, MOVES_PER_TROUBLED_TASK * troubled.size());
    for (int i = 0; i < even + focused; i++) {
      int index =
          i < even
              ? i / MOVES_PER_TASK
              : troubled.get((int) ((long) (i - even) * troubled.size() / focused));
      open.tryAround(bookings[index], temperature * THRESHOLDS[random.nextInt(THRESHOLDS.length)]);
    }
    return even + focused + 1;
  }

  private boolean isOfferDue() {
    long pause = (long) MOVES_PER_TASK_BETWEEN_OFFERS * stage.instance.size;
    return draft.isMended() && sinceOffer > (draft.isOnTime() ? pause / 4 : pause);
  }

  /**
   * What is still broken can be pushed apart, which delays many tasks a little, or be put into
   * gaps, which delays a few a lot. Either can be far better.
   */
  private void offer() {
    sinceOffer = 0;
    if (draft.phases.whole.isCancelled()) {
      return;
    }
    Schedule schedule = draft.toSchedule();
    IncrementalSchedule timed = new IncrementalSchedule(stage);
    timed.load(schedule);
    timed.offer();

    if (!draft.isMended() || !timed.keepsLimits()) {
      timed.load(SerialGenerator.around(stage.instance, stage.windows, schedule));
      timed.offer();
    }
  }
}
