package dev.termin.project.solver;

import dev.termin.core.Budget;
import dev.termin.core.Status;
import dev.termin.cpsat.CpSat;
import dev.termin.project.model.Project;
import dev.termin.project.model.ProjectConstraint;
import dev.termin.project.model.ProjectSchedule;
import dev.termin.project.model.ProjectTranslation;
import dev.termin.scheduling.Scheduler;
import dev.termin.scheduling.Solution;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.model.Constraint;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.specialist.project.geometric.ChainCover;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Solves one project, once. Other threads may ask for the best solution while it runs. */
public final class ProjectSolver {
  private final Project project;
  private final Method method;
  private final CpSat cpSat;
  private final List<ProjectSchedule> plans = new ArrayList<>();
  private volatile @Nullable Running running;

  private record Running(Model model, Scheduler scheduler, List<List<Integer>> chains) {}

  public ProjectSolver(Project project, ProjectMethod method, CpSat cpSat) {
    this.project = project;
    this.method = Method.of(method);
    this.cpSat = cpSat;
  }

  /** Why the method cannot take the project, if it cannot. */
  public Optional<String> refusal() {
    return Scheduler.refusal(ProjectTranslation.toModel(project, null), method, cpSat);
  }

  /**
   * Makes the search begin with a plan. A valid one stays, unmoved, unless a shorter schedule is
   * found. Of one that is partial or broken, as much stays as can.
   */
  public void startFrom(ProjectSchedule plan) {
    plans.add(plan);
  }

  /** Searches until the optimum is proved and the ties are settled, or the budget is over. */
  public ProjectSolution solve(Budget budget) {
    Model model = ProjectTranslation.toModel(project, plans.isEmpty() ? null : plans.get(0));
    Running now = new Running(model, new Scheduler(model, method, cpSat), chains());
    plans.forEach(plan -> now.scheduler.startFrom(new Schedule(plan.starts())));
    running = now;
    return translated(now.scheduler.solve(budget), now);
  }

  /** In place of a solve: explains why a part of the project, known to be infeasible, is so. */
  public ProjectSolution explain(Project infeasiblePart, Budget budget) {
    Model part = ProjectTranslation.toModel(infeasiblePart, null);
    List<ProjectConstraint> conflict =
        translated(Scheduler.conflictOf(part, cpSat, budget), part, infeasiblePart);
    return new ProjectSolution(
        Status.INFEASIBLE, null, 0, method.name(), chains(), conflict, List.of());
  }

  /** The best solution so far, if a schedule has been found. */
  public Optional<ProjectSolution> bestSoFar() {
    return Optional.ofNullable(running)
        .flatMap(now -> now.scheduler.bestSoFar().map(solution -> translated(solution, now)));
  }

  private List<List<Integer>> chains() {
    return Arrays.stream(ChainCover.of(project.precedences()))
        .map(chain -> IntStream.of(chain).boxed().toList())
        .toList();
  }

  private ProjectSolution translated(Solution solution, Running now) {
    Schedule schedule = solution.schedule();
    return new ProjectSolution(
        solution.status(),
        schedule == null ? null : new ProjectSchedule(schedule.starts()),
        (long) Math.ceil(Math.max(0, solution.lowerBound())),
        solution.method(),
        now.chains,
        translated(solution.conflict(), now.model, project),
        solution.warnings());
  }

  private static List<ProjectConstraint> translated(
      List<Constraint> conflict, Model model, Project project) {
    return conflict.stream().map(it -> ProjectTranslation.fromModel(it, model, project)).toList();
  }
}
