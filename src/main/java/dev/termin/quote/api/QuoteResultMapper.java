package dev.termin.quote.api;

import dev.termin.core.Budget;
import dev.termin.core.Status;
import dev.termin.jobshop.api.result.JobShopResult;
import dev.termin.jobshop.api.result.ResultMapper;
import dev.termin.jobshop.api.result.ShopWords;
import dev.termin.planning.result.ScheduleCosts;
import dev.termin.quote.enquiry.Blocker;
import dev.termin.quote.enquiry.Enquiry;
import dev.termin.quote.enquiry.EnquiryWait;
import dev.termin.quote.promise.Promise;
import dev.termin.scheduling.check.Checker;
import dev.termin.scheduling.check.Evaluation;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.model.Goal;
import dev.termin.scheduling.model.Schedule;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remark;
import dev.termin.web.request.SolveOptions;
import dev.termin.web.result.Outcome;
import dev.termin.web.result.ScheduleSummary;
import dev.termin.web.time.RequestClock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks a solver's solution, and writes it in the caller's ids and units. */
final class QuoteResultMapper {
  private final MappedQuote mapped;
  private final Enquiry quote;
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
  QuoteResult map(Promise solution, Budget budget) {
    List<Remark> warnings = SolveOptions.withMethodWarnings(mapped.warnings(), solution.warnings());
    Schedule schedule = solution.schedule();
    if (schedule == null) {
      List<Remark> conflict = solution.status() == Status.INFEASIBLE ? conflict(solution) : null;
      return new QuoteResult(
          outcome(solution, null, budget),
          mapped.shop().times().step(),
          null,
          null,
          null,
          null,
          null,
          null,
          null,
          null,
          null,
          null,
          conflict,
          warnings);
    }
    Execution work = Checker.verified(quote.model(), schedule, solution.method());
    if (!quote.allows(work)) {
      throw new IllegalStateException(solution.method() + " did more to the plan than it may");
    }
    int[] moved = quote.moved(schedule);
    double promise = time(quote.promise(work));
    List<JobShopResult.ScheduledOperation> rows = shopResults.rows(work);
    return new QuoteResult(
        outcome(solution, promise, budget),
        mapped.shop().times().step(),
        ScheduleSummary.of(new Evaluation(work), moved.length),
        promise,
        clock.at(promise),
        shopResults.moved(IntStream.of(moved), work),
        EnquiryWait.of(quote, work).stream().map(wait -> row(wait, work)).toList(),
        rows,
        ScheduleCosts.of(quote.model(), new Evaluation(work)),
        shopResults.resources(work),
        shopResults.materials(work),
        AcceptedQuote.of(mapped.request(), rows),
        null,
        warnings);
  }

  Optional<Schedule> validScheduleOf(QuoteResult result) {
    return shopResults
        .scheduleOf(result.schedule())
        .filter(schedule -> isValid(new Execution(quote.model(), schedule)));
  }

  private boolean isValid(Execution work) {
    return Checker.accepts(work) && quote.allows(work);
  }

  private static Outcome outcome(Promise solution, @Nullable Double promise, Budget budget) {
    return Outcome.of(
        solution.status(), promise, solution.lowerBound(), solution.method(), budget.elapsed());
  }

  private QuoteResult.MachineWait row(EnquiryWait wait, Execution work) {
    int previous = work.previous(wait.operation());
    boolean queues = previous != Execution.NOTHING && work.end(previous) > wait.from();
    return new QuoteResult.MachineWait(
        quote.model().tasks().get(wait.operation()).id(),
        shopResults.machineId(work.machine(wait.operation())),
        time(wait.from()),
        clock.at(time(wait.from())),
        time(wait.to()),
        clock.at(time(wait.to())),
        time(wait.to() - wait.from()),
        time(wait.queueing()),
        time(wait.setup()),
        time(wait.nonWorking()),
        queues ? shopResults.referenceTo(previous) : null,
        shopResults.referenceTo(wait.operation()).order(),
        shopResults.waits(wait.causes()));
  }

  private List<Remark> conflict(Promise solution) {
    int maxMoves = quote.model().goal().maxMoves();
    List<Remark> conflict =
        new ArrayList<>(solution.conflict().stream().map(this::describe).toList());
    if (maxMoves != Goal.ANY_MOVES) {
      conflict.add(
          Remark.at(
              Pointer.to("maxMoves"), "At most " + maxMoves + " planned operations may move."));
    }
    return conflict;
  }

  private Remark describe(Blocker obstacle) {
    if (obstacle instanceof Blocker.PlannedWork work) {
      return Remark.at(
          QuotePlaces.SHOP.at("machines").at(mapped.shop().places().listedAs(work.machine())),
          "The work that is planned on %s must stay where it is. RESEQUENCE could move what is not pinned."
              .formatted(words.machine(work.machine())));
    }
    if (obstacle instanceof Blocker.PlannedTask planned) {
      return mapped
          .places()
          .inQuote(
              Remark.at(
                  words.pointerTo(planned.task()).at("plannedStart"),
                  "The plan's %s must stay at %s. RESEQUENCE could move it."
                      .formatted(
                          words.name(planned.task()),
                          words.moment(quote.plan().start(planned.task())))));
    }
    if (obstacle instanceof Blocker.PromisedOrder promised) {
      int order = promised.order();
      return Remark.at(
          QuotePlaces.SHOP.at("orders").at(order),
          "The plan's %s must end by %s, the later of its due and its planned end."
              .formatted(words.order(order), words.moment(quote.lastEnd(order))));
    }
    return mapped.places().inQuote(shopResults.describe(((Blocker.Demand) obstacle).constraint()));
  }

  private double time(long ticks) {
    return quote.model().grid().time(ticks);
  }
}
