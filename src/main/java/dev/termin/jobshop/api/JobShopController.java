package dev.termin.jobshop.api;

import dev.termin.web.ProblemController;
import dev.termin.web.RouteServices;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** The job shop's routes. */
@RestController
@RequestMapping(ProblemController.API + JobShopProblem.NAME)
@Tag(
    name = JobShopProblem.NAME,
    description =
        "When does each operation run, so that the worst earliness or tardiness penalty is least?")
class JobShopController extends ProblemController<JobShopRequest, JobShopResult> {
  JobShopController(JobShopProblem problem, RouteServices services) {
    super(problem, List.of(new JsplibFormat(), new TaillardFormat()), services);
  }
}
