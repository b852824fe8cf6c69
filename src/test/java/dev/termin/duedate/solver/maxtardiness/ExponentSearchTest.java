package dev.termin.duedate.solver.maxtardiness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.core.Budget;
import dev.termin.duedate.model.DueDateRule;
import dev.termin.duedate.model.MaxTardinessProblem;
import dev.termin.duedate.model.OrderBook;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ExponentSearchTest {
  @Property(seed = "1", tries = 2000)
  void noExponentInARangeBeatsItsBound(@ForAll long seed) {
    Random random = new Random(seed);
    ExponentSearch search = randomSearch(random, RandomProblems.oneOf(random, 1, 0.3, 0.1));
    double low = 1 + random.nextDouble();
    double width = RandomProblems.oneOf(random, 2, 0.5, 0.05);
    double least =
        IntStream.rangeClosed(0, 50)
            .mapToDouble(step -> search.tryExponent(low + width * step / 50).cost())
            .min()
            .orElseThrow();

    double bound =
        search.boundBetween(search.tryExponent(low), search.tryExponent(low + width), least);

    assertThat(bound).isBetween(0.0, least * (1 + 1e-12));
  }

  @Property(seed = "2", tries = 2000)
  void closesTheGapInFewTrialsAtAnyScale(@ForAll long seed) {
    Random random = new Random(seed);
    double unit = RandomProblems.oneOf(random, 1, 0.5, 0.3, 0.1, 1e-6, 1e10);
    assertThat(randomSearch(random, unit).run(Budget.ofSteps(300, 0)).proved()).isTrue();
  }

  private static ExponentSearch randomSearch(Random random, double unit) {
    OrderBook orders = RandomProblems.orders(random, 1 + random.nextInt(10), unit);
    MaxTardinessProblem problem = RandomProblems.problem(random, orders, DueDateRule.TWK_POWER);
    return new ExponentSearch(
        problem, new PreemptiveSchedule(orders, problem.rule()).criticalOrders());
  }
}
