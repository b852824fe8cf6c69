package dev.termin.run.jobs;

import java.time.Duration;
import java.util.Collections;
import java.util.List;

/**
 * When to take the next snapshot of a search. The first come quickly, then one a second, and fewer
 * where they would take more than a tenth of a core.
 */
final class SnapshotPace {
  private static final Duration FIRST_PAUSE = Duration.ofMillis(50);
  private static final Duration USUAL_PAUSE = Duration.ofSeconds(1);
  private static final int PAUSE_PER_COST = 10;

  private Duration pause = FIRST_PAUSE;
  private Duration due = FIRST_PAUSE;

  /** Times count from the start of the search. Zero or less when one is due. */
  Duration timeUntilDue(Duration now) {
    return due.minus(now);
  }

  /** A look that found no schedule yet cost nothing, and is soon repeated. */
  void foundNothing(Duration now) {
    due = now.plus(FIRST_PAUSE);
  }

  void taken(Duration began, Duration ended) {
    pause = Collections.min(List.of(pause.multipliedBy(4), USUAL_PAUSE));
    due =
        ended.plus(
            Collections.max(List.of(pause, ended.minus(began).multipliedBy(PAUSE_PER_COST))));
  }
}
