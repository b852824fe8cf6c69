package dev.termin.duedate.api;

import dev.termin.duedate.model.TotalWorkProblem;
import dev.termin.duedate.solver.DueDateSolver;
import dev.termin.duedate.solver.totalwork.TotalWorkSolver;
import org.springframework.stereotype.Component;

/** Which multiple of the work content gives the least earliness and tardiness? */
@Component
class TotalWorkQuestion extends DueDateQuestion<TotalWorkRequest, TotalWorkProblem> {
  static final String NAME = "due-dates/total-work";

  TotalWorkQuestion() {
    super(NAME, TotalWorkRequest.class);
  }

  @Override
  TotalWorkProblem model(TotalWorkRequest request, OrderMapper mapper) {
    var orders = mapper.orders(request.orders());
    return new TotalWorkProblem(
        mapper.book(orders, null, false),
        mapper.earliness(orders, request.earlinessRate()),
        mapper.tardiness(orders, request.tardinessRate()),
        mapper.rate(request.multiplierRate(), 0, "multiplierRate"));
  }

  @Override
  DueDateSolver solver(TotalWorkProblem problem, TotalWorkRequest request) {
    return new TotalWorkSolver(problem);
  }
}
