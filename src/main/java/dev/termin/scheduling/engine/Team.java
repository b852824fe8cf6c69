package dev.termin.scheduling.engine;

import dev.termin.core.Budget;
import java.util.List;

/** An engine at work on one stage. */
public interface Team extends AutoCloseable {
  /** Does what is quick and comes first, such as a first schedule, on the calling thread. */
  default void prepare(Budget budget) {}

  /** The most of the time that all teams may take to prepare. */
  default double shareForFirstSchedules() {
    return 0.2;
  }

  /** What the thread with this number is to do. Called on that thread. */
  List<Effort> efforts(int worker);

  /**
   * For a team that searches locally: the share of turns that the general search is worth beside
   * its own. With 0, the team also builds its own first schedule and bounds.
   */
  default double shareOfGeneralSearch() {
    return 0;
  }

  /** Whether an exact search of its own is at work, which beats CP-SAT to most short proofs. */
  default boolean isProving() {
    return false;
  }

  /** What kept a forced method from doing its part. */
  default List<String> warnings() {
    return List.of();
  }

  /** Hands in what it still holds, and frees its memory. All threads have ended. */
  @Override
  default void close() {}
}
