package dev.termin.scheduling.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.core.Budget;
import dev.termin.core.Cost;
import dev.termin.core.TimeGrid;
import dev.termin.core.WorkingTime;
import dev.termin.cpsat.CpSat;
import dev.termin.jobshop.model.RandomFloors;
import dev.termin.scheduling.Scheduler;
import dev.termin.scheduling.Solution;
import dev.termin.scheduling.check.Checker;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.model.DueOn;
import dev.termin.scheduling.model.Goal;
import dev.termin.scheduling.model.Limits;
import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.model.Machine;
import dev.termin.scheduling.model.Material;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.model.Order;
import dev.termin.scheduling.model.Resource;
import dev.termin.scheduling.model.Setups;
import dev.termin.scheduling.model.Target;
import dev.termin.scheduling.model.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * Maximum waits, crews and scarce material must not keep an ordinary factory from its first
 * schedule.
 */
class FirstScheduleTest {
  private static final int ORDERS = 150;
  private static final int STEPS = 4;

  @Property(tries = 10, seed = "1")
  void theFirstStepOfASearchHasAValidSchedule(@ForAll long seed) {
    Model model = factory(new SplittableRandom(seed));

    Solution solution =
        new Scheduler(model, Method.LOCAL_SEARCH, CpSat.NONE).solve(Budget.ofSteps(1, 0));

    assertThat(solution.schedule()).isNotNull();
    assertThat(Checker.violations(new Execution(model, solution.schedule()))).isEmpty();
  }

  /**
   * Every other order makes the part that one of the more urgent ones needs, and all need a
   * delivery.
   */
  private static Model factory(SplittableRandom random) {
    List<Machine> machines =
        IntStream.range(0, 2 * STEPS)
            .mapToObj(
                it ->
                    new Machine(
                        "",
                        List.of(),
                        RandomFloors.shifts(144, it % 2 == 0 ? 96 : 48),
                        List.of(),
                        new Setups(List.of(), Setups.NO_FAMILY, 3)))
            .toList();
    List<Order> orders = new ArrayList<>();
    List<Task> tasks = new ArrayList<>();
    List<Link> links = new ArrayList<>();
    for (int order = 0; order < ORDERS; order++) {
      boolean makes = order % 2 == 0;
      long due = random.nextInt(2_000) + (makes ? 2_000L : 0);
      for (int step = 0; step < STEPS; step++) {
        List<Mode.Use> uses =
            step == 0
                ? List.of(new Mode.Use(0, 1, 0))
                : step == 2 ? List.of(new Mode.Use(1, makes ? 0 : 1, makes ? 1 : 0)) : List.of();
        List<Mode.Demand> demands =
            random.nextBoolean() ? List.of(new Mode.Demand(0, 1)) : List.of();
        List<Mode> modes =
            IntStream.of(2 * step, 2 * step + 1)
                .mapToObj(it -> new Mode("", it, random.nextInt(2, 20), demands, uses, 0))
                .toList();
        Target target =
            step == STEPS - 1
                ? new Target(due, due, DueOn.END, Cost.NONE, Cost.linear(1), 0)
                : null;
        if (step > 0) {
          links.add(
              new Link(
                  tasks.size() - 1,
                  tasks.size(),
                  Link.Type.FINISH_START,
                  0,
                  random.nextInt(3) == 0 ? 10 : Link.NO_MAX_LAG,
                  true));
        }
        tasks.add(
            new Task(
                "",
                order,
                modes,
                WorkingTime.ALWAYS,
                random.nextInt(4),
                true,
                Limits.NONE,
                target,
                null));
      }
      orders.add(new Order("", tasks.size() - STEPS, tasks.size() - 1, Limits.NONE));
    }
    List<Material.Arrival> deliveries =
        IntStream.range(0, ORDERS / 10)
            .mapToObj(it -> new Material.Arrival(144L * it, 10))
            .toList();
    return new Model(
        TimeGrid.WHOLE,
        Goal.of(Objective.TOTAL_PENALTY),
        machines,
        List.of(new Resource("", 2, List.of())),
        List.of(new Material("", 0, deliveries), new Material("", 0, List.of())),
        orders,
        tasks,
        links);
  }
}
