package dev.termin.scheduling.specialist.project.population;

import dev.termin.core.Budget;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Improves the best schedule of a large project window by window (after Debels and Vanhoucke,
 * 2007), because a child of two whole schedules would gain in one place and lose in a hundred.
 * Thread-safe.
 *
 * <p>Each round is one {@link Sweep}. One thread then joins the windows and justifies the whole,
 * while the others search windows again. The search of a window grows as the rounds gain less.
 */
final class Decomposition {
  private static final int FEWEST_CHILDREN = 32;
  private static final int MAX_CHILDREN = 4_096;

  /** A round that gains less than this share of the makespan doubles the children of the next. */
  private static final double GOOD_GAIN = 0.002;

  /** A round ends early after this share of the budget left, so that its gains are not lost. */
  private static final double LONGEST_ROUND = 0.4;

  private record Round(Sweep sweep, Candidate base, int children, double endsAt) {}

  private final SearchContext plan;
  private final BestSchedule best;
  private final Budget budget;
  private final PriorityLists priorityLists;

  /** Held by the one thread that passes over the whole project. */
  private final AtomicBoolean joining = new AtomicBoolean();

  private volatile @Nullable Round round;

  Decomposition(SearchContext plan, BestSchedule best, Budget budget) {
    this.plan = plan;
    this.best = best;
    this.budget = budget;
    priorityLists = new PriorityLists(plan.network());
  }

  Improver improver(SerialScheduleGenerator builder, SplittableRandom random) {
    return new Improver() {
      @Override
      public int step() {
        return work(builder, random);
      }

      @Override
      public void adopt(Candidate schedule) {
        // The next round starts from the best schedule, whoever found it.
      }
    };
  }

  private int work(SerialScheduleGenerator builder, SplittableRandom random) {
    Round now = round;
    if (isOver(now) && joining.compareAndSet(false, true)) {
      try {
        if (isOver(round)) {
          round = next(round, builder, random);
        }
      } finally {
        joining.set(false);
      }
      return 1;
    }
    if (now == null) {
      best.offer(builder.buildForward(priorityLists.sample(random), null));
      return 1;
    }
    return now.sweep().improveWindow(now.children(), random, budget);
  }

  private boolean isOver(@Nullable Round now) {
    return now == null || now.sweep().isComplete() || budget.usedShare() >= now.endsAt();
  }

  private @Nullable Round next(
      @Nullable Round ended, SerialScheduleGenerator builder, SplittableRandom random) {
    Candidate joined = ended == null ? best.get() : builder.rebuild(ended.sweep().joinedStarts());
    best.offer(joined);
    justifyWhileItPays(joined, builder);
    Candidate base = best.get();
    if (base == null
        || (base.lateness() > 0 && ended != null && !base.isBetterThan(ended.base()))) {
      // No window can mend a task that is in the wrong part of the schedule.
      justifyWhileItPays(builder.build(priorityLists.sample(random)), builder);
      base = best.get();
    }
    if (base == null) {
      return null;
    }
    int children = FEWEST_CHILDREN;
    if (ended != null) {
      boolean gained = (double) base.makespan() < (1 - GOOD_GAIN) * ended.base().makespan();
      children = Math.min(MAX_CHILDREN, gained ? ended.children() : 2 * ended.children());
    }
    double used = budget.usedShare();
    Sweep sweep = new Sweep(plan.network(), base, random);
    return new Round(sweep, base, children, used + LONGEST_ROUND * (1 - used));
  }

  private void justifyWhileItPays(@Nullable Candidate first, SerialScheduleGenerator builder) {
    Candidate schedule = first;
    while (schedule != null) {
      Candidate justified = builder.justify(schedule);
      best.offer(justified);
      double lateness = (1 - GOOD_GAIN) * schedule.lateness();
      long makespan = (long) ((1 - GOOD_GAIN) * schedule.makespan());
      schedule = justified != null && justified.isBetterThan(lateness, makespan) ? justified : null;
    }
  }
}
