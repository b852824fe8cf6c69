package dev.termin.quote.solver;

import static dev.termin.quote.model.QuoteMode.KEEP_PLAN;
import static dev.termin.quote.model.QuoteMode.RESEQUENCE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.core.Budget;
import dev.termin.core.Cost;
import dev.termin.core.Status;
import dev.termin.cpsat.CpSat;
import dev.termin.jobshop.model.DueOn;
import dev.termin.jobshop.model.EveryStart;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.Limits;
import dev.termin.jobshop.model.Objective;
import dev.termin.jobshop.model.Operation;
import dev.termin.jobshop.model.Plan;
import dev.termin.jobshop.model.ScheduleChecker;
import dev.termin.jobshop.model.ScheduleScore;
import dev.termin.jobshop.model.ScheduledWork;
import dev.termin.jobshop.model.ShopSchedule;
import dev.termin.jobshop.model.Target;
import dev.termin.jobshop.solver.common.ShopMethod;
import dev.termin.quote.model.Quote;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Both modes against exhaustive search. */
class QuoteSolverTest {
  @Property(tries = 500, seed = "1")
  void keepingThePlanGivesTheEarliestEnd(@ForAll long seed) {
    assertOptimal(RandomQuotes.mixed(seed, 8, KEEP_PLAN));
  }

  @Property(tries = 500, seed = "2")
  void alsoWhenTheEnquiryComesBackToMachinesWithSetups(@ForAll long seed) {
    assertOptimal(RandomQuotes.returning(seed, 4, 3 + (int) (seed & 1), KEEP_PLAN));
  }

  @Property(tries = 200, seed = "3")
  void resequencingGivesTheEarliestEnd(@ForAll long seed) {
    assertOptimal(RandomQuotes.mixed(seed, 6, RESEQUENCE));
    assertOptimal(RandomQuotes.returning(seed, 3, 3, RESEQUENCE));
  }

  @Property(tries = 100, seed = "6")
  void noOtherStartsEndSooner(@ForAll long seed) {
    Quote quote = RandomQuotes.mixed(seed, 4, KEEP_PLAN);
    assertThat(promise(quote, solve(quote, 1_000_000)))
        .isEqualTo(EveryStart.optimum(asJobShop(quote)));
  }

  @Property(tries = 200, seed = "4")
  void aSearchThatIsCutShortClaimsNoMoreThanIsTrue(@ForAll long seed) {
    Quote quote = RandomQuotes.returning(seed, 4, 6, KEEP_PLAN);
    QuoteSolution full = solve(quote, 1_000_000);
    QuoteSolution cut = solve(quote, 1 + (seed & 7));
    assertThat(cut.lowerBound()).isLessThanOrEqualTo(promise(quote, full));
    assertThat(promise(quote, cut)).isGreaterThanOrEqualTo(promise(quote, full));
    if (cut.status() == Status.OPTIMAL || cut.status() == Status.INFEASIBLE) {
      assertThat(promise(quote, cut)).isEqualTo(promise(quote, full));
    }
  }

  @Property(tries = 150, seed = "5")
  void noMovedOperationCouldGoBack(@ForAll long seed) {
    for (Quote quote :
        List.of(
            RandomQuotes.mixed(seed, 12, RESEQUENCE),
            RandomQuotes.returning(seed, 5, 3, RESEQUENCE))) {
      QuoteSolution solution = solve(quote, 2_000);
      double kept = promise(quote, solve(new Quote(quote.shop(), KEEP_PLAN), 1_000_000));
      assertThat(promise(quote, solution)).isLessThanOrEqualTo(kept);
      ShopSchedule schedule = solution.schedule();
      for (int op : schedule == null ? new int[0] : quote.moved(schedule)) {
        assertThat(promise(quote, solution)).isLessThan(kept);
        long[] starts = schedule.starts();
        int[] alternatives = schedule.alternatives();
        starts[op] = quote.plan().start(op);
        alternatives[op] = quote.plan().schedule().alternative(op);
        assertThat(ScheduleChecker.violations(quote.shop(), new ShopSchedule(starts, alternatives)))
            .isNotEmpty();
      }
    }
  }

  private static void assertOptimal(Quote quote) {
    double optimum = EverySequence.earliestEnd(asJobShop(quote));
    QuoteSolution solution = solve(quote, 1_000_000);
    boolean possible = Double.isFinite(optimum);
    assertThat(solution.status()).isEqualTo(possible ? Status.OPTIMAL : Status.INFEASIBLE);
    assertThat(promise(quote, solution)).isEqualTo(optimum);
    assertThat(solution.conflict().isEmpty()).isEqualTo(possible);
  }

  private static QuoteSolution solve(Quote quote, long steps) {
    return new QuoteSolver(quote, ShopMethod.AUTO, CpSat.NONE).solve(Budget.ofSteps(steps, 0));
  }

  /** Checks the schedule, too. */
  private static double promise(Quote quote, QuoteSolution solution) {
    if (solution.schedule() == null) {
      return Double.POSITIVE_INFINITY;
    }
    ScheduledWork work = new ScheduledWork(quote.shop(), solution.schedule());
    assertThat(ScheduleChecker.violations(work)).isEmpty();
    assertThat(quote.allows(work)).isTrue();
    return new ScheduleScore(work).end(quote.last());
  }

  /** The mode's rules as pins or deadlines, written without the solver's help. */
  private static JobShop asJobShop(Quote quote) {
    JobShop shop = quote.shop();
    List<Operation> operations = new ArrayList<>();
    for (int op = 0; op <= quote.last(); op++) {
      Operation given = shop.operations().get(op);
      Limits limits = given.limits();
      Plan plan = given.plan();
      if (op < quote.first() && quote.mode() == KEEP_PLAN) {
        plan = new Plan(plan.start(), plan.alternative(), true);
      } else if (op < quote.first() && shop.orders().get(given.order()).last() == op) {
        long lastEnd =
            Math.max(quote.plan().end(op), given.target() == null ? 0 : given.target().due());
        limits = new Limits(limits.release(), Math.min(limits.deadline(), lastEnd));
      }
      Target atOnce = new Target(0, 0, DueOn.END, Cost.NONE, Cost.linear(1), 0);
      operations.add(given.with(limits, op == quote.last() ? atOnce : null, plan));
    }
    return new JobShop(
        shop.grid(),
        Objective.MAX_PENALTY,
        shop.machines(),
        shop.orders(),
        operations,
        shop.precedences());
  }
}
