package dev.termin.duedate.api;

import java.util.List;
import dev.termin.web.ProblemController;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import dev.termin.web.RouteServices;
import io.swagger.v3.oas.annotations.tags.Tag;

@RestController
@RequestMapping(ProblemController.API + CommonDueDateQuestion.NAME)
@Tag(name = CommonDueDateQuestion.NAME, description = "Which one due date do we offer for all these orders?")
class CommonDueDateController extends ProblemController<CommonDueDateRequest, DueDateResult> {
  CommonDueDateController(CommonDueDateQuestion question, RouteServices services) {
    super(question, List.of(), services);
  }
}
