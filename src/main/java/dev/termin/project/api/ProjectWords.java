package dev.termin.project.api;

import static dev.termin.project.api.MappedProject.RESOURCES;
import static dev.termin.project.api.MappedProject.TASKS;

import dev.termin.core.WorkingTime;
import dev.termin.files.UserText;
import dev.termin.project.model.Project;
import dev.termin.project.model.ProjectConstraint;
import dev.termin.project.model.Task;
import dev.termin.web.error.Decimals;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remark;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A project's constraints in the caller's ids, units and dates. */
final class ProjectWords {
  private final MappedProject mapped;
  private final Project project;
  private final ProjectTimes times;

  ProjectWords(MappedProject mapped) {
    this.mapped = mapped;
    project = mapped.project();
    times = mapped.times();
  }

  List<Remark> conflict(List<ProjectConstraint> constraints) {
    List<Remark> remarks = new ArrayList<>(constraints.stream().map(this::describe).toList());
    if (constraints.size() == 1 && constraints.get(0).kind() == ProjectConstraint.Kind.PIN) {
      double pin = Objects.requireNonNull(times.pin(constraints.get(0).task())).time();
      remarks.add(
          pin < 0
              ? Remark.at(Pointer.ROOT, "Nothing starts before " + times.text(0) + ".")
              : Remark.at(
                  ProjectTimes.CALENDAR, "There is no working time at " + times.text(pin) + "."));
    }
    return remarks;
  }

  Remark describe(ProjectConstraint constraint) {
    int task = constraint.task();
    int other = constraint.other();
    Pointer at = TASKS.at(task);
    String name = "Task " + taskName(task);
    return switch (constraint.kind()) {
      case RELEASE -> limit(times.release(task), name + " cannot start before ", ".");
      case DEADLINE ->
          limit(
              times.deadline(task),
              name + " must end by ",
              times.working().hasNoBreaks()
                  ? "."
                  : ", and only the calendar's working time counts.");
      case PIN ->
          Remark.at(
              at.at("pinned"),
              name
                  + " is pinned to start at "
                  + times.text(Objects.requireNonNull(times.pin(task)).time())
                  + ".");
      case PRECEDENCE -> {
        int place =
            Arrays.stream(project.precedences().predecessors(task)).boxed().toList().indexOf(other);
        yield Remark.at(
            at.at("predecessors").at(place),
            name + " must wait until task " + taskName(other) + " ends.");
      }
      case DEMAND ->
          Remark.at(
              at.at("demands").at(mapped.resourceIds().get(other)),
              name + " needs " + amount(demand(task, other), other) + ".");
      case DOWNTIME -> {
        MappedProject.GivenDowntime downtime = mapped.downtime().get(other);
        yield Remark.at(
            downtime.at(),
            "From %s to %s, downtime takes %s."
                .formatted(
                    times.text(downtime.from()),
                    times.text(downtime.to()),
                    amount(downtime.amount(), downtime.resource())));
      }
      case CAPACITY ->
          Remark.at(
              RESOURCES.at(other).at("capacity"),
              "There is only " + amount(project.capacities().get(other), other) + ".");
    };
  }

  String taskName(int task) {
    return UserText.quoted(mapped.taskIds().get(task));
  }

  /** A tick of the clock. */
  String time(long tick) {
    return tick >= WorkingTime.NEVER
        ? "a time beyond the calendar's end"
        : times.text(mapped.time(tick));
  }

  String amount(long units, int resource) {
    return Decimals.text(mapped.amount(units))
        + " of resource "
        + UserText.quoted(mapped.resourceIds().get(resource));
  }

  private long demand(int task, int resource) {
    return project.tasks().get(task).demands().stream()
        .filter(demand -> demand.resource() == resource)
        .mapToLong(Task.Demand::amount)
        .sum();
  }

  private Remark limit(ProjectTimes.@Nullable Given limit, String before, String after) {
    Objects.requireNonNull(limit);
    return Remark.at(limit.at(), before + times.text(limit.time()) + after);
  }
}
