package dev.termin.scheduling.search;

import dev.termin.core.Budget;

/**
 * Annealing in ever longer rounds. Short rounds give good answers early, and the last takes all
 * that is left of the budget. Not thread-safe.
 */
public final class Cooling {
  private static final int FIRST_ROUND = 2_000;

  private final Budget whole;
  private final double first;
  private final double growth;
  private final double longest;
  private double length;
  private long done;
  private double usedAtStart;
  private boolean isLast;

  /** Each round is so many times as long as the one before, up to a number of moves. */
  public Cooling(Budget whole, double growth, double longest) {
    this(whole, FIRST_ROUND, growth, longest);
  }

  /** Likewise, after a first round of so many moves. */
  public Cooling(Budget whole, double first, double growth, double longest) {
    this.first = first;
    this.whole = whole;
    this.growth = growth;
    this.longest = longest;
  }

  public void beginRound() {
    double used = whole.usedShare();
    double movesLeft = done == 0 ? Double.MAX_VALUE : done * (1 - used) / (used - usedAtStart);
    length = Math.max(first, Math.min(longest, length * growth));
    isLast = movesLeft < Math.min(length * growth, 2 * longest);
    length = isLast ? movesLeft : length;
    usedAtStart = used;
    done = 0;
  }

  public void count(int moves) {
    done += moves;
  }

  /** How many moves the round is expected to have. */
  public double length() {
    return length;
  }

  /** From 0 to 1 in each round, and 1 before the first. */
  public double progress() {
    if (length == 0) {
      return 1;
    }
    double ofBudget = (whole.usedShare() - usedAtStart) / (1 - usedAtStart);
    return isLast ? ofBudget : Math.max(ofBudget, done / length);
  }
}
