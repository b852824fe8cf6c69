package dev.termin.project.api;

import dev.termin.project.api.file.PattersonFormat;
import dev.termin.project.api.file.ProgenMaxFormat;
import dev.termin.project.api.file.ProjectExport;
import dev.termin.project.api.file.PsplibFormat;
import dev.termin.project.api.request.ProjectCheckRequest;
import dev.termin.project.api.request.ProjectRequest;
import dev.termin.project.api.result.ProjectCheck;
import dev.termin.project.api.result.ProjectResult;
import dev.termin.web.CheckingController;
import dev.termin.web.ProblemController;
import dev.termin.web.RouteServices;
import dev.termin.web.error.Faults;
import dev.termin.web.result.ResultExport;
import dev.termin.web.result.Verdict;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.context.annotation.Import;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** The project's routes. */
@RestController
@RequestMapping(ProblemController.API + ProjectProblem.NAME)
@Tag(
    name = ProjectProblem.NAME,
    description = "What is the shortest schedule for these tasks with these resources?")
@Import({PsplibFormat.class, ProgenMaxFormat.class, PattersonFormat.class})
class ProjectController
    extends CheckingController<ProjectRequest, ProjectResult, ProjectCheckRequest> {
  ProjectController(ProjectProblem problem, RouteServices services) {
    super(problem, services);
  }

  @Override
  protected Verdict judge(ProjectCheckRequest body, Faults faults) {
    return ProjectCheck.judge(body, faults);
  }

  @Override
  protected boolean offersMsProject() {
    return true;
  }

  @Override
  protected ResultExport export(ProjectRequest request, ProjectResult result) {
    return new ProjectExport(request, result);
  }
}
