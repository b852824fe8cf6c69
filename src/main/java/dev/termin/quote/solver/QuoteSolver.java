package dev.termin.quote.solver;

import dev.termin.core.Budget;
import dev.termin.core.Status;
import dev.termin.cpsat.CpSat;
import dev.termin.jobshop.model.ShopSchedule;
import dev.termin.jobshop.solver.JobShopSolver;
import dev.termin.jobshop.solver.ShopSolution;
import dev.termin.jobshop.solver.common.ShopMethod;
import dev.termin.jobshop.solver.floor.Floor;
import dev.termin.quote.model.Obstacle;
import dev.termin.quote.model.Quote;
import dev.termin.quote.model.QuoteMode;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Answers one quote, once. Other threads may ask for the best solution while it runs. */
public final class QuoteSolver {
  /**
   * Under {@link QuoteMode#RESEQUENCE}, the shares of what is left for the stages before the
   * putting back.
   */
  private static final double GAP_SHARE = 0.1;

  private static final double ROOM_SHARE = 0.3;
  private static final double SEARCH_SHARE = 0.6;

  /** The time to keep back for checking and writing out each operation. */
  private static final Duration FINISHING_PER_OPERATION = Duration.ofNanos(8_000);

  private record Search(JobShopSolver solver, PuttingBack puttingBack) {}

  private final Quote quote;
  private final ShopMethod method;
  private final CpSat cpSat;
  private @Nullable ShopSchedule resumed;
  private volatile @Nullable QuoteSolution first;
  private volatile @Nullable Search running;

  /**
   * A solver.
   *
   * @param quote whose plan breaks no rule
   * @param method of the search that moves work
   */
  public QuoteSolver(Quote quote, ShopMethod method, CpSat cpSat) {
    this.quote = quote;
    this.method = method;
    this.cpSat = cpSat;
  }

  /** Why the method cannot take the quote, if it cannot. */
  public static Optional<String> refusal(Quote quote, ShopMethod method, CpSat cpSat) {
    if (method == ShopMethod.AUTO) {
      return Optional.empty();
    }
    return quote.mode() == QuoteMode.KEEP_PLAN
        ? Optional.of("KEEP_PLAN has one exact method of its own. Use AUTO, or RESEQUENCE.")
        : JobShopSolver.refusal(MovableShop.of(quote, null), method, cpSat);
  }

  /** Makes a search that may move work begin with a valid answer, if the gaps give no better. */
  public void startFrom(ShopSchedule schedule) {
    resumed = schedule;
  }

  /** Searches until the earliest end is proved or the budget is over. */
  public QuoteSolution solve(Budget budget) {
    Budget searching = budget.leaving(FINISHING_PER_OPERATION.multipliedBy(quote.last()));
    return quote.mode() == QuoteMode.KEEP_PLAN ? keepPlan(searching) : resequence(searching);
  }

  /** The best solution so far, if a schedule has been found. */
  public Optional<QuoteSolution> bestSoFar() {
    return Optional.ofNullable(running)
        .flatMap(
            search ->
                search
                    .solver
                    .bestSoFar()
                    .map(found -> answer(found, search.puttingBack, search.puttingBack::quickly)))
        .or(() -> Optional.ofNullable(first));
  }

  private QuoteSolution keepPlan(Budget budget) {
    GapSearch.Fit fit = fitInto(new Floor(quote.shop()), budget);
    if (fit.isImpossible()) {
      return new QuoteSolution(
          Status.INFEASIBLE,
          null,
          Double.POSITIVE_INFINITY,
          GapSearch.METHOD,
          new GapConflict(quote).find(budget),
          List.of());
    }
    return solution(fit, fit.bound());
  }

  private QuoteSolution resequence(Budget budget) {
    Floor floor = new Floor(MovableShop.of(quote, null));
    PuttingBack puttingBack = new PuttingBack(quote, floor);
    GapSearch.Fit fit = fitInto(floor, budget.part(GAP_SHARE));
    ShopSchedule start = fit.schedule();
    if (start != null) {
      first = solution(fit, 0);
    }
    long end = fit.end();
    if (resumed != null && puttingBack.endOfEnquiry(resumed) < end) {
      start = resumed;
      end = puttingBack.endOfEnquiry(resumed);
    }
    start = new RoomMaker(quote, floor).endingBefore(end, budget.part(ROOM_SHARE)).orElse(start);
    JobShopSolver solver = new JobShopSolver(MovableShop.of(quote, start), method, cpSat);
    running = new Search(solver, puttingBack);
    ShopSolution found = solver.solve(budget.part(SEARCH_SHARE));
    return answer(found, puttingBack, schedule -> puttingBack.thoroughly(schedule, budget));
  }

  private GapSearch.Fit fitInto(Floor floor, Budget budget) {
    return GapSearch.fit(floor, quote.first(), quote.plan().schedule(), machine -> true, budget);
  }

  private QuoteSolution answer(
      ShopSolution found, PuttingBack puttingBack, UnaryOperator<ShopSchedule> putBack) {
    ShopSchedule schedule = found.schedule();
    if (schedule == null) {
      List<Obstacle> conflict =
          found.conflict().stream().map(demand -> MovableShop.obstacle(quote, demand)).toList();
      return new QuoteSolution(
          found.status(), null, found.lowerBound(), found.method(), conflict, found.warnings());
    }
    ShopSchedule calm = quote.moved(schedule).length == 0 ? schedule : putBack.apply(schedule);
    boolean proved =
        found.status() == Status.OPTIMAL
            || found.lowerBound() >= time(puttingBack.endOfEnquiry(calm));
    boolean fromGaps = method == ShopMethod.AUTO && quote.moved(calm).length == 0;
    return new QuoteSolution(
        proved ? Status.OPTIMAL : Status.FEASIBLE,
        calm,
        Math.max(0, found.lowerBound()),
        fromGaps ? GapSearch.METHOD : found.method(),
        List.of(),
        found.warnings());
  }

  private QuoteSolution solution(GapSearch.Fit fit, long bound) {
    Status withSchedule = bound >= fit.end() ? Status.OPTIMAL : Status.FEASIBLE;
    Status status = fit.schedule() == null ? Status.UNKNOWN : withSchedule;
    return new QuoteSolution(
        status, fit.schedule(), time(bound), GapSearch.METHOD, List.of(), List.of());
  }

  private double time(long ticks) {
    return quote.shop().grid().time(ticks);
  }
}
