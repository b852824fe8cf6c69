package dev.termin.project.api;

import static dev.termin.project.api.MappedProject.RESOURCES;
import static dev.termin.project.api.MappedProject.TASKS;

import dev.termin.core.Budget;
import dev.termin.core.Status;
import dev.termin.files.UserText;
import dev.termin.project.api.ProjectResult.ResourceUsage;
import dev.termin.project.api.ProjectResult.ScheduledTask;
import dev.termin.project.api.ProjectResult.UsageSpan;
import dev.termin.project.model.CheckedProject;
import dev.termin.project.model.Project;
import dev.termin.project.model.ProjectConstraint;
import dev.termin.project.model.ProjectSchedule;
import dev.termin.project.model.Task;
import dev.termin.project.solver.ProjectSolution;
import dev.termin.web.error.Decimals;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remark;
import dev.termin.web.request.SolveOptions;
import dev.termin.web.result.Summary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks a solver's solution, and writes it in the caller's ids and units. */
final class ProjectResultMapper {
  private final MappedProject mapped;
  private final Project project;

  ProjectResultMapper(MappedProject mapped) {
    this.mapped = mapped;
    this.project = mapped.project();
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
              ? solution.conflict().stream().map(this::describe).toList()
              : null;
      return new ProjectResult(
          summary(solution, null, budget), null, chains.size(), chains, null, conflict, warnings);
    }
    CheckedProject checked = new CheckedProject(project, schedule);
    if (!checked.violations().isEmpty()) {
      throw new IllegalStateException(
          solution.method() + " gave a schedule with " + checked.violations().get(0));
    }
    List<ScheduledTask> rows =
        IntStream.range(0, project.tasks().size())
            .mapToObj(
                task ->
                    new ScheduledTask(
                        mapped.taskIds().get(task),
                        mapped.time(schedule.start(task)),
                        mapped.time(checked.end(task))))
            .toList();
    List<ResourceUsage> usage =
        IntStream.range(0, project.capacities().size())
            .mapToObj(resource -> usage(resource, checked))
            .toList();
    return new ProjectResult(
        summary(solution, mapped.time(checked.makespan()), budget),
        rows,
        chains.size(),
        chains,
        usage,
        null,
        warnings);
  }

  private Summary summary(ProjectSolution solution, @Nullable Double makespan, Budget budget) {
    return Summary.of(
        solution.status(),
        makespan,
        mapped.time(solution.lowerBound()),
        solution.method(),
        budget.elapsed());
  }

  private ResourceUsage usage(int resource, CheckedProject checked) {
    List<CheckedProject.Usage> levels = checked.usage(resource);
    List<UsageSpan> spans = new ArrayList<>();
    for (int i = 0; i + 1 < levels.size(); i++) {
      CheckedProject.Usage level = levels.get(i);
      if (level.amount() > 0) {
        spans.add(
            new UsageSpan(
                mapped.time(level.from()),
                mapped.time(levels.get(i + 1).from()),
                mapped.amount(level.amount())));
      }
    }
    return new ResourceUsage(
        mapped.resourceIds().get(resource),
        mapped.amount(project.capacities().get(resource)),
        spans);
  }

  private Remark describe(ProjectConstraint constraint) {
    int other = constraint.other();
    Task task = project.tasks().get(constraint.task());
    Pointer at = TASKS.at(constraint.task());
    String name = "Task " + taskName(constraint.task());
    return switch (constraint.kind()) {
      case RELEASE ->
          Remark.at(at.at("release"), name + " cannot start before " + time(task.release()) + ".");
      case DEADLINE ->
          Remark.at(at.at("deadline"), name + " must end by " + time(task.deadline()) + ".");
      case PRECEDENCE -> {
        int place =
            Arrays.stream(project.precedences().predecessors(constraint.task()))
                .boxed()
                .toList()
                .indexOf(other);
        yield Remark.at(
            at.at("predecessors").at(place),
            name + " must wait until task " + taskName(other) + " ends.");
      }
      case DEMAND -> {
        long amount =
            task.demands().stream()
                .filter(demand -> demand.resource() == other)
                .mapToLong(Task.Demand::amount)
                .sum();
        yield Remark.at(
            at.at("demands").at(mapped.resourceIds().get(other)),
            name + " needs " + amount(amount, other) + ".");
      }
      case CAPACITY ->
          Remark.at(
              RESOURCES.at(other).at("capacity"),
              "There is only " + amount(project.capacities().get(other), other) + ".");
    };
  }

  private String taskName(int task) {
    return UserText.quoted(mapped.taskIds().get(task));
  }

  private String time(long steps) {
    return Decimals.text(mapped.time(steps));
  }

  private String amount(long units, int resource) {
    return Decimals.text(mapped.amount(units))
        + " of resource "
        + UserText.quoted(mapped.resourceIds().get(resource));
  }
}
