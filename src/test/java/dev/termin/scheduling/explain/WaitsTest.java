package dev.termin.scheduling.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.core.Budget;
import dev.termin.cpsat.CpSat;
import dev.termin.scheduling.RandomModels;
import dev.termin.scheduling.RandomProgress;
import dev.termin.scheduling.Replanner;
import dev.termin.scheduling.check.Checker;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.model.Feature;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.model.Order;
import dev.termin.scheduling.model.Schedule;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Explanations of the schedules of random models. */
class WaitsTest {
  @Property(tries = 400, seed = "1")
  void anOrdersWaitsAreItsTimeInTheShopLessItsWork(@ForAll long seed) {
    Model plain = RandomModels.mixed(seed, 7);
    Model model = seed % 2 == 0 ? plain : RandomProgress.addedTo(plain, seed);
    Schedule schedule = solve(model);
    if (schedule == null) {
      return;
    }
    Execution work = new Execution(model, schedule);
    for (Order order : model.orders()) {
      long from = Math.min(order.limits().release(), work.start(work.firstOf(order)));
      long idle =
          LongStream.range(from, order.tasks().mapToLong(work::end).max().orElseThrow())
              .filter(tick -> order.tasks().noneMatch(task -> work.proceedsAt(task, tick)))
              .count();
      List<Wait> waits = new Waits(work).ofOrder(order);
      assertThat(waits.stream().mapToLong(Wait::duration).sum()).as("%s", waits).isEqualTo(idle);
      assertThat(waits)
          .allMatch(wait -> wait.duration() > 0)
          .filteredOn(wait -> wait.cause() == Wait.Cause.MACHINE)
          .allMatch(wait -> work.machine(wait.behind()) == work.machine(wait.task()));
    }
  }

  @Property(tries = 400, seed = "2")
  void allTasksCanTakeTheirSlackTogetherAndNoneCouldSlideFurther(@ForAll long seed) {
    Set<Feature> features =
        EnumSet.complementOf(EnumSet.of(Feature.MACHINES, Feature.SETUPS, Feature.MACHINE_BREAKS));
    Model model = RandomModels.of(seed, 6, features, List.of(Objective.MAKESPAN));
    Schedule schedule = solve(model);
    if (schedule == null) {
      return;
    }
    long[] slack = TotalSlack.of(model, schedule);
    long[] latest =
        IntStream.range(0, slack.length)
            .mapToLong(task -> schedule.start(task) + slack[task])
            .toArray();
    Execution work = new Execution(model, schedule);
    Execution slid = work.with(new Schedule(latest, schedule.modes()));
    assertThat(Checker.violations(slid)).isEmpty();
    assertThat(slid.makespan()).isEqualTo(work.makespan());
    boolean onlyLinks =
        Collections.disjoint(Feature.of(model), Set.of(Feature.RESOURCES, Feature.MATERIALS));
    for (int task = 0; onlyLinks && task < slack.length; task++) {
      long[] further = latest.clone();
      further[task] += model.grid().step();
      Execution other = work.with(new Schedule(further, schedule.modes()));
      assertThat(Checker.accepts(other) && other.makespan() <= work.makespan())
          .as("task %d", task)
          .isFalse();
    }
  }

  private static Schedule solve(Model model) {
    return new Replanner(model, Method.LOCAL_SEARCH, CpSat.NONE)
        .solve(Budget.ofSteps(500, 7))
        .schedule();
  }
}
