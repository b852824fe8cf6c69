package dev.termin.scheduling;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.scheduling.engine.Effort;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.model.Schedule;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Shares one thread between efforts by stride scheduling. An effort that improves the schedule or
 * the bound gets up to twice its share, and loses that again as it stalls. Not thread-safe.
 */
final class Turns {
  private static final System.Logger LOG = System.getLogger(Turns.class.getName());
  private static final Duration TURN = Duration.ofMillis(10);
  private static final double MAX_BOOST = 2;
  private static final double FADING = 0.9;

  private static final class Account {
    final Effort effort;
    double boost = 1;
    double used;

    Account(Effort effort) {
      this.effort = effort;
      used = 1 / effort.share();
    }
  }

  private final Stage stage;
  private final List<Account> accounts;

  Turns(Stage stage, List<Effort> efforts) {
    this.stage = stage;
    accounts = new ArrayList<>(efforts.stream().map(Account::new).toList());
  }

  boolean isEmpty() {
    return accounts.isEmpty();
  }

  /** Gives one turn to the effort that is owed it most, and tells which that was. */
  Effort giveOne(Budget budget) {
    Account due = Collections.min(accounts, Comparator.comparingDouble(account -> account.used));
    Effort effort = due.effort;
    Incumbent<Schedule> incumbent = stage.incumbent;
    long before = incumbent.changes();
    if (!effort.search().advance(budget.turn(TURN, effort.stepsPerTurn()))) {
      accounts.remove(due);
    }
    boolean progress = incumbent.changes() != before && incumbent.wasLastChangedHere();
    due.boost = progress ? MAX_BOOST : Math.max(1, due.boost * FADING);
    due.used += 1 / (effort.share() * due.boost);
    if (progress) {
      LOG.log(
          System.Logger.Level.DEBUG,
          () ->
              "%s is %s, bound %s, after %d ms, in a turn of the %s"
                  .formatted(
                      stage.criterion,
                      incumbent.objective(),
                      incumbent.lowerBound(),
                      budget.elapsed().toMillis(),
                      effort.name()));
    }
    return effort;
  }
}
