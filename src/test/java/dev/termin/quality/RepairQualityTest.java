package dev.termin.quality;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.core.Budget;
import dev.termin.core.Cost;
import dev.termin.cpsat.CpSat;
import dev.termin.jobshop.model.ShopTranslation;
import dev.termin.scheduling.Scheduler;
import dev.termin.scheduling.check.Checker;
import dev.termin.scheduling.check.Evaluation;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.model.DueOn;
import dev.termin.scheduling.model.Goal;
import dev.termin.scheduling.model.Limits;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.model.Order;
import dev.termin.scheduling.model.Plan;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.model.Target;
import dev.termin.scheduling.model.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A dense plan that has lost some orders has just the gaps that they need. */
class RepairQualityTest {

  @Property(tries = 12, seed = "1")
  void newOrdersGoIntoTheGapsAtOnceAndOnTime(@ForAll long seed, @ForAll boolean worst) {
    Model busy =
        ShopTranslation.toModel(
            Instances.factory(seed, 150, dev.termin.jobshop.model.Objective.TOTAL_PENALTY));
    Model model =
        withSomeOrdersNew(busy, firstSchedule(busy), new Random(seed))
            .with(Goal.of(worst ? Objective.MAX_PENALTY : Objective.TOTAL_PENALTY));

    Evaluation repaired =
        new Evaluation(Checker.verified(model, firstSchedule(model), "The repair"));

    assertThat(repaired.lateOrders()).isZero();
    assertThat(repaired.moved()).isEmpty();
  }

  private static Schedule firstSchedule(Model model) {
    return new Scheduler(model, Method.LOCAL_SEARCH, CpSat.NONE)
        .solve(Budget.ofSteps(1, 0))
        .schedule();
  }

  /** Each order is due when the schedule ends it, and all but one in twelve are planned so. */
  private static Model withSomeOrdersNew(Model model, Schedule schedule, Random random) {
    Execution work = new Execution(model, schedule);
    List<Task> tasks = new ArrayList<>();
    for (Order order : model.orders()) {
      boolean isNew = random.nextInt(12) == 0;
      for (int task = order.first(); task <= order.last(); task++) {
        long end = work.end(task);
        tasks.add(
            model
                .tasks()
                .get(task)
                .with(
                    Limits.NONE,
                    task == order.last()
                        ? new Target(end, end, DueOn.END, Cost.NONE, Cost.linear(1), 0)
                        : null,
                    isNew ? null : new Plan(schedule.start(task), schedule.mode(task), false)));
      }
    }
    return model.with(model.orders(), tasks);
  }
}
