package dev.termin.quote.api;

import dev.termin.core.Budget;
import dev.termin.core.Status;
import dev.termin.jobshop.api.ResultMapper;
import dev.termin.jobshop.api.ShopWords;
import dev.termin.jobshop.model.ScheduleChecker;
import dev.termin.jobshop.model.ScheduledWork;
import dev.termin.jobshop.model.ShopSchedule;
import dev.termin.quote.model.Obstacle;
import dev.termin.quote.model.Quote;
import dev.termin.quote.model.Wait;
import dev.termin.quote.solver.QuoteSolution;
import dev.termin.web.error.Remark;
import dev.termin.web.request.SolveOptions;
import dev.termin.web.result.Summary;
import dev.termin.web.time.RequestClock;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks a solver's solution, and writes it in the caller's ids and units. */
final class QuoteResultMapper {
  private final MappedQuote mapped;
  private final Quote quote;
  private final RequestClock clock;
  private final ResultMapper shopResults;
  private final ShopWords words;

  QuoteResultMapper(MappedQuote mapped) {
    this.mapped = mapped;
    quote = mapped.quote();
    clock = mapped.shop().clock();
    shopResults = new ResultMapper(mapped.shop());
    words = new ShopWords(mapped.shop());
  }

  /** Throws rather than let a schedule leave that breaks a rule of the shop or of the mode. */
  QuoteResult map(QuoteSolution solution, Budget budget) {
    List<Remark> warnings = SolveOptions.withMethodWarnings(mapped.warnings(), solution.warnings());
    ShopSchedule schedule = solution.schedule();
    if (schedule == null) {
      List<Remark> conflict =
          solution.status() == Status.INFEASIBLE
              ? solution.conflict().stream().map(this::describe).toList()
              : null;
      return new QuoteResult(
          summary(solution, null, budget), null, null, null, null, null, conflict, warnings);
    }
    ScheduledWork work = new ScheduledWork(quote.shop(), schedule);
    if (!isValid(work)) {
      throw new IllegalStateException(
          "%s broke %s or the rules %s"
              .formatted(solution.method(), quote.mode(), ScheduleChecker.violations(work)));
    }
    double promise = time(work.end(quote.last()));
    return new QuoteResult(
        summary(solution, promise, budget),
        promise,
        clock.at(promise),
        IntStream.of(quote.moved(schedule)).mapToObj(shopResults::referenceTo).toList(),
        Wait.of(quote, work).stream().map(wait -> row(wait, work)).toList(),
        shopResults.rows(work),
        null,
        warnings);
  }

  Optional<ShopSchedule> validScheduleOf(QuoteResult result) {
    return shopResults
        .scheduleOf(result.schedule())
        .filter(schedule -> isValid(new ScheduledWork(quote.shop(), schedule)));
  }

  private boolean isValid(ScheduledWork work) {
    return ScheduleChecker.violations(work).isEmpty() && quote.allows(work);
  }

  private static Summary summary(QuoteSolution solution, @Nullable Double promise, Budget budget) {
    return Summary.of(
        solution.status(), promise, solution.lowerBound(), solution.method(), budget.elapsed());
  }

  private QuoteResult.MachineWait row(Wait wait, ScheduledWork work) {
    int previous = work.previous(wait.operation());
    boolean queues = previous != ScheduledWork.NOTHING && work.end(previous) > wait.from();
    return new QuoteResult.MachineWait(
        quote.shop().operations().get(wait.operation()).id(),
        quote.shop().machines().get(work.machine(wait.operation())).id(),
        time(wait.from()),
        clock.at(time(wait.from())),
        time(wait.to()),
        clock.at(time(wait.to())),
        time(wait.to() - wait.from()),
        time(wait.queueing()),
        time(wait.setup()),
        time(wait.nonWorking()),
        queues ? shopResults.referenceTo(previous) : null);
  }

  private Remark describe(Obstacle obstacle) {
    if (obstacle instanceof Obstacle.PlannedWork work) {
      return Remark.at(
          QuotePlaces.SHOP.at("machines").at(work.machine()),
          "The work that is planned on %s must stay where it is. RESEQUENCE could move what is not pinned."
              .formatted(words.machine(work.machine())));
    }
    if (obstacle instanceof Obstacle.PromisedOrder promised) {
      int order = promised.order();
      return Remark.at(
          QuotePlaces.SHOP.at("orders").at(order),
          "The plan's %s must end by %s, the later of its due and its planned end."
              .formatted(words.order(order), words.moment(quote.lastEnd(order))));
    }
    return mapped.places().inQuote(shopResults.describe(((Obstacle.Demand) obstacle).constraint()));
  }

  private double time(long ticks) {
    return quote.shop().grid().time(ticks);
  }
}
