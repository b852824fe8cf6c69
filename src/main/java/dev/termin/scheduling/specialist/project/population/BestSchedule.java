package dev.termin.scheduling.specialist.project.population;

import dev.termin.core.Incumbent;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The best schedule of the search, late or not. Those that keep the deadlines go on to the
 * incumbent. Thread-safe.
 */
final class BestSchedule {
  private static final String METHOD = "LOCAL_SEARCH";

  private final Incumbent<long[]> incumbent;
  private final AtomicReference<@Nullable Candidate> best = new AtomicReference<>();

  BestSchedule(Incumbent<long[]> incumbent) {
    this.incumbent = incumbent;
  }

  @Nullable Candidate get() {
    return best.get();
  }

  /** Keeps the schedule, if there is one, unless it is worse. */
  void offer(@Nullable Candidate schedule) {
    if (schedule == null) {
      return;
    }
    Candidate before;
    do {
      before = best.get();
      if (before != null && before.isBetterThan(schedule)) {
        return;
      }
    } while (!best.compareAndSet(before, schedule));
    boolean better = before == null || schedule.isBetterThan(before);
    if (better && schedule.lateness() == 0) {
      incumbent.offer((double) schedule.makespan(), METHOD, schedule::starts);
    }
  }

  /** The incumbent's starts if they are better than all that the search knows. */
  long @Nullable [] foundElsewhere() {
    Incumbent.Found<long[]> found = incumbent.best();
    Candidate own = best.get();
    if (found == null
        || (own != null && own.lateness() == 0 && (double) own.makespan() <= found.objective())) {
      return null;
    }
    return found.schedule();
  }
}
