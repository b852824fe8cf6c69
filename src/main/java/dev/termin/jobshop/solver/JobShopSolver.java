package dev.termin.jobshop.solver;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.core.Incumbent.Found;
import dev.termin.core.Status;
import dev.termin.cpsat.CpSat;
import dev.termin.jobshop.model.Constraint;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.Objective;
import dev.termin.jobshop.model.ShopSchedule;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Solves one job shop, once. Other threads may ask for the best solution while it runs. */
public final class JobShopSolver {
  /** The time to keep back for tidying, checking and writing out each operation. */
  private static final Duration FINISHING_PER_OPERATION = Duration.ofNanos(6_000);

  private static final Duration TIDYING_PER_OPERATION = Duration.ofNanos(3_000);
  private static final Duration LEAST_TIDYING = Duration.ofMillis(50);

  private final JobShop shop;
  private final ShopMethod method;
  private final CpSat cpSat;
  private final ShopGraph graph;
  private final Penalties penalties;
  private final Incumbent<int[]> incumbent = new Incumbent<>();
  private volatile List<String> warnings = List.of();

  /** A solver that does without CP-SAT. */
  public JobShopSolver(JobShop shop, ShopMethod method) {
    this(shop, method, CpSat.NONE);
  }

  public JobShopSolver(JobShop shop, ShopMethod method, CpSat cpSat) {
    this.cpSat = cpSat;
    this.shop = shop;
    this.method = method;
    graph = new ShopGraph(shop);
    penalties = new Penalties(shop, graph, shop.objective());
  }

  /** Why the method cannot take the shop, if it cannot. */
  public static Optional<String> refusal(JobShop shop, ShopMethod method, CpSat cpSat) {
    if (method == ShopMethod.GEOMETRIC_DP) {
      return GeometricShop.refusal(shop);
    }
    if (method == ShopMethod.CP_SAT) {
      return cpSat
          .unavailability()
          .map(reason -> reason + " Use AUTO.")
          .or(() -> ShopCpSat.refusal(new ShopGraph(shop)));
    }
    if (method == ShopMethod.BRANCH_AND_BOUND && !BranchAndBound.canTake(new ShopGraph(shop))) {
      return Optional.of(
          "The branch and bound takes at most %d pairs of operations that share a machine. Use AUTO."
              .formatted(BranchAndBound.MOST_PAIRS));
    }
    return Optional.empty();
  }

  /** Makes the search begin with the machine sequences of a valid schedule. */
  public void startFrom(ShopSchedule schedule) {
    long[] starts = new long[graph.size];
    Arrays.setAll(starts, schedule::start);
    int[] order = graph.orderByStart(starts);
    ShopMethod credited = method == ShopMethod.AUTO ? ShopMethod.LOCAL_SEARCH : method;
    incumbent.offer(new OptimalTiming(penalties).evaluate(order), credited.name(), () -> order);
  }

  /** Searches until the optimum is proved or the budget is over. */
  public ShopSolution solve(Budget budget) {
    Budget search = budget.leaving(FINISHING_PER_OPERATION.multipliedBy(graph.size));
    Portfolio portfolio = new Portfolio(penalties, incumbent, method, cpSat);
    portfolio.run(search);
    warnings = portfolio.warnings();
    return bestSoFar().orElseGet(() -> withoutSchedule(portfolio.prover(), search));
  }

  /** The best solution so far, if a schedule has been found. */
  public Optional<ShopSolution> bestSoFar() {
    Found<int[]> best = incumbent.best();
    return best == null ? Optional.empty() : Optional.of(finish(best));
  }

  private ShopSolution withoutSchedule(ShopMethod credited, Budget budget) {
    Status status = incumbent.status();
    List<Constraint> conflict =
        status == Status.INFEASIBLE ? new ConflictFinder(shop).find(budget) : List.of();
    return new ShopSolution(
        status, null, incumbent.lowerBound(), credited.name(), List.of(), conflict, warnings);
  }

  private ShopSolution finish(Found<int[]> best) {
    OptimalTiming timing = new OptimalTiming(penalties);
    Penalties targets = new Penalties(shop, graph, Objective.MAX_PENALTY);
    Budget tidyingTime =
        Budget.of(LEAST_TIDYING.plus(TIDYING_PER_OPERATION.multipliedBy(graph.size)));
    int[] order = best.schedule();
    double objective = best.objective();
    long[] starts;
    double tidiedAt;
    // Tidying can change the sequences, and by luck to ones that allow a better objective.
    do {
      tidiedAt = objective;
      starts = timing.startAsEarlyAs(order, objective).clone();
      Windows windows = new Windows(penalties).at(objective);
      order = new Tidying(targets, windows).apply(order, starts, tidyingTime);
      objective = timing.evaluate(order);
    } while (objective <= Incumbent.justBelow(tidiedAt));
    boolean nothingCosts = shop.objective() == Objective.MAX_PENALTY && objective == 0;
    double bound = incumbent.lowerBound();
    boolean proved = bound > Incumbent.justBelow(objective);
    return new ShopSolution(
        proved ? Status.OPTIMAL : Status.FEASIBLE,
        new ShopSchedule(Arrays.stream(starts).map(start -> start * shop.grid().step()).toArray()),
        proved ? objective : bound,
        best.method(),
        nothingCosts ? List.of() : timing.criticalPath(order),
        List.of(),
        warnings);
  }
}
