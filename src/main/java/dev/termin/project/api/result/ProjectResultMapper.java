package dev.termin.project.api.result;

import dev.termin.core.Budget;
import dev.termin.core.Span;
import dev.termin.core.Status;
import dev.termin.core.TimeGrid;
import dev.termin.project.api.mapping.MappedProject;
import dev.termin.project.api.result.ProjectResult.MovedTask;
import dev.termin.project.api.result.ProjectResult.ResourceUsage;
import dev.termin.project.api.result.ProjectResult.ScheduledTask;
import dev.termin.project.api.result.ProjectResult.UsageSpan;
import dev.termin.scheduling.Solution;
import dev.termin.scheduling.check.Checker;
import dev.termin.scheduling.check.Evaluation;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Resource;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.specialist.project.geometric.ChainCover;
import dev.termin.web.error.Remark;
import dev.termin.web.request.SolveOptions;
import dev.termin.web.result.Outcome;
import dev.termin.web.result.ScheduleSummary;
import dev.termin.web.time.RequestClock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks a solver's solution, and writes it in the caller's ids and units. */
public final class ProjectResultMapper {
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

  /** Throws rather than let a schedule leave that breaks a rule. */
  public ProjectResult map(Solution solution, Budget budget) {
    List<Remark> warnings = SolveOptions.withMethodWarnings(mapped.warnings(), solution.warnings());
    double timeStep = mapped.times().all().step();
    Schedule schedule = solution.schedule();
    if (schedule == null) {
      List<Remark> conflict =
          solution.status() == Status.INFEASIBLE
              ? new ProjectWords(mapped).conflict(solution.conflict())
              : null;
      return new ProjectResult(
          outcome(solution, null, budget),
          timeStep,
          null,
          null,
          null,
          chains.size(),
          chains,
          null,
          conflict,
          warnings);
    }
    Execution work = Checker.verified(model, schedule, solution.method());
    Evaluation score = new Evaluation(work);
    List<ScheduledTask> rows = work.tasks().mapToObj(task -> row(task, score)).toList();
    List<MovedTask> moved = score.moved().mapToObj(task -> move(task, rows.get(task))).toList();
    List<List<Execution.Usage>> usage =
        work.usage(task -> List.of(new Span(work.start(task), work.end(task))));
    List<ResourceUsage> resources =
        IntStream.range(0, usage.size()).mapToObj(it -> usage(it, usage.get(it))).toList();
    return new ProjectResult(
        outcome(solution, score.objective(), budget),
        timeStep,
        ScheduleSummary.of(score, moved.size()),
        rows,
        model.hasPlan() ? moved : null,
        chains.size(),
        chains,
        resources,
        null,
        warnings);
  }

  /** The schedule that a result's rows stand for. It is not checked. */
  public static Schedule scheduleOf(List<ScheduledTask> rows, TimeGrid grid) {
    return new Schedule(rows.stream().mapToLong(row -> grid.nearest(row.start())).toArray());
  }

  private static Outcome outcome(Solution solution, @Nullable Double makespan, Budget budget) {
    return Outcome.of(
        solution.status(), makespan, solution.lowerBound(), solution.method(), budget.elapsed());
  }

  private ResourceUsage usage(int index, List<Execution.Usage> levels) {
    List<UsageSpan> spans = new ArrayList<>();
    for (int i = 0; i + 1 < levels.size(); i++) {
      Execution.Usage level = levels.get(i);
      if (level.amount() > 0) {
        double start = mapped.time(level.from());
        double end = mapped.time(levels.get(i + 1).from());
        spans.add(
            new UsageSpan(
                start, end, clock.at(start), clock.at(end), mapped.amount(level.amount())));
      }
    }
    Resource resource = model.resources().get(index);
    return new ResourceUsage(resource.id(), mapped.amount(resource.capacity()), spans);
  }

  private ScheduledTask row(int task, Evaluation score) {
    double start = score.start(task);
    double end = score.end(task);
    return new ScheduledTask(mapped.taskId(task), start, end, clock.at(start), clock.at(end));
  }

  private MovedTask move(int task, ScheduledTask row) {
    double planned = mapped.time(Objects.requireNonNull(model.tasks().get(task).plan()).start());
    return new MovedTask(row.task(), planned, clock.at(planned), row.start(), row.startAt());
  }
}
