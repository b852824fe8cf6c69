package dev.termin.project.api;

import dev.termin.core.Budget;
import dev.termin.cpsat.CpSat;
import dev.termin.project.api.mapping.MappedProject;
import dev.termin.project.api.result.ProjectResult;
import dev.termin.project.api.result.ProjectResultMapper;
import dev.termin.run.Solve;
import dev.termin.scheduling.Scheduler;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.model.Schedule;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One solve of a valid project. */
final class ProjectSolve implements Solve<ProjectResult> {
  private final MappedProject mapped;
  private final Method method;
  private final CpSat cpSat;
  private volatile @Nullable Schedule resumed;
  private volatile @Nullable Running running;

  private record Running(Scheduler solver, ProjectResultMapper results) {}

  ProjectSolve(MappedProject mapped, Method method, CpSat cpSat) {
    this.mapped = mapped;
    this.method = method;
    this.cpSat = cpSat;
  }

  @Override
  public ProjectResult run(Budget budget) {
    // Made only now, so that a waiting solve holds none of a solver's memory.
    Scheduler solver = new Scheduler(mapped.model(), method, cpSat);
    ProjectResultMapper results = new ProjectResultMapper(mapped);
    Optional.ofNullable(resumed).ifPresent(solver::startFrom);
    running = new Running(solver, results);
    return results.map(solver.solve(budget), budget);
  }

  @Override
  public Optional<ProjectResult> bestSoFar(Budget budget) {
    return Optional.ofNullable(running)
        .flatMap(now -> now.solver.bestSoFar().map(solution -> now.results.map(solution, budget)));
  }

  /** A result without a valid schedule of this project is of no help, and is ignored. */
  @Override
  public void resumeFrom(ProjectResult earlier) {
    List<ProjectResult.ScheduledTask> rows = earlier.schedule();
    if (rows != null && rows.size() == mapped.model().tasks().size()) {
      resumed = ProjectResultMapper.scheduleOf(rows, mapped.model().grid());
    }
  }
}
