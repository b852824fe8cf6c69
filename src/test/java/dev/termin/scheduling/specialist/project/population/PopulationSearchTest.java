package dev.termin.scheduling.specialist.project.population;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.core.PrecedenceGraph;
import dev.termin.project.model.CheckedProject;
import dev.termin.project.model.Downtime;
import dev.termin.project.model.ExhaustiveProjectSearch;
import dev.termin.project.model.Project;
import dev.termin.project.model.ProjectSchedule;
import dev.termin.project.model.RandomProjects;
import dev.termin.project.model.Task;
import dev.termin.scheduling.specialist.Networks;
import dev.termin.scheduling.specialist.project.network.TaskNetwork;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PopulationSearchTest {
  @Property(tries = 500, seed = "1")
  void findsTheOptimumOfTinyProjectsInAnyUnits(@ForAll long seed) {
    Project project = RandomProjects.mixed(seed, 8);
    Assume.that(Networks.of(project).eachTaskFits());
    double optimum = ExhaustiveProjectSearch.optimum(project);
    long unit = 1_000_000_000_001L;

    assertThat(search(project, 400).objective()).isEqualTo(optimum);
    assertThat(search(Variants.scaled(project, unit, unit / 10), 400).objective())
        .isEqualTo(optimum * unit);
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 1_500})
  void improvesOnTheFirstScheduleAndRepeatsExactly(int size) {
    Project project = RandomProjects.wide(1, size);
    Incumbent<long[]> found = search(project, 4_000);

    assertThat(found.objective()).isLessThan(0.99 * search(project, 0).objective());
    assertThat(starts(search(project, 4_000))).isEqualTo(starts(found));
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 1_000})
  void keepsDeadlinesAndPinnedTasks(int size) {
    Project free = RandomProjects.wide(2, size);
    TaskNetwork network = Networks.of(free);
    SerialScheduleGenerator builder =
        new SerialScheduleGenerator(SearchContext.of(network), Budget.ofSteps(1, 0));
    long[] loose = Objects.requireNonNull(builder.build(network.order)).starts();

    assertThat(search(Variants.limitedAround(free, loose, 50, 1), 10_000).best()).isNotNull();
  }

  @Test
  void improvesALargeProjectAroundItsDowntime() {
    Project free = RandomProjects.wide(4, 600);
    List<Downtime> downtime =
        IntStream.range(0, 60)
            .mapToObj(i -> new Downtime(i % 4, 150L * i, 150L * i + 40, i % 3 == 0 ? 24 : 9))
            .toList();
    Project project = new Project(free.capacities(), free.tasks(), free.precedences(), downtime);

    assertThat(search(project, 3_000).objective()).isLessThan(search(project, 1).objective());
  }

  @Property(tries = 20, seed = "2")
  void offersOnlyValidSchedulesOfLargeProjectsWithMilestonesAndLimits(@ForAll long seed) {
    Project project = RandomProjects.mixed(seed, 900);
    Assume.that(Networks.of(project).eachTaskFits());
    Incumbent<long[]> found = search(project, 500);

    assertThat(found.best() != null || Networks.of(project).hasDeadlines).isTrue();
  }

  @Test
  void takesInAScheduleFoundElsewhere() {
    Project project = RandomProjects.wide(3, 100);
    long[] good = starts(search(project, 5_000));
    TaskNetwork network = Networks.of(project);
    long[] delayed = IntStream.range(0, good.length).mapToLong(task -> good[task] + 1).toArray();
    Incumbent<long[]> incumbent = new Incumbent<>();
    incumbent.offer((double) network.makespan(delayed), "CP_SAT", () -> delayed);

    assertThat(search(project, 1, incumbent).objective())
        .isLessThanOrEqualTo((double) network.makespan(good));
  }

  @Test
  void schedulesAProjectWithoutResources() {
    Project project =
        new Project(
            List.of(),
            List.of(Task.of(3, List.of()), new Task(2, List.of(), 5, 7)),
            PrecedenceGraph.builder(2).add(0, 1).add(0, 1).build());

    assertThat(starts(search(project, 100))).containsExactly(0, 5);
  }

  @Test
  void stopsInTheMiddleOfALongPassWhenCancelled() {
    Incumbent<long[]> incumbent = new Incumbent<>();
    Budget budget = Budget.ofSteps(1_000, 0);
    budget.cancel();

    new PopulationSearch(Networks.of(RandomProjects.wide(1, 3_000)), incumbent, budget)
        .findFirstSchedule();

    assertThat(incumbent.best()).isNull();
  }

  private static Incumbent<long[]> search(Project project, long steps) {
    return search(project, steps, new Incumbent<>());
  }

  /** Lets two workers take unequal turns, and checks what they find. */
  private static Incumbent<long[]> search(Project project, long steps, Incumbent<long[]> found) {
    Budget budget = Budget.ofSteps(steps, 1);
    PopulationSearch search = new PopulationSearch(Networks.of(project), found, budget);
    search.findFirstSchedule();
    List<PopulationSearch.Worker> workers = List.of(search.worker(0), search.worker(1));
    for (int turn = 0; !budget.isOver(); turn++) {
      workers.get(turn % 2).advance(budget.turn(Duration.ZERO, turn % 2 == 0 ? 200 : 10));
    }
    if (found.best() != null) {
      CheckedProject checked = new CheckedProject(project, new ProjectSchedule(starts(found)));
      assertThat(checked.violations()).isEmpty();
      assertThat((double) checked.makespan()).isEqualTo(found.objective());
    }
    return found;
  }

  private static long[] starts(Incumbent<long[]> incumbent) {
    return Objects.requireNonNull(incumbent.best()).schedule();
  }
}
