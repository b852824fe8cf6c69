package dev.termin.scheduling.specialist.jobshop.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.core.TimeGrid;
import dev.termin.core.WorkingTime;
import dev.termin.scheduling.model.Goal;
import dev.termin.scheduling.model.Limits;
import dev.termin.scheduling.model.Machine;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.model.Order;
import dev.termin.scheduling.model.Setups;
import dev.termin.scheduling.model.Task;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BacktrackingDispatcherTest {

  private static final int MACHINES = 12;
  private static final int MAKESPAN = 20_000;

  @Property(tries = 20, seed = "1")
  void fillsEveryMachineWhereThatIsPossible(@ForAll long seed) {
    Model shop = withoutIdleTime(new SplittableRandom(seed));
    StartPenalties penalties =
        new StartPenalties(shop, new DisjunctiveGraph(shop), Objective.MAKESPAN);
    Incumbent<int[]> incumbent = new Incumbent<>();
    incumbent.raiseBound(MAKESPAN);

    FirstSchedule.tryBound(penalties, incumbent, Budget.ofSteps(1, 0));

    assertThat(incumbent.objective()).isEqualTo(MAKESPAN);
  }

  /** Each machine's time is cut into operations, which join an order that is waiting by then. */
  private static Model withoutIdleTime(SplittableRandom random) {
    List<List<Mode>> routes = new ArrayList<>();
    List<Integer> readyAt = new ArrayList<>();
    int[] free = new int[MACHINES];
    for (int machine = soonest(free); free[machine] < MAKESPAN; machine = soonest(free)) {
      int now = free[machine];
      int route =
          IntStream.range(0, routes.size())
              .filter(it -> readyAt.get(it) <= now)
              .boxed()
              .min(Comparator.comparing(readyAt::get))
              .orElse(routes.size());
      if (route == routes.size() || routes.size() < MACHINES + 2) {
        route = routes.size();
        routes.add(new ArrayList<>());
        readyAt.add(0);
      }
      free[machine] = Math.min(MAKESPAN, now + random.nextInt(1, 1_000));
      routes.get(route).add(new Mode(machine, free[machine] - now));
      readyAt.set(route, free[machine]);
    }
    List<Order> orders = new ArrayList<>();
    List<Task> tasks = new ArrayList<>();
    for (List<Mode> route : routes) {
      route.forEach(
          mode ->
              tasks.add(
                  new Task(
                      "",
                      orders.size(),
                      List.of(mode),
                      WorkingTime.ALWAYS,
                      Setups.NO_FAMILY,
                      true,
                      Limits.NONE,
                      null,
                      null)));
      orders.add(new Order("", tasks.size() - route.size(), tasks.size() - 1, Limits.NONE));
    }
    return Model.ofShop(
        TimeGrid.WHOLE,
        Goal.of(Objective.MAKESPAN),
        Collections.nCopies(MACHINES, new Machine("", List.of())),
        orders,
        tasks,
        List.of());
  }

  private static int soonest(int[] free) {
    return IntStream.range(0, free.length)
        .boxed()
        .min(Comparator.comparingInt(it -> free[it]))
        .orElseThrow();
  }
}
