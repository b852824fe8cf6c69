package dev.termin.project.api;

import dev.termin.web.ProblemController;
import dev.termin.web.RouteServices;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** The project's routes. */
@RestController
@RequestMapping(ProblemController.API + ProjectProblem.NAME)
@Tag(
    name = ProjectProblem.NAME,
    description = "What is the shortest schedule for these tasks with these resources?")
class ProjectController extends ProblemController<ProjectRequest, ProjectResult> {
  ProjectController(ProjectProblem problem, RouteServices services) {
    super(problem, List.of(new PsplibFormat(), new PattersonFormat()), services);
  }
}
