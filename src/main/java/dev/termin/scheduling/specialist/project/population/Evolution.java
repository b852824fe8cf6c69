package dev.termin.scheduling.specialist.project.population;

import dev.termin.core.Budget;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;

/**
 * Evolves whole schedules, in eras that each begin with a new and larger {@link Population}. The
 * first eras are short, so that a good schedule comes early whatever the budget; the last one takes
 * nearly all of it. Thread-safe.
 */
final class Evolution {
  private static final int CHILDREN_PER_STEP = 8;
  private static final long CHILDREN_OF_FIRST_ERA = 200;
  private static final int GROWTH = 4;

  /** The era that begins after this share of the budget is the last. */
  private static final double SHARE_OF_SHORT_ERAS = 0.02;

  /** A population, the used share of the budget when it began, and how many children it gets. */
  private record Era(Population population, double began, long quota, AtomicLong children) {}

  private final SearchContext plan;
  private final BestSchedule best;
  private final Budget budget;
  private final AtomicReference<Era> era;

  Evolution(SearchContext plan, BestSchedule best, Budget budget) {
    this.plan = plan;
    this.best = best;
    this.budget = budget;
    Population first = new Population(CHILDREN_OF_FIRST_ERA);
    era =
        new AtomicReference<>(
            new Era(first, budget.usedShare(), CHILDREN_OF_FIRST_ERA, new AtomicLong()));
  }

  Improver improver(SerialScheduleGenerator builder, SplittableRandom random) {
    Breeder breeder = new Breeder(plan, builder, random);
    return new Improver() {
      @Override
      public int step() {
        return breed(breeder);
      }

      @Override
      public void adopt(Candidate schedule) {
        Era now = Objects.requireNonNull(era.get());
        now.population().add(schedule, progress(now));
      }
    };
  }

  private int breed(Breeder breeder) {
    Era now = Objects.requireNonNull(era.get());
    double progress = progress(now);
    for (int i = 0; i < CHILDREN_PER_STEP; i++) {
      Candidate child = breeder.breed(now.population());
      if (child != null) {
        best.offer(child);
        now.population().add(child, progress);
      }
    }
    if (now.children().addAndGet(CHILDREN_PER_STEP) >= now.quota()) {
      era.compareAndSet(now, after(now));
    }
    return CHILDREN_PER_STEP;
  }

  private double progress(Era now) {
    double ofBudget = (budget.usedShare() - now.began()) / Math.max(1e-9, 1 - now.began());
    return Math.min(1, Math.max(ofBudget, (double) now.children().get() / now.quota()));
  }

  private Era after(Era ended) {
    double used = budget.usedShare();
    double affordable = ended.quota() * (1 - used) / Math.max(1e-9, used - ended.began());
    boolean last = used - ended.began() >= SHARE_OF_SHORT_ERAS * (1 - used);
    long quota = last ? Long.MAX_VALUE : GROWTH * ended.quota();
    Population population = new Population(Math.min(affordable, (double) quota));
    Candidate survivor = best.get();
    if (survivor != null) {
      population.add(survivor, 0);
    }
    return new Era(population, used, quota, new AtomicLong());
  }
}
