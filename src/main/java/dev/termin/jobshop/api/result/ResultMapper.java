package dev.termin.jobshop.api.result;

import dev.termin.core.Budget;
import dev.termin.core.Span;
import dev.termin.core.Status;
import dev.termin.jobshop.api.mapping.MappedShop;
import dev.termin.jobshop.api.mapping.ShopPlaces;
import dev.termin.jobshop.api.request.OperationRef;
import dev.termin.jobshop.api.result.JobShopResult.MachineLoad;
import dev.termin.jobshop.api.result.JobShopResult.ScheduledOperation;
import dev.termin.scheduling.Solution;
import dev.termin.scheduling.check.Checker;
import dev.termin.scheduling.check.Evaluation;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.explain.CriticalPath;
import dev.termin.scheduling.model.Constraint;
import dev.termin.scheduling.model.Machine;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Plan;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.model.Task;
import dev.termin.web.error.Remark;
import dev.termin.web.request.IdTable;
import dev.termin.web.request.SolveOptions;
import dev.termin.web.result.Outcome;
import dev.termin.web.result.Piece;
import dev.termin.web.result.ScheduleSummary;
import dev.termin.web.time.RequestClock;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks a solver's solution, and writes it in the caller's ids and units. */
public final class ResultMapper {
  private final MappedShop mapped;
  private final Model shop;
  private final RequestClock clock;
  private final ShopPlaces places;

  public ResultMapper(MappedShop mapped) {
    this.mapped = mapped;
    this.shop = mapped.shop();
    this.clock = mapped.clock();
    this.places = new ShopPlaces(shop.orders(), shop.tasks());
  }

  /** Throws rather than let a schedule leave that breaks a rule. */
  public JobShopResult map(Solution solution, List<Remark> advice, Budget budget) {
    List<Remark> remarks =
        SolveOptions.withMethodWarnings(mapped.warningOf(advice).warnings(), solution.warnings());
    double timeStep = mapped.times().step();
    Schedule schedule = solution.schedule();
    if (schedule == null) {
      List<Remark> conflict =
          solution.status() == Status.INFEASIBLE
              ? solution.conflict().stream().map(this::describe).toList()
              : null;
      return new JobShopResult(
          outcome(solution, null, budget),
          timeStep,
          null,
          null,
          null,
          null,
          null,
          null,
          null,
          null,
          conflict,
          remarks);
    }
    Execution work = Checker.verified(shop, schedule, solution.method());
    Evaluation score = new Evaluation(work);
    double makespan = score.makespan();
    List<OperationRef> criticalPath =
        CriticalPath.of(shop, schedule, score.objective()).stream().map(this::referenceTo).toList();
    return new JobShopResult(
        outcome(solution, score.objective(), budget),
        timeStep,
        ScheduleSummary.of(score, score.moved().count()),
        makespan,
        clock.at(makespan),
        score.totalPenalty(),
        rows(work),
        shop.hasPlan() ? moved(score.moved(), work) : null,
        criticalPath,
        loads(work),
        null,
        remarks);
  }

  /** One row per operation, in the request's order. The work must have passed the checker. */
  public List<ScheduledOperation> rows(Execution work) {
    Evaluation score = new Evaluation(work);
    return IntStream.range(0, shop.tasks().size())
        .mapToObj(operation -> row(operation, work, score))
        .toList();
  }

  /**
   * The schedule that {@link #rows} wrote; empty if they are not this shop's. It is not checked.
   */
  public Optional<Schedule> scheduleOf(@Nullable List<ScheduledOperation> rows) {
    if (rows == null || rows.size() != shop.tasks().size()) {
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
    return Optional.of(new Schedule(starts, alternatives));
  }

  /** The old and the new place of operations that have a plan. */
  public List<MovedOperation> moved(IntStream operations, Execution work) {
    return operations.mapToObj(operation -> move(operation, work)).toList();
  }

  /** What the constraint demands, with a pointer into the job shop's request. */
  public Remark describe(Constraint constraint) {
    return new ConflictWords(mapped).describe(constraint);
  }

  public OperationRef referenceTo(int operation) {
    return places.referenceTo(operation);
  }

  /** Which of the operation's alternatives is on that machine, or else {@link IdTable#UNKNOWN}. */
  static int alternativeOn(Model shop, int operation, String machine) {
    List<Mode> alternatives = shop.tasks().get(operation).modes();
    for (int index = 0; index < alternatives.size(); index++) {
      if (shop.machines().get(alternatives.get(index).machine()).id().equals(machine)) {
        return index;
      }
    }
    return IdTable.UNKNOWN;
  }

  private static Outcome outcome(Solution solution, @Nullable Double objective, Budget budget) {
    return Outcome.of(
        solution.status(), objective, solution.lowerBound(), solution.method(), budget.elapsed());
  }

  private ScheduledOperation row(int index, Execution work, Evaluation score) {
    Task operation = shop.tasks().get(index);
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

  private MovedOperation move(int index, Execution work) {
    Task operation = shop.tasks().get(index);
    Plan plan = Objects.requireNonNull(operation.plan());
    return new MovedOperation(
        shop.orders().get(operation.order()).id(),
        operation.id(),
        shop.machines().get(operation.modes().get(plan.mode()).machine()).id(),
        time(plan.start()),
        clock.at(time(plan.start())),
        shop.machines().get(work.machine(index)).id(),
        time(work.start(index)),
        clock.at(time(work.start(index))));
  }

  private Piece piece(Span span) {
    return Piece.of(time(span.start()), time(span.end()), clock);
  }

  private List<MachineLoad> loads(Execution work) {
    long[] busy = new long[shop.machines().size()];
    long[] setups = new long[busy.length];
    long makespan = 0;
    for (int operation = 0; operation < shop.tasks().size(); operation++) {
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
