package dev.termin.duedate.api;

import dev.termin.duedate.model.MaxDeviationProblem;
import dev.termin.duedate.solver.DueDateSolver;
import dev.termin.duedate.solver.maxdeviation.MaxDeviationSolver;
import org.springframework.stereotype.Component;

/** Which linear rule predicts every completion most closely? */
@Component
class MaxDeviationQuestion extends DueDateQuestion<MaxDeviationRequest, MaxDeviationProblem> {
  static final String NAME = "due-dates/max-deviation";

  MaxDeviationQuestion() {
    super(NAME, MaxDeviationRequest.class);
  }

  @Override
  MaxDeviationProblem model(MaxDeviationRequest request, OrderMapper mapper) {
    return new MaxDeviationProblem(mapper.book(mapper.orders(request.orders()), null, false));
  }

  @Override
  DueDateSolver solver(MaxDeviationProblem problem, MaxDeviationRequest request) {
    return new MaxDeviationSolver(problem);
  }
}
