package dev.termin.project.api.result;

import dev.termin.core.Budget;
import dev.termin.core.Status;
import dev.termin.planning.ScheduleSolve;
import dev.termin.planning.mapping.Lists;
import dev.termin.planning.result.Delays;
import dev.termin.planning.result.LeaveAdvice;
import dev.termin.planning.result.MaterialStock;
import dev.termin.planning.result.ProgressWarnings;
import dev.termin.planning.result.ResourceUsage;
import dev.termin.planning.result.ScheduleCosts;
import dev.termin.project.api.mapping.MappedProject;
import dev.termin.project.api.result.ProjectResult.MovedTask;
import dev.termin.project.api.result.ProjectResult.ScheduledTask;
import dev.termin.scheduling.Solution;
import dev.termin.scheduling.check.Checker;
import dev.termin.scheduling.check.Evaluation;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.explain.TotalSlack;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.specialist.project.geometric.ChainCover;
import dev.termin.web.error.Remark;
import dev.termin.web.request.IdTable;
import dev.termin.web.request.SolveOptions;
import dev.termin.web.result.Outcome;
import dev.termin.web.result.ScheduleSummary;
import dev.termin.web.time.RequestClock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks a solver's solution, and writes it in the caller's ids and units. */
public final class ProjectResultMapper implements ScheduleSolve.Results<ProjectResult> {
  private final MappedProject mapped;
  private final Model model;
  private final RequestClock clock;
  private final List<List<String>> chains;

  public ProjectResultMapper(MappedProject mapped) {
    this.mapped = mapped;
    model = mapped.model();
    clock = mapped.times().clock();
    chains =
        Arrays.stream(ChainCover.of(model.precedenceGraph()))
            .map(chain -> IntStream.of(chain).mapToObj(mapped::taskId).toList())
            .toList();
  }

  @Override
  public ProjectResult map(Solution solution, List<Remark> advice, Budget budget) {
    List<Remark> warnings =
        new ArrayList<>(SolveOptions.withMethodWarnings(mapped.warnings(), solution.warnings()));
    warnings.addAll(advice);
    double timeStep = mapped.times().all().step();
    ProjectWords words = new ProjectWords(mapped);
    Schedule schedule = solution.schedule();
    if (schedule == null) {
      List<Remark> conflict =
          solution.status() == Status.INFEASIBLE ? words.conflict(solution.conflict()) : null;
      return new ProjectResult(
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
          chains.size(),
          chains,
          null,
          null,
          conflict,
          warnings);
    }
    Execution work = Checker.verified(model, schedule, solution.method());
    Evaluation score = new Evaluation(work);
    long[] slack = TotalSlack.of(model, schedule);
    Delays delays = new Delays(work);
    List<ScheduledTask> rows =
        work.tasks().mapToObj(task -> row(task, work, score, slack[task])).toList();
    List<MovedTask> moved = score.moved().mapToObj(task -> move(task, rows.get(task))).toList();
    warnings.addAll(ProgressWarnings.of(work, words));
    warnings.addAll(LeaveAdvice.on(work, words));
    return new ProjectResult(
        outcome(solution, score.objective(), budget),
        timeStep,
        ScheduleSummary.of(score, moved.size()),
        score.makespan(),
        clock.at(score.makespan()),
        score.totalPenalty(),
        ScheduleCosts.of(model, score),
        rows,
        model.hasPlan() ? moved : null,
        delays.late().stream().map(this::delay).toList(),
        delays.bottlenecks(),
        chains.size(),
        chains,
        ResourceUsage.of(work, clock, mapped.supplies()),
        MaterialStock.of(work, clock, mapped.supplies()),
        null,
        warnings);
  }

  @Override
  public Optional<Schedule> scheduleOf(ProjectResult result) {
    return scheduleOf(mapped, Lists.orEmpty(result.schedule()));
  }

  /**
   * The schedule that a result's rows stand for; empty if they are not this project's. It is not
   * checked.
   */
  public static Optional<Schedule> scheduleOf(MappedProject mapped, List<ScheduledTask> rows) {
    if (rows.size() != mapped.tasks().size()) {
      return Optional.empty();
    }
    int[] modes =
        IntStream.range(0, rows.size())
            .map(task -> mapped.modeOf(task, rows.get(task).mode()))
            .toArray();
    return Arrays.stream(modes).anyMatch(mode -> mode == IdTable.UNKNOWN)
        ? Optional.empty()
        : Optional.of(
            new Schedule(
                rows.stream()
                    .mapToLong(row -> mapped.model().grid().nearest(row.start()))
                    .toArray(),
                modes));
  }

  private static Outcome outcome(Solution solution, @Nullable Double objective, Budget budget) {
    return Outcome.of(
        solution.status(), objective, solution.lowerBound(), solution.method(), budget.elapsed());
  }

  private ScheduledTask row(int task, Execution work, Evaluation score, long slack) {
    boolean begun = model.progress().hasBegun(task);
    double start = score.start(task);
    double end = score.end(task);
    boolean hasTarget = model.tasks().get(task).target() != null;
    String mode = work.mode(task).id();
    return new ScheduledTask(
        mapped.taskId(task),
        mapped.tasks().get(task).name(),
        mode.isEmpty() ? null : mode,
        start,
        end,
        clock.at(start),
        clock.at(end),
        hasTarget ? score.earliness(task) : null,
        hasTarget ? score.tardiness(task) : null,
        hasTarget ? score.penalty(task) : null,
        begun ? null : mapped.time(slack),
        begun ? null : slack == 0);
  }

  private TaskDelay delay(Delays.Late late) {
    return new TaskDelay(
        late.order().id(),
        late.tardiness(),
        late.waits().stream()
            .map(
                wait ->
                    new TaskDelay.TaskWait(
                        mapped.time(wait.duration()),
                        wait.cause(),
                        wait.id(),
                        wait.behind() == Execution.NOTHING ? null : mapped.taskId(wait.behind())))
            .toList());
  }

  private MovedTask move(int task, ScheduledTask row) {
    double planned = mapped.time(Objects.requireNonNull(model.tasks().get(task).plan()).start());
    return new MovedTask(row.task(), planned, clock.at(planned), row.start(), row.startAt());
  }
}
