package dev.termin.duedate.api;

import dev.termin.web.ProblemController;
import dev.termin.web.RouteServices;
import dev.termin.web.result.ResultExport;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(ProblemController.API + MaxTardinessQuestion.NAME)
@Tag(
    name = MaxTardinessQuestion.NAME,
    description = "Which rule parameters balance long quotes against the worst delay?")
class MaxTardinessController extends ProblemController<MaxTardinessRequest, DueDateResult> {
  MaxTardinessController(MaxTardinessQuestion question, RouteServices services) {
    super(question, services);
  }

  @Override
  protected ResultExport export(MaxTardinessRequest request, DueDateResult result) {
    return new DueDateExport(
        "Due dates against the worst delay",
        "Total cost",
        DueDateTables.MAX_TARDINESS,
        request,
        result);
  }
}
