package dev.termin.duedate.api;

import java.util.List;
import dev.termin.web.ProblemController;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import dev.termin.web.RouteServices;
import io.swagger.v3.oas.annotations.tags.Tag;

@RestController
@RequestMapping(ProblemController.API + TotalWorkQuestion.NAME)
@Tag(name = TotalWorkQuestion.NAME, description = "Which multiple of the work content gives the least earliness and tardiness?")
class TotalWorkController extends ProblemController<TotalWorkRequest, DueDateResult> {
  TotalWorkController(TotalWorkQuestion question, RouteServices services) {
    super(question, List.of(), services);
  }
}
