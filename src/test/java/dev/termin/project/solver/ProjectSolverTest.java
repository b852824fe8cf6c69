package dev.termin.project.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.core.Budget;
import dev.termin.core.Status;
import dev.termin.cpsat.CpSat;
import dev.termin.project.model.CheckedProject;
import dev.termin.project.model.ExhaustiveProjectSearch;
import dev.termin.project.model.Project;
import dev.termin.project.model.ProjectConstraint;
import dev.termin.project.model.ProjectSchedule;
import dev.termin.project.model.RandomProjects;
import dev.termin.scheduling.specialist.Networks;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ProjectSolverTest {
  @Property(tries = 400, seed = "1")
  void findsTheOptimumAndClaimsNoMoreThanIsTrue(@ForAll long seed) {
    Project project = RandomProjects.mixed(seed, 7);
    double optimum = ExhaustiveProjectSearch.optimum(project);
    for (ProjectMethod method : List.of(ProjectMethod.AUTO, ProjectMethod.GEOMETRIC_DP)) {
      ProjectSolution solution = solve(project, method);
      if (Double.isInfinite(optimum)) {
        assertThat(solution.status()).isEqualTo(Status.INFEASIBLE);
        continue;
      }
      CheckedProject checked = new CheckedProject(project, solution.schedule());
      assertThat(checked.violations()).isEmpty();
      assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
      assertThat(checked.makespan()).isEqualTo(solution.lowerBound()).isEqualTo((long) optimum);
      for (int task = 0; task < project.tasks().size(); task++) {
        long[] sooner = solution.schedule().starts();
        sooner[task]--;
        assertThat(new CheckedProject(project, new ProjectSchedule(sooner)).violations())
            .isNotEmpty();
      }
    }
  }

  @Property(tries = 400, seed = "2")
  void aConflictIsInfeasibleAndHasNothingInnocent(@ForAll long seed) {
    Project project = RandomProjects.mixed(seed, 6);
    ProjectSolution solution = solve(project, ProjectMethod.AUTO);
    assertThat(solution.conflict().isEmpty()).isEqualTo(solution.status() != Status.INFEASIBLE);
    for (ProjectConstraint dropped : solution.conflict()) {
      Set<ProjectConstraint> rest = new HashSet<>(solution.conflict());
      assertThat(isFeasible(project, rest)).isFalse();
      rest.remove(dropped);
      assertThat(isFeasible(project, rest))
          .isEqualTo(dropped.kind() != ProjectConstraint.Kind.CAPACITY);
    }
  }

  @Property(tries = 400, seed = "3")
  void aValidPlanComesBackUnmovedUnlessItIsBeaten(@ForAll long seed) {
    Project project = RandomProjects.mixed(seed, 7);
    ProjectSolution first = solve(project, ProjectMethod.AUTO);
    if (first.schedule() == null) {
      return;
    }
    Random random = new Random(seed);
    ProjectSchedule plan = first.schedule();
    for (int tries = 0; tries < 20; tries++) {
      long[] later = plan.starts();
      later[random.nextInt(later.length)]++;
      if (new CheckedProject(project, new ProjectSchedule(later)).violations().isEmpty()
          && (seed % 2 == 0 || Networks.of(project).makespan(later) == first.lowerBound())) {
        plan = new ProjectSchedule(later);
      }
    }
    ProjectSolver solver = new ProjectSolver(project, ProjectMethod.AUTO, CpSat.NONE);
    solver.startFrom(plan);
    ProjectSolution again = solver.solve(Budget.ofSteps(100_000_000, 0));

    assertThat(again.status()).isEqualTo(Status.OPTIMAL);
    assertThat(new CheckedProject(project, again.schedule()).makespan())
        .isEqualTo(first.lowerBound());
    assertThat(again.schedule().equals(plan))
        .isEqualTo(new CheckedProject(project, plan).makespan() == first.lowerBound());
  }

  @Example
  void aPartialAndBrokenPlanStillGuidesTheFirstSchedule() {
    Project project = RandomProjects.wide(3, 60);
    long[] plan =
        new ProjectSolver(project, ProjectMethod.LOCAL_SEARCH, CpSat.NONE)
            .solve(Budget.ofSteps(3_000, 0))
            .schedule()
            .starts();
    Arrays.setAll(plan, task -> task == 0 ? ProjectSchedule.UNPLANNED : plan[task] - 1);
    ProjectSolver guided = new ProjectSolver(project, ProjectMethod.LOCAL_SEARCH, CpSat.NONE);
    guided.startFrom(new ProjectSchedule(plan));
    ProjectSolver cold = new ProjectSolver(project, ProjectMethod.LOCAL_SEARCH, CpSat.NONE);

    assertThat(
            new CheckedProject(project, guided.solve(Budget.ofSteps(1, 0)).schedule()).makespan())
        .isLessThan(
            new CheckedProject(project, cold.solve(Budget.ofSteps(1, 0)).schedule()).makespan());
  }

  @Example
  void oneThreadAndAWorkLimitRepeatExactly() {
    Project project = RandomProjects.wide(3, 60);
    Supplier<ProjectSolution> run =
        () ->
            new ProjectSolver(project, ProjectMethod.AUTO, CpSat.NONE)
                .solve(Budget.ofSteps(30_000, 5));

    assertThat(run.get()).isEqualTo(run.get());
  }

  private static boolean isFeasible(Project project, Set<ProjectConstraint> kept) {
    return Double.isFinite(ExhaustiveProjectSearch.optimum(Networks.keeping(project, kept)));
  }

  private static ProjectSolution solve(Project project, ProjectMethod method) {
    return new ProjectSolver(project, method, CpSat.NONE).solve(Budget.ofSteps(100_000_000, 0));
  }
}
