package dev.termin.project.api;

import dev.termin.core.Budget;
import dev.termin.core.Status;
import dev.termin.core.WorkingTime;
import dev.termin.project.api.ProjectResult.ResourceUsage;
import dev.termin.project.api.ProjectResult.ScheduledTask;
import dev.termin.project.api.ProjectResult.UsageSpan;
import dev.termin.project.model.CheckedProject;
import dev.termin.project.model.Project;
import dev.termin.project.model.ProjectSchedule;
import dev.termin.project.model.Task;
import dev.termin.project.solver.ProjectSolution;
import dev.termin.web.error.Remark;
import dev.termin.web.request.SolveOptions;
import dev.termin.web.result.Summary;
import dev.termin.web.time.RequestClock;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks a solver's solution, and writes it in the caller's ids and units. */
final class ProjectResultMapper {
  private final MappedProject mapped;
  private final Project project;
  private final ProjectCalendar calendar;
  private final RequestClock clock;

  ProjectResultMapper(MappedProject mapped) {
    this.mapped = mapped;
    this.project = mapped.project();
    this.calendar = mapped.calendar();
    this.clock = mapped.times().clock();
  }

  /** Throws rather than let a schedule leave that breaks a rule. */
  ProjectResult map(ProjectSolution solution, Budget budget) {
    List<List<String>> chains =
        solution.chains().stream()
            .map(chain -> chain.stream().map(mapped.taskIds()::get).toList())
            .toList();
    List<Remark> warnings = SolveOptions.withMethodWarnings(mapped.warnings(), solution.warnings());
    ProjectSchedule schedule = solution.schedule();
    if (schedule == null) {
      List<Remark> conflict =
          solution.status() == Status.INFEASIBLE
              ? new ProjectWords(mapped).conflict(solution.conflict())
              : null;
      return new ProjectResult(
          summary(solution, null, budget), null, chains.size(), chains, null, conflict, warnings);
    }
    CheckedProject checked = new CheckedProject(project, schedule);
    if (!checked.violations().isEmpty()) {
      throw new IllegalStateException(
          solution.method() + " gave a schedule with " + checked.violations().get(0));
    }
    long makespan = calendar.finish(checked.makespan());
    if (makespan >= WorkingTime.NEVER) {
      Remark tooLong =
          Remark.at(
              ProjectTimes.CALENDAR,
              "No schedule was found that ends within the calendar's 100 years.");
      return new ProjectResult(
          Summary.of(Status.UNKNOWN, null, 0, solution.method(), budget.elapsed()),
          null,
          chains.size(),
          chains,
          null,
          null,
          Stream.concat(warnings.stream(), Stream.of(tooLong)).toList());
    }
    ProjectSchedule starts = onClock(schedule, makespan);
    List<ScheduledTask> rows =
        IntStream.range(0, project.tasks().size())
            .mapToObj(task -> row(task, starts.start(task)))
            .toList();
    List<ResourceUsage> usage =
        IntStream.range(0, project.capacities().size())
            .mapToObj(resource -> usage(resource, checked))
            .toList();
    return new ProjectResult(
        summary(solution, mapped.time(makespan), budget),
        rows,
        chains.size(),
        chains,
        usage,
        null,
        warnings);
  }

  private Summary summary(ProjectSolution solution, @Nullable Double makespan, Budget budget) {
    long bound = calendar.finish(solution.lowerBound());
    return Summary.of(
        solution.status(),
        makespan,
        mapped.time(bound >= WorkingTime.NEVER ? solution.lowerBound() : bound),
        solution.method(),
        budget.elapsed());
  }

  private ResourceUsage usage(int resource, CheckedProject checked) {
    List<CheckedProject.Usage> levels = checked.usage(resource);
    WorkingTime working = mapped.times().working();
    List<UsageSpan> spans = new ArrayList<>();
    for (int i = 0; i + 1 < levels.size(); i++) {
      CheckedProject.Usage level = levels.get(i);
      if (level.amount() > 0) {
        double start = mapped.time(working.resumesAfter(level.from()));
        double end = mapped.time(working.completes(levels.get(i + 1).from()));
        spans.add(
            new UsageSpan(
                start, end, clock.at(start), clock.at(end), mapped.amount(level.amount())));
      }
    }
    return new ResourceUsage(
        mapped.resourceIds().get(resource),
        mapped.amount(project.capacities().get(resource)),
        spans);
  }

  /** The plan as it was sent if that is this schedule: a milestone may lie anywhere in a break. */
  private ProjectSchedule onClock(ProjectSchedule schedule, long makespan) {
    ProjectSchedule plan = mapped.plan();
    boolean unmoved =
        plan != null
            && calendar.inWorkingTime(plan).equals(schedule)
            && calendar.violationsOfMilestones(plan).isEmpty()
            && calendar.makespan(plan) == makespan;
    long[] starts = new long[project.tasks().size()];
    for (int task = 0; task < starts.length; task++) {
      Task given = project.tasks().get(task);
      boolean asPlanned = given.isPinned() || (unmoved && given.duration() == 0);
      starts[task] =
          plan != null && asPlanned ? plan.start(task) : calendar.start(task, schedule.start(task));
    }
    return new ProjectSchedule(starts);
  }

  private ScheduledTask row(int task, long startTick) {
    double start = mapped.time(startTick);
    double end = mapped.time(calendar.end(task, startTick));
    return new ScheduledTask(
        mapped.taskIds().get(task), start, end, clock.at(start), clock.at(end));
  }
}
