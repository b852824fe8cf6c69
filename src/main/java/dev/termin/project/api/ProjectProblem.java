package dev.termin.project.api;

import dev.termin.cpsat.CpSat;
import dev.termin.planning.ScheduleSolve;
import dev.termin.project.api.mapping.MappedProject;
import dev.termin.project.api.mapping.ProjectMapper;
import dev.termin.project.api.request.ProjectRequest;
import dev.termin.project.api.result.ProjectResult;
import dev.termin.project.api.result.ProjectResultMapper;
import dev.termin.project.solver.ProjectMethod;
import dev.termin.run.Problem;
import dev.termin.run.Solve;
import dev.termin.scheduling.engine.Method;
import dev.termin.web.error.Faults;
import dev.termin.web.request.SolveOptions;
import dev.termin.web.result.WarnedSolve;
import org.springframework.stereotype.Component;

/** The project as the executor knows it. */
@Component
public class ProjectProblem implements Problem<ProjectRequest, ProjectResult> {
  public static final String NAME = "projects";

  private final CpSat cpSat;

  ProjectProblem(CpSat cpSat) {
    this.cpSat = cpSat;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Class<ProjectRequest> requestType() {
    return ProjectRequest.class;
  }

  @Override
  public Class<ProjectResult> resultType() {
    return ProjectResult.class;
  }

  @Override
  public boolean breaksTies() {
    return true;
  }

  @Override
  public Solve<ProjectResult> prepare(ProjectRequest request) {
    MappedProject mapped = ProjectMapper.map(request, new Faults());
    Method method = Method.of(SolveOptions.methodOr(request.options(), ProjectMethod.AUTO));
    return WarnedSolve.of(
        request,
        new ScheduleSolve<>(mapped.model(), method, cpSat, () -> new ProjectResultMapper(mapped)));
  }
}
