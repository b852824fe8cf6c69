package dev.termin.duedate.api;

import dev.termin.core.Cost;
import dev.termin.duedate.model.OnTimeProblem;
import dev.termin.duedate.model.OrderBook;
import dev.termin.duedate.model.Rates;
import dev.termin.duedate.solver.DueDateSolver;
import dev.termin.duedate.solver.ontime.OnTimeSolver;
import dev.termin.web.error.Decimals;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Which slack do we quote so that nothing is late and little waits in stock? */
@Component
class OnTimeQuestion extends DueDateQuestion<OnTimeRequest, OnTimeProblem> {
  static final String NAME = "due-dates/on-time";

  /** exp of this, times any weights, still fits a double. */
  private static final double MAX_GROWTH_OVER_HORIZON = 500;

  OnTimeQuestion() {
    super(NAME, OnTimeRequest.class);
  }

  @Override
  OnTimeProblem model(OnTimeRequest request, OrderMapper mapper) {
    var orders = mapper.orders(request.orders());
    OrderBook book = mapper.book(orders, request.precedences(), false);
    Rates weights = mapper.rates(orders, OnTimeRequest.OnTimeOrder::weight, 1, "weight");
    double horizon = mapper.horizon();
    double growth = growth(request.growth(), horizon, mapper.faults);
    double mostStock =
        Arrays.stream(weights.toArray()).sum()
            * (growth == 0 ? horizon : Math.exp(growth * horizon));
    return new OnTimeProblem(
        book,
        weights,
        growth,
        mapper.cost(request.earlinessCost(), Cost.linear(1), mostStock, "earlinessCost"),
        mapper.cost(request.slackCost(), Cost.NONE, horizon, "slackCost"));
  }

  @Override
  DueDateSolver solver(OnTimeProblem problem, OnTimeRequest request) {
    return new OnTimeSolver(problem);
  }

  private static double growth(@Nullable Double given, double horizon, Faults faults) {
    if (given == null) {
      return 0;
    }
    if (given > 0 && given * horizon <= MAX_GROWTH_OVER_HORIZON) {
      return given;
    }
    faults.add(
        Pointer.to("growth"),
        given <= 0
            ? "Must be above 0. Leave it out for linear earliness."
            : "Would overflow: with %s units of work in all, it must be at most %s."
                .formatted(
                    Decimals.text(horizon), Decimals.text(MAX_GROWTH_OVER_HORIZON / horizon)));
    return 0;
  }
}
