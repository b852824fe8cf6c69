package dev.termin.duedate.api;

import dev.termin.web.ProblemController;
import dev.termin.web.RouteServices;
import dev.termin.web.result.ResultExport;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(ProblemController.API + MaxDeviationQuestion.NAME)
@Tag(
    name = MaxDeviationQuestion.NAME,
    description = "Which linear rule predicts every completion most closely?")
class MaxDeviationController extends ProblemController<MaxDeviationRequest, DueDateResult> {
  MaxDeviationController(MaxDeviationQuestion question, RouteServices services) {
    super(question, services);
  }

  @Override
  protected ResultExport export(MaxDeviationRequest request, DueDateResult result) {
    return new DueDateExport(
        "Due dates that predict completion",
        "Worst deviation",
        DueDateTables.MAX_DEVIATION,
        request,
        result);
  }
}
