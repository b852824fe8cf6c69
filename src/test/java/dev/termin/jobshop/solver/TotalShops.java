package dev.termin.jobshop.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.core.Budget;
import dev.termin.core.Cost;
import dev.termin.core.PowerCost;
import dev.termin.core.WorkingTime;
import dev.termin.cpsat.CpSat;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.Machine;
import dev.termin.jobshop.model.Objective;
import dev.termin.jobshop.model.Operation;
import dev.termin.jobshop.model.ScheduleChecker;
import dev.termin.jobshop.model.ScheduleScore;
import dev.termin.jobshop.model.ScheduledWork;
import dev.termin.jobshop.model.ShopSchedule;
import dev.termin.jobshop.model.Target;
import dev.termin.jobshop.solver.common.ShopMethod;
import dev.termin.scheduling.timing.TimeWindows;
import dev.termin.scheduling.timing.TotalPenalty;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Variations of the random shops, under the total penalty. */
public final class TotalShops {
  private TotalShops() {}

  public static JobShop total(JobShop shop) {
    return with(shop, shop.machines(), shop.operations());
  }

  /** Without breaks, and with convex costs in place of the others. */
  public static JobShop convex(JobShop shop) {
    return with(
        shop,
        shop.machines().stream()
            .map(
                it ->
                    new Machine(it.id(), it.sequence(), WorkingTime.ALWAYS, List.of(), it.setups()))
            .toList(),
        shop.operations().stream()
            .map(op -> op.with(op.limits(), convex(op.target()), op.plan()))
            .toList());
  }

  /** With the machines and sequences of a schedule fixed. */
  public static JobShop sequenced(JobShop shop, ShopSchedule schedule) {
    ScheduledWork work = new ScheduledWork(shop, schedule);
    List<Machine> machines = new ArrayList<>();
    for (Machine it : shop.machines()) {
      int index = machines.size();
      List<Integer> sequence =
          IntStream.range(0, shop.operations().size())
              .filter(op -> work.machine(op) == index && work.end(op) > work.start(op))
              .boxed()
              .sorted(Comparator.comparingLong(work::start))
              .toList();
      machines.add(
          it.sequence().isEmpty()
              ? new Machine(it.id(), sequence, it.calendar(), it.downtime(), it.setups())
              : it);
    }
    return with(shop, machines, shop.operations());
  }

  public static ShopSolution solve(JobShop shop, ShopMethod method, long steps) {
    return new JobShopSolver(shop, method, CpSat.NONE).solve(Budget.ofSteps(steps, 7));
  }

  /** The total penalty of a schedule that must be valid. */
  public static double checkedTotal(JobShop shop, ShopSchedule schedule) {
    assertThat(ScheduleChecker.violations(shop, schedule)).isEmpty();
    return new ScheduleScore(shop, schedule).totalPenalty();
  }

  public static TimeWindows limits(TotalPenalty costs) {
    return new TimeWindows(costs.penalties).at(TimeWindows.ANY_COST);
  }

  private static JobShop with(JobShop shop, List<Machine> machines, List<Operation> operations) {
    return new JobShop(
        shop.grid(),
        Objective.TOTAL_PENALTY,
        machines,
        shop.orders(),
        operations,
        shop.precedences());
  }

  private static @Nullable Target convex(@Nullable Target it) {
    return it == null
        ? null
        : new Target(
            it.dueFrom(),
            it.due(),
            it.dueOn(),
            it.earliness().isConvex() ? it.earliness() : new PowerCost(0, 0.7, 1.5),
            it.tardiness().isConvex() ? it.tardiness() : Cost.linear(0.3),
            it.baseCost());
  }
}
