package dev.termin.project.api;

import dev.termin.core.Budget;
import dev.termin.core.TimeGrid;
import dev.termin.project.model.CheckedProject;
import dev.termin.project.model.Project;
import dev.termin.project.model.ProjectSchedule;
import dev.termin.project.solver.ProjectSolver;
import dev.termin.run.Solve;
import java.util.List;
import java.util.Optional;

/** One solve of a valid project. */
final class ProjectSolve implements Solve<ProjectResult> {
  private final MappedProject mapped;
  private final ProjectSolver solver;
  private final ProjectResultMapper results;

  ProjectSolve(MappedProject mapped, ProjectSolver solver) {
    this.mapped = mapped;
    this.solver = solver;
    this.results = new ProjectResultMapper(mapped);
    ProjectSchedule plan = mapped.plan();
    if (plan != null) {
      solver.startFrom(mapped.calendar().inWorkingTime(plan));
    }
  }

  @Override
  public ProjectResult run(Budget budget) {
    Optional<Project> clash = mapped.calendar().clashingMilestones();
    return results.map(
        clash.isPresent() ? solver.explain(clash.get(), budget) : solver.solve(budget), budget);
  }

  @Override
  public Optional<ProjectResult> bestSoFar(Budget budget) {
    return solver.bestSoFar().map(solution -> results.map(solution, budget));
  }

  /** A result without a valid schedule of this project is of no help, and is ignored. */
  @Override
  public void resumeFrom(ProjectResult earlier) {
    List<ProjectResult.ScheduledTask> rows = earlier.schedule();
    if (rows == null || rows.size() != mapped.taskIds().size()) {
      return;
    }
    TimeGrid grid = mapped.times().grid();
    ProjectSchedule schedule =
        mapped
            .calendar()
            .inWorkingTime(
                new ProjectSchedule(
                    rows.stream().mapToLong(row -> grid.nearest(row.start())).toArray()));
    if (new CheckedProject(mapped.project(), schedule).violations().isEmpty()) {
      solver.startFrom(schedule);
    }
  }
}
