package dev.termin.duedate.api;

import dev.termin.duedate.model.CommonDueDateProblem;
import dev.termin.duedate.solver.DueDateSolver;
import dev.termin.duedate.solver.common.CommonDueDateSolver;
import dev.termin.web.error.Pointer;
import dev.termin.web.request.RequestTimes;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Which one due date do we offer for all these orders? */
@Component
class CommonDueDateQuestion extends DueDateQuestion<CommonDueDateRequest, CommonDueDateProblem> {
  static final String NAME = "due-dates/common";

  CommonDueDateQuestion() {
    super(NAME, CommonDueDateRequest.class);
  }

  @Override
  CommonDueDateProblem model(CommonDueDateRequest request, OrderMapper mapper) {
    var orders = mapper.orders(request.orders());
    boolean keepSequence = Boolean.TRUE.equals(request.keepSequence());
    Double dueDate =
        mapper.clock.time(request.dueDate(), request.dueDateAt(), Pointer.ROOT, "dueDate");
    if (dueDate != null && request.dueDate() == null && dueDate < 0) {
      mapper.faults.add(Pointer.to("dueDateAt"), "Lies before the timeline's start.");
    } else if (dueDate != null) {
      mapper.faults.inRange(dueDate, 0, RequestTimes.MAX_TIME, Pointer.to("dueDate"));
    }
    return new CommonDueDateProblem(
        mapper.book(orders, request.precedences(), keepSequence),
        mapper.earliness(orders, request.earlinessRate()),
        mapper.tardiness(orders, request.tardinessRate()),
        mapper.rate(request.dueDateRate(), 0, "dueDateRate"),
        keepSequence,
        dueDate);
  }

  @Override
  Optional<String> heuristicRefusal(CommonDueDateProblem problem) {
    return CommonDueDateSolver.heuristicRefusal(problem);
  }

  @Override
  DueDateSolver solver(CommonDueDateProblem problem, CommonDueDateRequest request) {
    return new CommonDueDateSolver(problem, forcesHeuristic(request));
  }
}
