package dev.termin.scheduling.engine;

import dev.termin.core.Budget;
import java.util.function.Consumer;

/**
 * One search that takes turns with others on a thread.
 *
 * @param share its part of the turns while no effort makes progress
 * @param stepsPerTurn the length of a turn under a work limit
 */
public record Effort(Method method, String name, double share, int stepsPerTurn, Search search) {
  /** A search that can be paused. */
  @FunctionalInterface
  public interface Search {
    /** Searches until the turn is over, and tells whether it wants another. */
    boolean advance(Budget turn);
  }

  /** An effort that always wants another turn. */
  public static Effort endless(
      Method method, String name, double share, int stepsPerTurn, Consumer<Budget> search) {
    return new Effort(
        method,
        name,
        share,
        stepsPerTurn,
        turn -> {
          search.accept(turn);
          return true;
        });
  }

  /** The same, with something to do after each turn. */
  public Effort andThen(Runnable action) {
    return new Effort(
        method,
        name,
        share,
        stepsPerTurn,
        turn -> {
          boolean goesOn = search.advance(turn);
          action.run();
          return goesOn;
        });
  }
}
