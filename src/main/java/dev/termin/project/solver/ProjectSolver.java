package dev.termin.project.solver;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.core.Status;
import dev.termin.cpsat.CpSat;
import dev.termin.project.model.CheckedProject;
import dev.termin.project.model.Project;
import dev.termin.project.model.ProjectConstraint;
import dev.termin.project.model.ProjectSchedule;
import dev.termin.project.solver.cpsat.ProjectCpSat;
import dev.termin.project.solver.geometric.ChainCover;
import dev.termin.project.solver.network.TaskNetwork;
import dev.termin.project.solver.population.LeftJustification;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Solves one project, once. Other threads may ask for the best solution while it runs. */
public final class ProjectSolver {
  /** The time to keep back for checking and writing out each task. */
  private static final Duration FINISHING_PER_TASK = Duration.ofNanos(22_000);

  private static final Duration JUSTIFYING = Duration.ofMillis(100);

  private static final String GIVEN_PLAN = "PLAN";

  private static final String OUT_OF_MEMORY =
      "The geometric algorithm reached its memory budget. These are the best schedule and bound so far; AUTO does better on a project this wide.";

  /** A valid schedule that was sent in, and its makespan. */
  private record Given(ProjectSchedule schedule, long makespan) {}

  private final Project project;
  private final CoarseProject coarse;
  private final TaskNetwork network;
  private final ProjectMethod method;
  private final CpSat cpSat;
  private final Incumbent<long[]> incumbent = new Incumbent<>();
  private volatile List<List<Integer>> chains = List.of();
  private volatile @Nullable Given given;
  private @Nullable ProjectSchedule guide;

  public ProjectSolver(Project project, ProjectMethod method, CpSat cpSat) {
    this.project = project;
    this.coarse = CoarseProject.of(project);
    this.network = new TaskNetwork(coarse.project());
    this.method = method;
    this.cpSat = cpSat;
  }

  /** Why the method cannot take the project, if it cannot. */
  public Optional<String> refusal() {
    return method == ProjectMethod.CP_SAT
        ? cpSat.unavailability().or(() -> ProjectCpSat.refusal(network))
        : Optional.empty();
  }

  /**
   * Makes the search begin with a plan. A valid one stays, unmoved, unless a shorter schedule is
   * found. One that is partial or broken gives the order of the tasks for a first schedule.
   */
  public void startFrom(ProjectSchedule plan) {
    long[] starts = coarse.coarsen(plan);
    guide = new ProjectSchedule(starts);
    CheckedProject checked = new CheckedProject(project, plan);
    Given known = given;
    if (checked.violations().isEmpty()
        && (known == null || checked.makespan() < known.makespan())) {
      given = new Given(plan, checked.makespan());
      incumbent.offer((double) network.makespan(starts), GIVEN_PLAN, () -> starts);
    }
  }

  /** Searches until the optimum is proved or the budget is over. */
  public ProjectSolution solve(Budget budget) {
    int[][] cover = coverByChains();
    Budget search = budget.leaving(FINISHING_PER_TASK.multipliedBy(network.size));
    ProjectPortfolio portfolio = new ProjectPortfolio(network, cover, incumbent, cpSat);
    portfolio.run(method, guide, search);
    boolean gaveUp =
        method == ProjectMethod.GEOMETRIC_DP && portfolio.ranOutOfMemory() && !incumbent.isClosed();
    return solution(
        incumbent.status() == Status.INFEASIBLE
            ? new ProjectConflicts(coarse.project(), cpSat).find(search)
            : List.of(),
        gaveUp ? List.of(OUT_OF_MEMORY) : List.of());
  }

  /** In place of a solve: explains why a part of the project, known to be infeasible, is so. */
  public ProjectSolution explain(Project infeasiblePart, Budget budget) {
    coverByChains();
    List<ProjectConstraint> conflict = new ProjectConflicts(infeasiblePart, cpSat).find(budget);
    return new ProjectSolution(
        Status.INFEASIBLE, null, 0, method.name(), chains, conflict, List.of());
  }

  /** The best solution so far, if a schedule has been found. */
  public Optional<ProjectSolution> bestSoFar() {
    return incumbent.best() == null || chains.isEmpty()
        ? Optional.empty()
        : Optional.of(solution(List.of(), List.of()));
  }

  private int[][] coverByChains() {
    int[][] cover = ChainCover.of(network.precedences);
    chains = Arrays.stream(cover).map(chain -> IntStream.of(chain).boxed().toList()).toList();
    return cover;
  }

  private ProjectSchedule unlessGivenIsAsShort(long[] starts) {
    Given known = given;
    return known != null && known.makespan() <= network.makespan(starts) * coarse.unit()
        ? known.schedule()
        : coarse.refine(starts);
  }

  private long[] withoutWaiting(Incumbent.Found<long[]> found) {
    return found.method().equals(ProjectMethod.LOCAL_SEARCH.name())
        ? found.schedule()
        : LeftJustification.of(network, found.schedule(), Budget.of(JUSTIFYING));
  }

  private ProjectSolution solution(List<ProjectConstraint> conflict, List<String> warnings) {
    Incumbent.Standing<long[]> standing = incumbent.standing();
    Incumbent.Found<long[]> best = standing.best();
    long bound =
        (long) Math.ceil(Math.max(0, Math.min(standing.lowerBound(), (double) network.horizon)));
    long[] starts = best == null ? null : withoutWaiting(best);
    return new ProjectSolution(
        starts != null && network.makespan(starts) == bound ? Status.OPTIMAL : standing.status(),
        starts == null ? null : unlessGivenIsAsShort(starts),
        bound * coarse.unit(),
        best == null || method != ProjectMethod.AUTO ? method.name() : best.method(),
        chains,
        conflict,
        warnings);
  }
}
