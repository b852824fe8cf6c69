package dev.termin.duedate.api;

import dev.termin.web.ProblemController;
import dev.termin.web.RouteServices;
import dev.termin.web.result.ResultExport;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(ProblemController.API + OnTimeQuestion.NAME)
@Tag(
    name = OnTimeQuestion.NAME,
    description = "Which slack do we quote so that nothing is late and little waits in stock?")
class OnTimeController extends ProblemController<OnTimeRequest, DueDateResult> {
  OnTimeController(OnTimeQuestion question, RouteServices services) {
    super(question, services);
  }

  @Override
  protected ResultExport export(OnTimeRequest request, DueDateResult result) {
    return new DueDateExport(
        "On-time due dates", "Total cost", DueDateTables.ON_TIME, request, result);
  }
}
