package dev.termin.jobshop.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.core.Budget;
import dev.termin.core.Score;
import dev.termin.core.Status;
import dev.termin.cpsat.CpSat;
import dev.termin.jobshop.model.Constraint;
import dev.termin.jobshop.model.EveryStart;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.Operation;
import dev.termin.jobshop.model.Plan;
import dev.termin.jobshop.model.RandomFloors;
import dev.termin.jobshop.model.RandomShops;
import dev.termin.jobshop.model.ScheduleChecker;
import dev.termin.jobshop.model.ScheduleScore;
import dev.termin.jobshop.model.ScheduledWork;
import dev.termin.jobshop.model.ShopSchedule;
import dev.termin.jobshop.solver.common.ShopMethod;
import dev.termin.scheduling.specialist.Shops;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Whole solves of shops that mix alternatives, shifts, downtime, setups, lags, plans and pins. */
class ShopFloorTest {
  @Property(tries = 300, seed = "1")
  void everyMethodFindsTheOptimumAndClaimsNoMoreThanIsTrue(@ForAll long seed) {
    JobShop shop = RandomFloors.mixed(seed, 5);
    double optimum = EveryStart.optimum(shop);
    for (ShopMethod method : List.of(ShopMethod.AUTO, ShopMethod.LOCAL_SEARCH)) {
      boolean exact = method == ShopMethod.AUTO;
      ShopSolution solution = solve(shop, method, exact ? 1_000_000 : 3_000);
      assertThat(solution.lowerBound()).isLessThanOrEqualTo(optimum + 1e-9);
      if (Double.isInfinite(optimum)) {
        assertThat(solution.status()).isIn(Status.INFEASIBLE, exact ? null : Status.UNKNOWN);
      } else if (exact || solution.schedule() != null) {
        assertThat(ScheduleChecker.violations(shop, solution.schedule())).isEmpty();
        assertThat(solution.status()).isIn(Status.OPTIMAL, exact ? null : Status.FEASIBLE);
        assertThat(objective(shop, solution.schedule()))
            .isBetween(optimum - 1e-9, exact ? optimum + 1e-9 : Double.MAX_VALUE);
      }
    }
  }

  @Property(tries = 200, seed = "2")
  void aConflictIsInfeasibleAndHasNothingInnocent(@ForAll long seed) {
    JobShop shop = RandomFloors.mixed(seed, 6);
    ShopSolution solution = solve(shop, ShopMethod.AUTO, 10_000_000);
    assertThat(solution.conflict().isEmpty()).isEqualTo(solution.status() != Status.INFEASIBLE);
    for (Constraint dropped : solution.conflict()) {
      Set<Constraint> rest = new HashSet<>(solution.conflict());
      assertThat(status(shop, rest)).isEqualTo(Status.INFEASIBLE);
      rest.remove(dropped);
      assertThat(status(shop, rest)).isEqualTo(Status.OPTIMAL);
    }
  }

  @Property(tries = 300, seed = "3")
  void noOperationCouldBeMovedToCostLess(@ForAll long seed) {
    JobShop shop = RandomFloors.mixed(seed, 12);
    ShopSchedule schedule = solve(shop, ShopMethod.LOCAL_SEARCH, 500).schedule();
    if (schedule == null || shop.plannedSchedule().isPresent()) {
      return;
    }
    assertThat(ScheduleChecker.violations(shop, schedule)).isEmpty();
    ScheduleScore score = new ScheduleScore(shop, schedule);
    for (int op = 0; op < shop.operations().size(); op++) {
      long[] starts = schedule.starts();
      for (starts[op] = 0; starts[op] < 60 && score.penalty(op) > 0; starts[op]++) {
        ScheduledWork work =
            new ScheduledWork(shop, new ShopSchedule(starts, schedule.alternatives()));
        ScheduleScore moved = new ScheduleScore(work);
        if (moved.penalty(op) < score.penalty(op) && moved.objective() <= score.objective()) {
          assertThat(ScheduleChecker.violations(work)).isNotEmpty();
        }
      }
    }
  }

  @Property(tries = 200, seed = "4")
  void aPlanComesBackUnmovedUnlessItIsBeaten(@ForAll long seed, @ForAll boolean textbook) {
    JobShop shop = textbook ? RandomShops.mixed(seed, 20) : RandomFloors.mixed(seed, 12);
    ShopSchedule plan = solve(shop, ShopMethod.LOCAL_SEARCH, 3).schedule();
    if (plan == null) {
      return;
    }
    for (Budget budget : List.of(Budget.of(Duration.ZERO), Budget.ofSteps(500, 1))) {
      ShopSchedule replanned =
          new JobShopSolver(withPlan(shop, plan), ShopMethod.AUTO, CpSat.NONE)
              .solve(budget)
              .schedule();

      assertThat(replanned.equals(plan) || scoreOf(shop, replanned).beats(scoreOf(shop, plan)))
          .isTrue();
    }
  }

  private static Score scoreOf(JobShop shop, ShopSchedule schedule) {
    ScheduleScore score = new ScheduleScore(shop, schedule);
    return Score.of(score.objective(), score.totalPenalty());
  }

  private static JobShop withPlan(JobShop shop, ShopSchedule plan) {
    List<Operation> operations = new ArrayList<>();
    for (Operation op : shop.operations()) {
      int index = operations.size();
      operations.add(
          op.with(
              op.limits(),
              op.target(),
              new Plan(plan.start(index), plan.alternative(index), op.pin() != null)));
    }
    return new JobShop(
        shop.grid(),
        shop.objective(),
        shop.machines(),
        shop.orders(),
        operations,
        shop.precedences());
  }

  private static Status status(JobShop shop, Set<Constraint> kept) {
    return solve(Shops.keeping(shop, kept), ShopMethod.AUTO, 10_000_000).status();
  }

  private static ShopSolution solve(JobShop shop, ShopMethod method, long steps) {
    return new JobShopSolver(shop, method, CpSat.NONE).solve(Budget.ofSteps(steps, 7));
  }

  private static double objective(JobShop shop, ShopSchedule schedule) {
    return new ScheduleScore(shop, schedule).objective();
  }
}
