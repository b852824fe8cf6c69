package dev.termin.duedate.api;

import dev.termin.core.Cost;
import dev.termin.duedate.model.DueDateRule;
import dev.termin.duedate.model.MaxTardinessProblem;
import dev.termin.duedate.model.OrderBook;
import dev.termin.duedate.solver.DueDateSolver;
import dev.termin.duedate.solver.maxtardiness.MaxTardinessSolver;
import dev.termin.web.error.Decimals;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import dev.termin.web.request.CostFunction;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Which rule parameters balance long quotes against the worst delay? */
@Component
class MaxTardinessQuestion extends DueDateQuestion<MaxTardinessRequest, MaxTardinessProblem> {
  static final String NAME = "due-dates/max-tardiness";

  private static final double DEFAULT_MAX_EXPONENT = 3;

  /**
   * A power of a duration stays within so many decimal digits of 1, so that k does not overflow.
   */
  private static final double MAX_DIGITS = 150;

  MaxTardinessQuestion() {
    super(NAME, MaxTardinessRequest.class);
  }

  @Override
  MaxTardinessProblem model(MaxTardinessRequest request, OrderMapper mapper) {
    OrderBook book = mapper.book(mapper.orders(request.orders()), request.precedences(), false);
    if (request.rule() == null) {
      mapper.faults.add(Pointer.to("rule"), "Is required: SLK, TWK, TWK_POWER or PPW.");
    }
    DueDateRule rule =
        request.rule() == null ? DueDateRule.PPW : DueDateRule.valueOf(request.rule().name());
    boolean hasSlack = rule == DueDateRule.SLK || rule == DueDateRule.PPW;
    boolean hasExponent = rule == DueDateRule.TWK_POWER;
    double maxExponent = hasExponent ? maxExponent(request.maxExponent(), book, mapper.faults) : 1;
    if (!hasExponent && request.maxExponent() != null) {
      warnUnused("maxExponent", mapper);
    }
    double shortest = Arrays.stream(book.durations()).min().orElse(1);
    double mostMultiplier = mapper.horizon() / Math.min(shortest, Math.pow(shortest, maxExponent));
    return new MaxTardinessProblem(
        book,
        rule,
        mapper.rate(request.tardinessRate(), 1, "tardinessRate"),
        convexCost(request.slackCost(), hasSlack, mapper.horizon(), "slackCost", mapper),
        convexCost(
            request.multiplierCost(),
            rule != DueDateRule.SLK,
            mostMultiplier,
            "multiplierCost",
            mapper),
        convexCost(request.exponentCost(), hasExponent, maxExponent, "exponentCost", mapper),
        maxExponent,
        Boolean.TRUE.equals(request.fromRelease()));
  }

  @Override
  DueDateSolver solver(MaxTardinessProblem problem, MaxTardinessRequest request) {
    return new MaxTardinessSolver(problem);
  }

  private static double maxExponent(@Nullable Double given, OrderBook book, Faults faults) {
    double exponent = given == null ? DEFAULT_MAX_EXPONENT : given;
    Pointer at = Pointer.to("maxExponent");
    double digits =
        Arrays.stream(book.durations())
            .map(duration -> Math.abs(Math.log10(duration)))
            .max()
            .orElse(0);
    if (digits * exponent > MAX_DIGITS) {
      faults.add(
          at,
          "Would overflow: with these durations it must be at most "
              + Decimals.text(Math.floor(MAX_DIGITS / digits))
              + ".");
      return 1;
    }
    return faults.inRange(exponent, 1, 1e6, at) ? exponent : 1;
  }

  private static Cost convexCost(
      @Nullable CostFunction given,
      boolean used,
      double largestAmount,
      String field,
      OrderMapper mapper) {
    Cost cost = mapper.cost(given, Cost.NONE, used ? largestAmount : 0, field);
    if (!cost.isConvex()) {
      mapper.faults.add(
          Pointer.to(field),
          "Is not convex. It may have no fixed part, no exponent below 1, and no slope that falls.");
    }
    if (given != null && !used) {
      warnUnused(field, mapper);
    }
    return used ? cost : Cost.NONE;
  }

  private static void warnUnused(String field, OrderMapper mapper) {
    mapper.warnings.add(Pointer.to(field), "Is ignored: the rule has no such parameter.");
  }
}
