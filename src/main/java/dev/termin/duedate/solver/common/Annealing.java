package dev.termin.duedate.solver.common;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import java.util.Objects;
import java.util.SplittableRandom;

/**
 * Simulated annealing in rounds of growing length. Each starts from the best sequence of all
 * workers at a temperature of its own, and ends cold even if the budget cuts it short.
 */
abstract class Annealing {
  /** A step of the budget is about so many orders looked at. */
  private static final int EFFORT_PER_STEP = 16;

  private static final int EFFORT_PER_BATCH = 8192;
  private static final int DOUBLINGS = 9;

  final Instance instance;
  final Incumbent<int[]> best;
  final SplittableRandom random;
  private double temperature;
  private int round;

  Annealing(Instance instance, Incumbent<int[]> best, long seed) {
    this.instance = instance;
    this.best = best;
    random = new SplittableRandom(seed);
  }

  abstract void startAt(int[] sequence);

  /** Tries one move, and tells about how many orders it looked at. */
  abstract int tryMove();

  /** Offers what the round has found. */
  abstract void finishRound();

  /** Runs up to so many more rounds. */
  final void run(Budget budget, int rounds) {
    for (int done = 0; done < rounds && !best.isClosed() && !budget.isOver(); done++) {
      startAt(Objects.requireNonNull(best.best()).schedule());
      cool(budget);
      finishRound();
      round++;
    }
  }

  private void cool(Budget budget) {
    long length = (400L * instance.size) << Math.min(round, DOUBLINGS);
    double neighbourSwap = instance.meanRates * instance.totalWork / instance.size;
    double hottest = round == 0 ? 0 : neighbourSwap * Math.pow(10, random.nextDouble(-1.3, 0.7));
    double usedBefore = budget.usedShare();
    long effort = 0;
    double progress = 0;
    while (progress < 1 && !best.isClosed()) {
      temperature = hottest * (1 - progress) * (1 - progress);
      long batch = 0;
      while (batch < Math.min(EFFORT_PER_BATCH, length / 16)) {
        batch += tryMove();
      }
      effort += batch;
      if (!budget.spend(batch / EFFORT_PER_STEP)) {
        return;
      }
      double used = (budget.usedShare() - usedBefore) / Math.max(1e-9, 1 - usedBefore);
      // Time steers only a round that it threatens, so that short rounds repeat exactly.
      progress = Math.max((double) effort / length, used > 0.1 ? used : 0);
    }
  }

  final boolean accepts(double rise) {
    return rise <= 0
        || (rise < 16 * temperature && random.nextDouble() < Math.exp(-rise / temperature));
  }

  /** A number below the limit, the small ones far more often. */
  final int mostlySmall(int limit) {
    double share = random.nextDouble();
    return (int) (limit * share * share * share);
  }
}
