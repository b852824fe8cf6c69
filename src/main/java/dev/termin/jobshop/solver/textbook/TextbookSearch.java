package dev.termin.jobshop.solver.textbook;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.cpsat.CpSat;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.Plan;
import dev.termin.jobshop.model.ShopSchedule;
import dev.termin.jobshop.solver.common.ShopMethod;
import dev.termin.jobshop.solver.common.ShopSearch;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The way into this package: a minimax objective on a shop that {@link #suits} it. */
public final class TextbookSearch implements ShopSearch {
  private final ShopMethod method;
  private final ShopGraph graph;
  private final Penalties penalties;
  private final Incumbent<int[]> incumbent = new Incumbent<>();
  private final Portfolio portfolio;

  public TextbookSearch(JobShop shop, ShopMethod method, CpSat cpSat) {
    this.method = method;
    graph = new ShopGraph(shop);
    penalties = new Penalties(shop, graph, shop.objective());
    portfolio = new Portfolio(penalties, incumbent, method, cpSat);
  }

  /** Whether the shop has no alternatives, breaks or setups, and its pins are on the step. */
  public static boolean suits(JobShop shop) {
    return shop.machines().stream()
            .allMatch(machine -> !machine.hasBreaks() && machine.setups().isEmpty())
        && shop.operations().stream()
            .allMatch(
                operation -> {
                  Plan pin = operation.pin();
                  return operation.alternatives().size() == 1
                      && (pin == null || pin.start() % shop.grid().step() == 0);
                });
  }

  /** Why the method cannot take the shop, if it cannot. */
  public static Optional<String> refusal(JobShop shop, ShopMethod method) {
    return switch (method) {
      case AUTO, LOCAL_SEARCH -> Optional.empty();
      case GEOMETRIC_DP -> GeometricShop.refusal(shop);
      case CP_SAT -> ShopCpSat.refusal(new ShopGraph(shop));
      case BRANCH_AND_BOUND ->
          BranchAndBound.canTake(new ShopGraph(shop))
              ? Optional.empty()
              : Optional.of(
                  "The branch and bound takes at most %d pairs of operations that share a machine. Use AUTO."
                      .formatted(BranchAndBound.MOST_PAIRS));
    };
  }

  @Override
  public void startFrom(ShopSchedule schedule) {
    int[] order = graph.orderBy(schedule.starts());
    incumbent.offer(
        new OptimalTiming(penalties).evaluate(order), method.ofHeuristics().name(), () -> order);
  }

  @Override
  public void run(Budget budget) {
    portfolio.run(budget);
  }

  @Override
  public Incumbent.Standing<ShopSchedule> standing() {
    Incumbent.Standing<int[]> standing = incumbent.standing();
    Incumbent.Found<int[]> best = standing.best();
    return new Incumbent.Standing<>(
        best == null ? null : new Incumbent.Found<>(timed(best), best.objective(), best.method()),
        standing.lowerBound(),
        standing.status());
  }

  @Override
  public List<Integer> criticalPath(ShopSchedule schedule, double objective) {
    return new OptimalTiming(penalties).criticalPath(graph.orderBy(schedule.starts()));
  }

  @Override
  public ShopMethod prover() {
    return portfolio.prover();
  }

  @Override
  public List<String> warnings() {
    return portfolio.warnings();
  }

  private ShopSchedule timed(Incumbent.Found<int[]> found) {
    long[] steps = new OptimalTiming(penalties).startAsEarlyAs(found.schedule(), found.objective());
    return new ShopSchedule(
        Arrays.stream(steps).map(start -> start * penalties.grid.step()).toArray());
  }
}
