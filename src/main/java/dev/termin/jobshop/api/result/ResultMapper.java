package dev.termin.jobshop.api.result;

import dev.termin.core.Budget;
import dev.termin.core.Span;
import dev.termin.core.Status;
import dev.termin.jobshop.api.mapping.MappedShop;
import dev.termin.jobshop.api.mapping.ShopPlaces;
import dev.termin.jobshop.api.request.OperationRef;
import dev.termin.jobshop.api.result.JobShopResult.MachineLoad;
import dev.termin.jobshop.api.result.JobShopResult.ScheduledOperation;
import dev.termin.planning.ScheduleSolve;
import dev.termin.planning.result.Delays;
import dev.termin.planning.result.LeaveAdvice;
import dev.termin.planning.result.MaterialStock;
import dev.termin.planning.result.ProgressWarnings;
import dev.termin.planning.result.ResourceUsage;
import dev.termin.planning.result.ScheduleCosts;
import dev.termin.scheduling.Solution;
import dev.termin.scheduling.check.Checker;
import dev.termin.scheduling.check.Evaluation;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.explain.CriticalPath;
import dev.termin.scheduling.explain.Wait;
import dev.termin.scheduling.model.Constraint;
import dev.termin.scheduling.model.Machine;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Plan;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.model.Task;
import dev.termin.web.error.Remark;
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
public final class ResultMapper implements ScheduleSolve.Results<JobShopResult> {
  private final MappedShop mapped;
  private final Model shop;
  private final RequestClock clock;
  private final ShopPlaces places;

  public ResultMapper(MappedShop mapped) {
    this.mapped = mapped;
    this.shop = mapped.shop();
    this.clock = mapped.clock();
    this.places = mapped.places();
  }

  @Override
  public JobShopResult map(Solution solution, List<Remark> advice, Budget budget) {
    List<Remark> remarks =
        new ArrayList<>(
            SolveOptions.withMethodWarnings(
                mapped.warningOf(advice).warnings(), solution.warnings()));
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
    remarks.addAll(ProgressWarnings.of(work, new ShopWords(mapped)));
    remarks.addAll(SetupGaps.in(work, mapped));
    remarks.addAll(LeaveAdvice.on(work, new ShopWords(mapped)));
    Delays delays = new Delays(work);
    List<OperationRef> criticalPath =
        CriticalPath.of(shop, schedule, score.objective()).stream().map(this::referenceTo).toList();
    return new JobShopResult(
        outcome(solution, score.objective(), budget),
        timeStep,
        ScheduleSummary.of(score, score.moved().count()),
        makespan,
        clock.at(makespan),
        score.totalPenalty(),
        ScheduleCosts.of(shop, score),
        rows(work),
        shop.hasPlan() ? moved(score.moved(), work) : null,
        criticalPath,
        delays.late().stream()
            .map(late -> new OrderDelay(late.order().id(), late.tardiness(), waits(late.waits())))
            .toList(),
        delays.bottlenecks(),
        loads(work),
        resources(work),
        materials(work),
        null,
        remarks);
  }

  @Override
  public Optional<Schedule> scheduleOf(JobShopResult result) {
    return scheduleOf(result.schedule());
  }

  /** Null if the shop has none. */
  public @Nullable List<ResourceUsage> resources(Execution work) {
    return shop.resources().isEmpty() ? null : ResourceUsage.of(work, clock, mapped.supplies());
  }

  public @Nullable List<MaterialStock> materials(Execution work) {
    return MaterialStock.of(work, clock, mapped.supplies());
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
      ScheduledOperation row = rows.get(operation);
      List<Integer> modes = modesOf(shop, operation, row.machine(), row.alternative(), row.unit());
      if (modes.isEmpty()) {
        return Optional.empty();
      }
      alternatives[operation] = modes.get(0);
    }
    return Optional.of(new Schedule(starts, alternatives));
  }

  /** The old and the new place of operations that have a plan. */
  public List<MovedOperation> moved(IntStream operations, Execution work) {
    return operations.mapToObj(operation -> move(operation, work)).toList();
  }

  public List<OperationWait> waits(List<Wait> waits) {
    return waits.stream()
        .map(
            wait ->
                new OperationWait(
                    shop.tasks().get(wait.task()).id(),
                    time(wait.duration()),
                    wait.cause(),
                    wait.id(),
                    wait.behind() == Execution.NOTHING ? null : referenceTo(wait.behind())))
        .toList();
  }

  /** What the constraint demands, with a pointer into the job shop's request. */
  public Remark describe(Constraint constraint) {
    return new ConflictWords(mapped).describe(constraint);
  }

  public OperationRef referenceTo(int operation) {
    return places.referenceTo(operation);
  }

  /**
   * The operation's modes that fit what a row says. A row without a machine prefers those that need
   * none.
   */
  static List<Integer> modesOf(
      Model shop,
      int operation,
      @Nullable String machine,
      @Nullable String alternative,
      @Nullable Integer unit) {
    List<Mode> modes = shop.tasks().get(operation).modes();
    boolean needsNone =
        machine == null
            && alternative == null
            && modes.stream().anyMatch(mode -> mode.machine() == Mode.NO_MACHINE);
    List<Integer> fitting = new ArrayList<>(1);
    for (int index = 0; index < modes.size(); index++) {
      Mode mode = modes.get(index);
      Machine on = mode.machine() == Mode.NO_MACHINE ? null : shop.machines().get(mode.machine());
      boolean isThere =
          on == null
              ? machine == null && unit == null
              : !needsNone
                  && (machine == null || machine.equals(on.id()))
                  && (unit == null || unit == Math.max(1, on.unit()));
      if (isThere && (alternative == null || alternative.equals(mode.id()))) {
        fitting.add(index);
      }
    }
    return fitting;
  }

  private static Outcome outcome(Solution solution, @Nullable Double objective, Budget budget) {
    return Outcome.of(
        solution.status(), objective, solution.lowerBound(), solution.method(), budget.elapsed());
  }

  private ScheduledOperation row(int index, Execution work, Evaluation score) {
    Task operation = shop.tasks().get(index);
    Machine machine =
        work.machine(index) == Mode.NO_MACHINE ? null : shop.machines().get(work.machine(index));
    String alternative = work.mode(index).id();
    boolean hasBreaks =
        (machine != null && machine.hasBreaks()) || !work.openTime(index).hasNoBreaks();
    boolean hasTarget = operation.target() != null;
    Double setupStart =
        machine == null || machine.setups().isEmpty() ? null : time(work.setupStart(index));
    return new ScheduledOperation(
        shop.orders().get(operation.order()).id(),
        operation.id(),
        machineId(work.machine(index)),
        machine == null || machine.unit() == 0 ? null : machine.unit(),
        alternative.isEmpty() ? null : alternative,
        setupStart,
        setupStart == null ? null : clock.at(setupStart),
        score.start(index),
        clock.at(score.start(index)),
        score.end(index),
        clock.at(score.end(index)),
        hasBreaks ? work.pieces(index).stream().map(this::piece).toList() : null,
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
        machineId(operation.modes().get(plan.mode()).machine()),
        time(plan.start()),
        clock.at(time(plan.start())),
        machineId(work.machine(index)),
        time(work.start(index)),
        clock.at(time(work.start(index))));
  }

  /** Null for no machine. */
  public @Nullable String machineId(int machine) {
    return machine == Mode.NO_MACHINE ? null : shop.machines().get(machine).id();
  }

  private Piece piece(Span span) {
    return Piece.of(time(span.start()), time(span.end()), clock);
  }

  private List<MachineLoad> loads(Execution work) {
    int listed = places.listedAs(shop.machines().size() - 1) + 1;
    long[] busy = new long[listed];
    long[] setups = new long[listed];
    work.tasks()
        .filter(work::occupiesMachine)
        .forEach(
            operation -> {
              busy[places.listedAs(work.machine(operation))] +=
                  work.openTime(operation)
                      .workBetween(
                          Math.max(0, work.start(operation)), Math.max(0, work.end(operation)));
              setups[places.listedAs(work.machine(operation))] += work.setup(operation);
            });
    long makespan = work.makespan();
    long[] working = new long[listed];
    String[] ids = new String[listed];
    for (int machine = 0; machine < shop.machines().size(); machine++) {
      working[places.listedAs(machine)] += work.workingTime(machine).workBefore(makespan);
      ids[places.listedAs(machine)] = shop.machines().get(machine).id();
    }
    return IntStream.range(0, listed)
        .mapToObj(
            it ->
                new MachineLoad(
                    ids[it],
                    time(busy[it]),
                    time(setups[it]),
                    time(working[it]),
                    working[it] == 0
                        ? 0
                        : Math.min(1, (double) (busy[it] + setups[it]) / working[it])))
        .toList();
  }

  private double time(long ticks) {
    return shop.grid().time(ticks);
  }
}
