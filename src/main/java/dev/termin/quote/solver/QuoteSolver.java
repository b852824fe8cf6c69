package dev.termin.quote.solver;

import dev.termin.core.Budget;
import dev.termin.cpsat.CpSat;
import dev.termin.jobshop.model.ShopSchedule;
import dev.termin.jobshop.model.ShopTranslation;
import dev.termin.jobshop.solver.common.ShopMethod;
import dev.termin.quote.enquiry.Blocker;
import dev.termin.quote.model.Obstacle;
import dev.termin.quote.model.Quote;
import dev.termin.quote.promise.Promise;
import dev.termin.quote.promise.PromiseSearch;
import dev.termin.scheduling.engine.Method;
import java.util.Optional;

/** Answers one quote, once. Other threads may ask for the best solution while it runs. */
public final class QuoteSolver {
  private final PromiseSearch search;

  /**
   * A solver.
   *
   * @param quote whose plan breaks no rule
   * @param method of the search that moves work
   */
  public QuoteSolver(Quote quote, ShopMethod method, CpSat cpSat) {
    search = new PromiseSearch(quote.asEnquiry(), Method.of(method), cpSat);
  }

  /** Why the method cannot take the quote, if it cannot. */
  public static Optional<String> refusal(Quote quote, ShopMethod method, CpSat cpSat) {
    return PromiseSearch.refusal(quote.asEnquiry(), Method.of(method), cpSat);
  }

  /** Makes a search that may move work begin with a valid answer, if the gaps give no better. */
  public void startFrom(ShopSchedule schedule) {
    search.startFrom(ShopTranslation.toModel(schedule));
  }

  /** Searches until the earliest end is proved or the budget is over. */
  public QuoteSolution solve(Budget budget) {
    return translated(search.solve(budget));
  }

  /** The best solution so far, if a schedule has been found. */
  public Optional<QuoteSolution> bestSoFar() {
    return search.bestSoFar().map(QuoteSolver::translated);
  }

  private static QuoteSolution translated(Promise promise) {
    return new QuoteSolution(
        promise.status(),
        ShopTranslation.fromModel(promise.schedule()),
        promise.lowerBound(),
        promise.method(),
        promise.conflict().stream().map(QuoteSolver::translated).toList(),
        promise.warnings());
  }

  private static Obstacle translated(Blocker blocker) {
    if (blocker instanceof Blocker.PlannedWork work) {
      return new Obstacle.PlannedWork(work.machine());
    }
    return blocker instanceof Blocker.PromisedOrder promised
        ? new Obstacle.PromisedOrder(promised.order())
        : new Obstacle.Demand(ShopTranslation.fromModel(((Blocker.Demand) blocker).constraint()));
  }
}
