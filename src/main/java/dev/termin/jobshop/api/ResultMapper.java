package dev.termin.jobshop.api;

import dev.termin.core.Budget;
import dev.termin.core.Span;
import dev.termin.core.Status;
import dev.termin.jobshop.api.JobShopResult.MachineLoad;
import dev.termin.jobshop.api.JobShopResult.ScheduledOperation;
import dev.termin.jobshop.model.Alternative;
import dev.termin.jobshop.model.Constraint;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.Machine;
import dev.termin.jobshop.model.Operation;
import dev.termin.jobshop.model.ScheduleChecker;
import dev.termin.jobshop.model.ScheduleScore;
import dev.termin.jobshop.model.ScheduledWork;
import dev.termin.jobshop.model.ShopSchedule;
import dev.termin.jobshop.solver.ShopSolution;
import dev.termin.web.error.Remark;
import dev.termin.web.request.IdTable;
import dev.termin.web.request.SolveOptions;
import dev.termin.web.result.Piece;
import dev.termin.web.result.Summary;
import dev.termin.web.time.RequestClock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks a solver's solution, and writes it in the caller's ids and units. */
public final class ResultMapper {
  private final MappedShop mapped;
  private final JobShop shop;
  private final RequestClock clock;
  private final ShopPlaces places;

  public ResultMapper(MappedShop mapped) {
    this.mapped = mapped;
    this.shop = mapped.shop();
    this.clock = mapped.clock();
    this.places = new ShopPlaces(shop.orders(), shop.operations());
  }

  /** Throws rather than let a schedule leave that breaks a rule. */
  JobShopResult map(ShopSolution solution, Budget budget) {
    List<Remark> remarks = SolveOptions.withMethodWarnings(mapped.warnings(), solution.warnings());
    ShopSchedule schedule = solution.schedule();
    if (schedule == null) {
      List<Remark> conflict =
          solution.status() == Status.INFEASIBLE
              ? solution.conflict().stream().map(this::describe).toList()
              : null;
      return new JobShopResult(
          summary(solution, null, budget), null, null, null, null, null, null, conflict, remarks);
    }
    ScheduledWork work = new ScheduledWork(shop, schedule);
    List<ScheduleChecker.Violation> violations = ScheduleChecker.violations(work);
    if (!violations.isEmpty()) {
      throw new IllegalStateException(
          solution.method() + " gave a schedule with " + violations.get(0));
    }
    ScheduleScore score = new ScheduleScore(work);
    double makespan = score.makespan();
    return new JobShopResult(
        summary(solution, score.objective(), budget),
        makespan,
        clock.at(makespan),
        score.totalPenalty(),
        rows(work),
        solution.criticalPath().stream().map(this::referenceTo).toList(),
        loads(work),
        null,
        remarks);
  }

  /** One row per operation, in the request's order. The work must have passed the checker. */
  public List<ScheduledOperation> rows(ScheduledWork work) {
    ScheduleScore score = new ScheduleScore(work);
    return IntStream.range(0, shop.operations().size())
        .mapToObj(operation -> row(operation, work, score))
        .toList();
  }

  /**
   * The schedule that {@link #rows} wrote; empty if they are not this shop's. It is not checked.
   */
  public Optional<ShopSchedule> scheduleOf(@Nullable List<ScheduledOperation> rows) {
    if (rows == null || rows.size() != shop.operations().size()) {
      return Optional.empty();
    }
    long[] starts = new long[rows.size()];
    int[] alternatives = new int[rows.size()];
    for (int operation = 0; operation < starts.length; operation++) {
      starts[operation] = shop.grid().nearest(rows.get(operation).start());
      alternatives[operation] = alternativeOn(shop, operation, rows.get(operation).machine());
      if (alternatives[operation] == IdTable.UNKNOWN) {
        return Optional.empty();
      }
    }
    return Optional.of(new ShopSchedule(starts, alternatives));
  }

  /** What the constraint demands, with a pointer into the job shop's request. */
  public Remark describe(Constraint constraint) {
    return new ConflictWords(mapped).describe(constraint);
  }

  public OperationRef referenceTo(int operation) {
    return places.referenceTo(operation);
  }

  /** Which of the operation's alternatives is on that machine, or else {@link IdTable#UNKNOWN}. */
  static int alternativeOn(JobShop shop, int operation, String machine) {
    List<Alternative> alternatives = shop.operations().get(operation).alternatives();
    for (int index = 0; index < alternatives.size(); index++) {
      if (shop.machines().get(alternatives.get(index).machine()).id().equals(machine)) {
        return index;
      }
    }
    return IdTable.UNKNOWN;
  }

  private static Summary summary(ShopSolution solution, @Nullable Double objective, Budget budget) {
    return Summary.of(
        solution.status(), objective, solution.lowerBound(), solution.method(), budget.elapsed());
  }

  private ScheduledOperation row(int index, ScheduledWork work, ScheduleScore score) {
    Operation operation = shop.operations().get(index);
    Machine machine = shop.machines().get(work.machine(index));
    boolean hasTarget = operation.target() != null;
    Double setupStart = machine.setups().isEmpty() ? null : time(work.setupStart(index));
    return new ScheduledOperation(
        shop.orders().get(operation.order()).id(),
        operation.id(),
        machine.id(),
        setupStart,
        setupStart == null ? null : clock.at(setupStart),
        score.start(index),
        clock.at(score.start(index)),
        score.end(index),
        clock.at(score.end(index)),
        machine.hasBreaks() ? work.pieces(index).stream().map(this::piece).toList() : null,
        hasTarget ? score.earliness(index) : null,
        hasTarget ? score.tardiness(index) : null,
        hasTarget ? score.penalty(index) : null);
  }

  private Piece piece(Span span) {
    return Piece.of(time(span.start()), time(span.end()), clock);
  }

  private List<MachineLoad> loads(ScheduledWork work) {
    long[] busy = new long[shop.machines().size()];
    long[] setups = new long[busy.length];
    long makespan = 0;
    for (int operation = 0; operation < shop.operations().size(); operation++) {
      busy[work.machine(operation)] += work.duration(operation);
      setups[work.machine(operation)] += work.setup(operation);
      makespan = Math.max(makespan, work.end(operation));
    }
    List<MachineLoad> loads = new ArrayList<>();
    for (int machine = 0; machine < busy.length; machine++) {
      long working = work.workingTime(machine).workBefore(makespan);
      loads.add(
          new MachineLoad(
              shop.machines().get(machine).id(),
              time(busy[machine]),
              time(setups[machine]),
              time(working),
              working == 0 ? 0 : (double) (busy[machine] + setups[machine]) / working));
    }
    return loads;
  }

  private double time(long ticks) {
    return shop.grid().time(ticks);
  }
}
