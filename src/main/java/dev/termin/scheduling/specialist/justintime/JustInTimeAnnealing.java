package dev.termin.scheduling.specialist.justintime;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.search.Cooling;
import dev.termin.scheduling.timing.SequencedSchedule;
import dev.termin.scheduling.timing.TimeWindows;
import dev.termin.scheduling.timing.TotalPenalty;
import dev.termin.scheduling.timing.flow.ConvexTiming;
import dev.termin.scheduling.timing.flow.IncrementalFlow;
import java.util.Objects;
import java.util.SplittableRandom;

/**
 * Simulated annealing over machine sequences that always have their best start times. Each round of
 * the {@link Cooling} begins at the best schedule. The temperature follows a falling share of
 * accepted setbacks, so it needs no unit. Not thread-safe.
 */
final class JustInTimeAnnealing {

  private static final int GROWTH = 6;
  private static final int BATCH = 16;

  /** The share of setbacks accepted at the start of a long round, and its fall until the end. */
  private static final double HOTTEST = 0.45;

  private static final double COOLING = 0.1;

  /** A round with fewer moves for each operation cannot recover from full heat, and gets less. */
  private static final double MOVES_FOR_FULL_HEAT = 2000;

  /** How far one accepted setback lowers the temperature. */
  private static final double GAIN = 0.005;

  private static final int MOVES_PER_OPERATION_BETWEEN_RESETS = 20;

  private final TotalPenalty costs;
  private final Incumbent<Schedule> incumbent;
  private final String method;
  private final Budget whole;
  private final SplittableRandom random;
  private final SequencedSchedule schedule;
  private final IncrementalFlow retiming;
  private final SequenceMoves moves;
  private final Cooling cooling;
  private final int size;

  private double temperature;
  private long sinceOffer;
  private long sinceReset;
  private boolean ready;

  /** A search that cools over the whole budget. The incumbent must have a schedule. */
  JustInTimeAnnealing(
      TotalPenalty costs,
      TimeWindows limits,
      Incumbent<Schedule> incumbent,
      String method,
      Budget whole,
      SplittableRandom random) {
    this.costs = costs;
    this.incumbent = incumbent;
    this.method = method;
    this.whole = whole;
    this.random = random;
    size = costs.instance.size;
    cooling = new Cooling(whole, GROWTH, Double.POSITIVE_INFINITY);
    schedule = new SequencedSchedule(costs.instance);
    retiming = new IncrementalFlow(costs, schedule, new ConvexTiming(costs, schedule, limits));
    moves = new SequenceMoves(costs, schedule, retiming, random);
  }

  /** Searches until the turn is over. */
  void advance(Budget turn) {
    while (!incumbent.isClosed() && !turn.isOver()) {
      if (!ready || cooling.progress() >= 1) {
        beginRound();
      } else if (sinceReset > 1_000 + (long) MOVES_PER_OPERATION_BETWEEN_RESETS * size) {
        reset();
      } else {
        double heat = HOTTEST * Math.min(1, cooling.length() / size / MOVES_FOR_FULL_HEAT);
        double share = heat * Math.pow(COOLING, cooling.progress());
        for (int i = 0; i < BATCH; i++) {
          step(share);
        }
      }
      turn.spend(BATCH);
    }
    if (ready) {
      offer();
    }
  }

  private void beginRound() {
    if (ready) {
      offer();
    }
    cooling.beginRound();
    schedule.load(Objects.requireNonNull(incumbent.best()).schedule());
    reset();
    if (temperature == 0) {
      temperature = (retiming.total() - Math.max(0, incumbent.lowerBound())) / size / 100;
    }
  }

  private void reset() {
    ready = retiming.reset(whole);
    sinceReset = 0;
    offer();
  }

  private void step(double share) {
    double total = retiming.total();
    boolean kept = moves.tryOne(-temperature * Math.log(1 - random.nextDouble()));
    if (kept && Incumbent.justBelow(retiming.total()) > total) {
      temperature *= 1 - GAIN;
    } else if (!kept && moves.tried) {
      temperature = Math.min(total, temperature * (1 + GAIN * share / (1 - share)));
    }
    cooling.count(1);
    sinceReset++;
    // Copying a large schedule for every small gain would take most of the time.
    if (++sinceOffer > size / 256 && retiming.total() < total) {
      offer();
    }
  }

  private void offer() {
    if (retiming.total() <= incumbent.valueToReach()) {
      sinceOffer = 0;
      incumbent.offer(costs.total(schedule.start, schedule.end), method, schedule::toSchedule);
    }
  }
}
