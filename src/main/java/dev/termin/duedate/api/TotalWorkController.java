package dev.termin.duedate.api;

import dev.termin.web.ProblemController;
import dev.termin.web.RouteServices;
import dev.termin.web.result.ResultExport;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(ProblemController.API + TotalWorkQuestion.NAME)
@Tag(
    name = TotalWorkQuestion.NAME,
    description = "Which multiple of the work content gives the least earliness and tardiness?")
class TotalWorkController extends ProblemController<TotalWorkRequest, DueDateResult> {
  TotalWorkController(TotalWorkQuestion question, RouteServices services) {
    super(question, services);
  }

  @Override
  protected ResultExport export(TotalWorkRequest request, DueDateResult result) {
    return new DueDateExport(
        "Due dates by work content", "Total cost", DueDateTables.TOTAL_WORK, request, result);
  }
}
