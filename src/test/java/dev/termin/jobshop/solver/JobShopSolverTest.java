package dev.termin.jobshop.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.termin.core.Budget;
import dev.termin.core.Cost;
import dev.termin.core.Status;
import dev.termin.core.TimeGrid;
import dev.termin.cpsat.CpSat;
import dev.termin.jobshop.model.Constraint;
import dev.termin.jobshop.model.DueOn;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.Limits;
import dev.termin.jobshop.model.Machine;
import dev.termin.jobshop.model.Objective;
import dev.termin.jobshop.model.Operation;
import dev.termin.jobshop.model.Order;
import dev.termin.jobshop.model.RandomShops;
import dev.termin.jobshop.model.ScheduleChecker;
import dev.termin.jobshop.model.ScheduleScore;
import dev.termin.jobshop.model.ShopSchedule;
import dev.termin.jobshop.model.Target;
import dev.termin.jobshop.solver.common.ShopMethod;
import dev.termin.scheduling.specialist.Shops;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class JobShopSolverTest {
  @Property(tries = 600, seed = "1")
  void everyMethodFindsTheOptimumAndClaimsNoMoreThanIsTrue(@ForAll long seed) {
    JobShop shop = RandomShops.mixed(seed, 8);
    double optimum = new ExhaustiveSearch(shop).optimum();
    for (ShopMethod method :
        EnumSet.complementOf(EnumSet.of(ShopMethod.CP_SAT, ShopMethod.GEOMETRIC_DP))) {
      ShopSolution solution = solve(shop, method, 20_000);
      boolean exact = method != ShopMethod.LOCAL_SEARCH;
      if (Double.isInfinite(optimum)) {
        assertThat(solution.status()).isIn(Status.INFEASIBLE, exact ? null : Status.UNKNOWN);
        continue;
      }
      assertThat(solution.status()).isIn(Status.OPTIMAL, exact ? null : Status.FEASIBLE);
      assertThat(ScheduleChecker.violations(shop, solution.schedule())).isEmpty();
      assertThat(objective(shop, solution)).isCloseTo(optimum, within(1e-9));
      assertThat(solution.lowerBound()).isLessThanOrEqualTo(optimum + 1e-9);
    }
  }

  @Property(tries = 500, seed = "2")
  void noOperationCouldBeMovedToCostLess(@ForAll long seed) {
    JobShop shop = RandomShops.mixed(seed, 14);
    ShopSchedule schedule = solve(shop, ShopMethod.AUTO, 3_000).schedule();
    if (schedule == null) {
      return;
    }
    ScheduleScore score = new ScheduleScore(shop, schedule);
    for (int op = 0; op < shop.operations().size(); op++) {
      long[] starts = new long[shop.operations().size()];
      Arrays.setAll(starts, schedule::start);
      for (starts[op] = 0; starts[op] < 60; starts[op] += shop.grid().step()) {
        ShopSchedule other = new ShopSchedule(starts);
        ScheduleScore moved = new ScheduleScore(shop, other);
        if (moved.penalty(op) < score.penalty(op) && moved.objective() <= score.objective()) {
          assertThat(ScheduleChecker.violations(shop, other)).isNotEmpty();
        }
      }
    }
  }

  @Property(tries = 500, seed = "3")
  void aConflictIsInfeasibleAndHasNothingInnocent(@ForAll long seed) {
    JobShop shop = RandomShops.mixed(seed, 7);
    ShopSolution solution = solve(shop, ShopMethod.AUTO, 1_000_000);
    if (solution.status() != Status.INFEASIBLE) {
      assertThat(solution.conflict()).isEmpty();
      return;
    }
    assertThat(isFeasible(shop, Set.copyOf(solution.conflict()))).isFalse();
    for (Constraint dropped : solution.conflict()) {
      Set<Constraint> rest = new HashSet<>(solution.conflict());
      rest.remove(dropped);
      assertThat(isFeasible(shop, rest)).isTrue();
    }
  }

  @Example
  void continuousTimeSharesAClashAtTheExactPoint() {
    long unit = 1_000_000_000;
    Target target = new Target(9 * unit, 9 * unit, DueOn.END, Cost.linear(1), Cost.linear(2), 0);
    List<Operation> operations = new ArrayList<>();
    List<Order> orders = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      operations.add(new Operation("1", i, 0, unit, Limits.NONE, target));
      orders.add(new Order("O" + i, i, i, Limits.NONE));
    }
    List<Machine> saw = List.of(new Machine("saw", List.of()));
    JobShop shop =
        new JobShop(
            new TimeGrid(unit, 1), Objective.MAX_PENALTY, saw, orders, operations, List.of());

    ShopSolution solution = solve(shop, ShopMethod.AUTO, 1_000);

    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(objective(shop, solution)).isCloseTo(2.0 / 3, within(1e-8));
    assertThat(solution.criticalPath()).containsExactlyInAnyOrder(0, 1);
  }

  @Example
  void oneThreadAndAWorkLimitRepeatExactly() {
    JobShop shop = RandomShops.classic(4, 15, 15, Objective.MAKESPAN);
    for (ShopMethod method : List.of(ShopMethod.AUTO, ShopMethod.LOCAL_SEARCH)) {
      assertThat(solve(shop, method, 30_000)).isEqualTo(solve(shop, method, 30_000));
    }
  }

  @Example
  void aSolveWithNoTimeStillGivesAScheduleAndNoneWorseThanItsStart() {
    JobShop shop = RandomShops.classic(5, 15, 10, Objective.MAX_PENALTY);
    ShopSolution good = solve(shop, ShopMethod.LOCAL_SEARCH, 5_000);
    ShopSolution cold =
        new JobShopSolver(shop, ShopMethod.AUTO, CpSat.NONE).solve(Budget.of(Duration.ZERO));
    JobShopSolver warm = new JobShopSolver(shop, ShopMethod.AUTO, CpSat.NONE);
    warm.startFrom(good.schedule());

    assertThat(objective(shop, cold)).isGreaterThan(objective(shop, good));
    assertThat(objective(shop, warm.solve(Budget.of(Duration.ZERO))))
        .isLessThanOrEqualTo(objective(shop, good));
  }

  @Example
  void theTreeRefusesAShopWithTooManyPairs() {
    JobShop shop = RandomShops.classic(6, 5_001, 1, Objective.MAKESPAN);
    assertThat(JobShopSolver.refusal(shop, ShopMethod.BRANCH_AND_BOUND, CpSat.NONE)).isPresent();
    assertThat(JobShopSolver.refusal(shop, ShopMethod.AUTO, CpSat.NONE)).isEmpty();
  }

  private static boolean isFeasible(JobShop shop, Set<Constraint> kept) {
    return Double.isFinite(new ExhaustiveSearch(Shops.keeping(shop, kept)).optimum());
  }

  private static ShopSolution solve(JobShop shop, ShopMethod method, long steps) {
    return new JobShopSolver(shop, method, CpSat.NONE).solve(Budget.ofSteps(steps, 7));
  }

  private static double objective(JobShop shop, ShopSolution solution) {
    return new ScheduleScore(shop, solution.schedule()).objective();
  }
}
