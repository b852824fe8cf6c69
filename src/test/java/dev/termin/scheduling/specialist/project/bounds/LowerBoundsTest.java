package dev.termin.scheduling.specialist.project.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.core.PrecedenceGraph;
import dev.termin.core.Status;
import dev.termin.project.model.Downtime;
import dev.termin.project.model.ExhaustiveProjectSearch;
import dev.termin.project.model.Project;
import dev.termin.project.model.RandomProjects;
import dev.termin.project.model.Task;
import dev.termin.scheduling.specialist.Networks;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class LowerBoundsTest {
  @Test
  void neverExceedsTheOptimumAndMostlyReachesIt() {
    int tried = 0;
    int reached = 0;
    for (long seed = 0; seed < 3_000; seed++) {
      Project project = RandomProjects.mixed(seed, 8);
      if (Networks.of(project).eachTaskFits()) {
        double optimum = ExhaustiveProjectSearch.optimum(project);
        double bound = raise(project).lowerBound();
        assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(optimum);
        tried++;
        reached += bound == optimum ? 1 : 0;
      }
    }
    assertThat(reached).isGreaterThan(tried * 9 / 10);
  }

  @Test
  void countsTheCapacityThatMustBeWasted() {
    Project twoAtATime = independent(List.of(10L), Collections.nCopies(10, task(1, 4, 0, 99)));

    assertThat(raise(twoAtATime).lowerBound()).isEqualTo(5);
  }

  @Test
  void countsTheDowntimeBeforeTheEndAndNoOther() {
    Project work = independent(List.of(2L), Collections.nCopies(10, task(1, 1, 0, 99)));
    List<Downtime> downtime = List.of(new Downtime(0, 1, 5, 1), new Downtime(0, 7, 50, 2));

    assertThat(
            raise(new Project(work.capacities(), work.tasks(), work.precedences(), downtime))
                .lowerBound())
        .isEqualTo(7);
  }

  @Test
  void findsTasksThatDifferentResourcesKeepApart() {
    List<Task> triangle = List.of(needing(0, 1), needing(1, 2), needing(2, 0));

    assertThat(raise(independent(List.of(1L, 1L, 1L), triangle)).lowerBound()).isEqualTo(15);
  }

  @Test
  void provesThatDeadlinesClash() {
    Project project = independent(List.of(3L), List.of(task(2, 2, 3, 5), task(4, 2, 0, 8)));

    assertThat(raise(project).status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void provesAScheduleOptimalThatMustWaitForAPinnedTask() {
    Project project = independent(List.of(3L), List.of(task(2, 2, 3, 5), task(4, 2, 0, 99)));
    Incumbent<long[]> incumbent = new Incumbent<>();
    incumbent.offer(9, "CP_SAT", () -> new long[] {3, 5});

    LowerBounds.raise(Networks.of(project), incumbent, Budget.ofSteps(1_000, 0));

    assertThat(incumbent.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void neitherOverflowsNorRoundsUpWithHugeNumbers() {
    long duration = 100_000_000_000_001L;
    long amount = 333_333_333_333L;
    Task third = task(duration, amount, 0, Task.NO_DEADLINE);
    Project project = independent(List.of(3 * amount), Collections.nCopies(9, third));

    assertThat(raise(project).lowerBound()).isBetween(3.0 * duration - 10, 3.0 * duration);
  }

  private static Incumbent<long[]> raise(Project project) {
    Incumbent<long[]> incumbent = new Incumbent<>();
    LowerBounds.raise(Networks.of(project), incumbent, Budget.ofSteps(100_000, 0));
    return incumbent;
  }

  private static Task task(long duration, long amount, long release, long deadline) {
    return new Task(duration, List.of(new Task.Demand(0, amount)), release, deadline);
  }

  private static Task needing(int one, int other) {
    return Task.of(5, List.of(new Task.Demand(one, 1), new Task.Demand(other, 1)));
  }

  private static Project independent(List<Long> capacities, List<Task> tasks) {
    return new Project(capacities, tasks, PrecedenceGraph.builder(tasks.size()).build());
  }
}
