package dev.termin.jobshop.api;

import dev.termin.jobshop.api.file.FjspFormat;
import dev.termin.jobshop.api.file.JobShopExport;
import dev.termin.jobshop.api.file.JsplibFormat;
import dev.termin.jobshop.api.file.TaillardFormat;
import dev.termin.jobshop.api.request.JobShopCheck;
import dev.termin.jobshop.api.request.JobShopRequest;
import dev.termin.jobshop.api.result.JobShopResult;
import dev.termin.jobshop.api.result.ScheduleReview;
import dev.termin.web.CheckingController;
import dev.termin.web.ProblemController;
import dev.termin.web.RouteServices;
import dev.termin.web.error.Faults;
import dev.termin.web.result.ResultExport;
import dev.termin.web.result.Verdict;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Objects;
import org.springframework.context.annotation.Import;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** The job shop's routes. */
@RestController
@RequestMapping(ProblemController.API + JobShopProblem.NAME)
@Tag(
    name = JobShopProblem.NAME,
    description =
        "When does each operation run, and on which machine, so that the orders are on time?")
@Import({JsplibFormat.class, TaillardFormat.class, FjspFormat.class})
class JobShopController extends CheckingController<JobShopRequest, JobShopResult, JobShopCheck> {
  JobShopController(JobShopProblem problem, RouteServices services) {
    super(problem, services);
  }

  @Override
  protected Verdict judge(JobShopCheck body, Faults faults) {
    return ScheduleReview.judge(Objects.requireNonNull(body.problem()), body.schedule(), faults);
  }

  @Override
  protected ResultExport export(JobShopRequest request, JobShopResult result) {
    return new JobShopExport(request, result);
  }
}
