package dev.termin.duedate.api;

import java.util.List;
import dev.termin.web.ProblemController;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import dev.termin.web.RouteServices;
import io.swagger.v3.oas.annotations.tags.Tag;

@RestController
@RequestMapping(ProblemController.API + MaxTardinessQuestion.NAME)
@Tag(name = MaxTardinessQuestion.NAME, description = "Which rule parameters balance long quotes against the worst delay?")
class MaxTardinessController extends ProblemController<MaxTardinessRequest, DueDateResult> {
  MaxTardinessController(MaxTardinessQuestion question, RouteServices services) {
    super(question, List.of(), services);
  }
}
