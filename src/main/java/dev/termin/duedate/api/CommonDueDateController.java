package dev.termin.duedate.api;

import dev.termin.web.ProblemController;
import dev.termin.web.RouteServices;
import dev.termin.web.result.ResultExport;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(ProblemController.API + CommonDueDateQuestion.NAME)
@Tag(
    name = CommonDueDateQuestion.NAME,
    description = "Which one due date do we offer for all these orders?")
class CommonDueDateController extends ProblemController<CommonDueDateRequest, DueDateResult> {
  CommonDueDateController(CommonDueDateQuestion question, RouteServices services) {
    super(question, services);
  }

  @Override
  protected ResultExport export(CommonDueDateRequest request, DueDateResult result) {
    return new DueDateExport(
        "Common due date", "Total cost", DueDateTables.COMMON, request, result);
  }
}
