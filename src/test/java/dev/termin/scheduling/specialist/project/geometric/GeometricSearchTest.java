package dev.termin.scheduling.specialist.project.geometric;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.core.PrecedenceGraph;
import dev.termin.core.Status;
import dev.termin.project.model.CheckedProject;
import dev.termin.project.model.ExhaustiveProjectSearch;
import dev.termin.project.model.Project;
import dev.termin.project.model.ProjectSchedule;
import dev.termin.project.model.RandomProjects;
import dev.termin.project.model.Task;
import dev.termin.scheduling.specialist.Networks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class GeometricSearchTest {
  private static final long MEMORY = 64 << 20;

  @Property(seed = "1", tries = 1000)
  void agreesWithExhaustiveSearch(@ForAll long seed) {
    Project project = RandomProjects.mixed(seed, 8);
    double optimum = ExhaustiveProjectSearch.optimum(project);
    if (Networks.of(project).eachTaskFits()) {
      assertProves(project, new Incumbent<>(), optimum);
    } else {
      assertThat(optimum).isInfinite();
    }
  }

  @Property(seed = "2", tries = 80)
  void agreesWithThePrintedAlgorithm(@ForAll long seed) {
    Project project = linkedChains(seed);
    assertProves(project, new Incumbent<>(), printedOptimum(project));
  }

  @Property(seed = "3", tries = 50)
  void beatsAScheduleThatIsOneTooLong(@ForAll long seed) {
    Project project = linkedChains(seed);
    int optimum = printedOptimum(project);
    Incumbent<long[]> incumbent = new Incumbent<>();
    incumbent.offer(optimum + 1, "LOCAL_SEARCH", () -> new long[0]);
    assertProves(project, incumbent, optimum);
  }

  @Property(seed = "4", tries = 500)
  void learnedWeightingsNeverBoundAboveTheOptimum(@ForAll long seed) {
    Project project = RandomProjects.mixed(seed, 7);
    ChainSpace space = new ChainSpace(Networks.of(project), ChainCover.of(project.precedences()));
    State origin = new State(space);
    WorkBound bound = new WorkBound(space);
    double[] shares = Objects.requireNonNull(new OverlapProgram(space).weighting(origin));
    double byResources = bound.timeNeeded(origin);
    double learned = 0;
    for (int task = 0; task < shares.length; task++) {
      learned += shares[task] * (double) space.network.duration[task];
    }
    bound.add(shares);
    assertThat(learned).isGreaterThanOrEqualTo(0.99 * byResources);
    assertThat(bound.timeNeeded(origin))
        .isBetween(0.99 * learned, ExhaustiveProjectSearch.optimum(project));
  }

  @Property(seed = "5", tries = 10)
  void provesTheSameInAnyUnits(@ForAll long seed) {
    Project project = RandomProjects.chains(seed, 4, 8);
    Incumbent<long[]> plain = new Incumbent<>();
    search(project, plain, MEMORY).advance(Budget.ofSteps(1_000_000, 0));
    long unit = 10_000_000_019L;
    List<Task> tasks = new ArrayList<>();
    for (Task task : project.tasks()) {
      tasks.add(
          Task.of(
              task.duration() * unit,
              task.demands().stream()
                  .map(demand -> new Task.Demand(demand.resource(), demand.amount() * unit))
                  .toList()));
    }
    List<Long> capacities = project.capacities().stream().map(amount -> amount * unit).toList();
    assertProves(
        new Project(capacities, tasks, project.precedences()),
        new Incumbent<>(),
        plain.objective() * (double) unit);
  }

  @Property(seed = "6", tries = 40)
  void provesProjectsWhoseKeysTakeSeveralWords(@ForAll long seed) {
    Project project = linkedChains(seed);
    int milestones = new Random(seed).nextInt(55, 70);
    List<Task> tasks = new ArrayList<>(Collections.nCopies(milestones, Task.of(0, List.of())));
    tasks.addAll(project.tasks());
    PrecedenceGraph.Builder precedences = PrecedenceGraph.builder(tasks.size());
    for (int task = 0; task < project.tasks().size(); task++) {
      for (int after : project.precedences().successors(task)) {
        precedences.add(milestones + task, milestones + after);
      }
    }
    assertProves(
        new Project(project.capacities(), tasks, precedences.build()),
        new Incumbent<>(),
        printedOptimum(project));
  }

  @Example
  void keepsItsScheduleAndBoundWhenTheMemoryRunsOut() {
    Project project = RandomProjects.chains(1, 3, 30);
    Incumbent<long[]> cramped = new Incumbent<>();
    GeometricSearch search = search(project, cramped, 20_000);
    search.advance(Budget.ofSteps(1_000_000, 0));
    Incumbent<long[]> roomy = new Incumbent<>();
    search(project, roomy, MEMORY).advance(Budget.ofSteps(1_000_000, 0));

    assertThat(search.isOutOfMemory()).isTrue();
    assertThat(cramped.status()).isEqualTo(Status.FEASIBLE);
    assertThat(roomy.status()).isEqualTo(Status.OPTIMAL);
    assertThat(cramped.lowerBound()).isBetween(1.0, roomy.objective());
    assertValid(project, cramped);
  }

  @Example
  void schedulesAWideProjectAndKeepsToItsTurn() {
    Project project = RandomProjects.wide(1, 600);
    Incumbent<long[]> incumbent = new Incumbent<>();
    search(project, incumbent, MEMORY).advance(Budget.ofSteps(20_000, 0));
    assertThat(incumbent.status()).isEqualTo(Status.FEASIBLE);
    assertValid(project, incumbent);
  }

  /** Runs the search in the shortest turns there are. */
  private static void assertProves(Project project, Incumbent<long[]> incumbent, double optimum) {
    GeometricSearch search = search(project, incumbent, MEMORY);
    for (int turn = 0; turn < 10_000 && !incumbent.isClosed(); turn++) {
      search.advance(Budget.ofSteps(1, 0));
    }
    assertThat(incumbent.isClosed()).isTrue();
    assertThat(incumbent.objective()).isEqualTo(optimum);
    if (Double.isFinite(optimum)) {
      assertValid(project, incumbent);
    }
  }

  private static void assertValid(Project project, Incumbent<long[]> incumbent) {
    long[] starts = Objects.requireNonNull(incumbent.best()).schedule();
    CheckedProject checked = new CheckedProject(project, new ProjectSchedule(starts));
    assertThat(checked.violations()).isEmpty();
    assertThat((double) checked.makespan()).isEqualTo(incumbent.objective());
  }

  private static GeometricSearch search(Project project, Incumbent<long[]> incumbent, long memory) {
    return new GeometricSearch(
        Networks.of(project), ChainCover.of(project.precedences()), incumbent, memory);
  }

  private static int printedOptimum(Project project) {
    return PrintedGrid.optimum(project, ChainCover.of(project.precedences()));
  }

  /** Two to four chains of short tasks, with some precedences between them. */
  private static Project linkedChains(long seed) {
    Random random = new Random(seed);
    int width = random.nextInt(2, 5);
    int length = new int[] {25, 8, 4}[width - 2];
    Project chains = RandomProjects.chains(seed, width, length);
    PrecedenceGraph.Builder precedences = PrecedenceGraph.builder(width * length);
    List<Task> tasks = new ArrayList<>();
    for (Task task : chains.tasks()) {
      int index = tasks.size();
      tasks.add(Task.of(1 + task.duration() % 4, task.demands()));
      if (index % length > 0) {
        precedences.add(index - 1, index);
        if (random.nextInt(6) == 0) {
          precedences.add(random.nextInt(width) * length + random.nextInt(index % length), index);
        }
      }
    }
    return new Project(chains.capacities(), tasks, precedences.build());
  }
}
