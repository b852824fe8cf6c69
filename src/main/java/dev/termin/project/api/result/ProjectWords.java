package dev.termin.project.api.result;

import static dev.termin.project.api.mapping.MappedProject.RESOURCES;
import static dev.termin.project.api.mapping.MappedProject.TASKS;

import dev.termin.core.WorkingTime;
import dev.termin.files.UserText;
import dev.termin.project.api.mapping.MappedProject;
import dev.termin.project.api.mapping.ProjectTimes;
import dev.termin.scheduling.model.Constraint;
import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.model.Model;
import dev.termin.web.error.Decimals;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remark;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A project's constraints in the caller's ids, units and dates. */
final class ProjectWords {
  /** What can rule a project out while its calendar lasts. */
  private static final Set<Constraint.Kind> LIMITS =
      EnumSet.of(Constraint.Kind.TASK_DEADLINE, Constraint.Kind.PIN, Constraint.Kind.CAPACITY);

  private final MappedProject mapped;
  private final Model model;
  private final ProjectTimes times;

  ProjectWords(MappedProject mapped) {
    this.mapped = mapped;
    model = mapped.model();
    times = mapped.times();
  }

  List<Remark> conflict(List<Constraint> constraints) {
    List<Remark> remarks = new ArrayList<>(constraints.stream().map(this::describe).toList());
    if (constraints.size() == 1 && constraints.get(0).kind() == Constraint.Kind.PIN) {
      double pin = Objects.requireNonNull(times.pin(constraints.get(0).index())).time();
      remarks.add(
          pin < 0
              ? Remark.at(Pointer.ROOT, "Nothing starts before " + times.text(0) + ".")
              : Remark.at(
                  ProjectTimes.CALENDAR, "There is no working time at " + times.text(pin) + "."));
    } else if (!times.working().hasNoBreaks()
        && constraints.stream().map(Constraint::kind).noneMatch(LIMITS::contains)) {
      remarks.add(Remark.at(ProjectTimes.CALENDAR, "The calendar ends after 100 years."));
    }
    return remarks;
  }

  private Remark describe(Constraint constraint) {
    int index = constraint.index();
    int item = constraint.item();
    return switch (constraint.kind()) {
      case TASK_RELEASE -> limit(times.release(index), task(index) + " cannot start before ", ".");
      case TASK_DEADLINE ->
          limit(
              times.deadline(index),
              task(index) + " must end by ",
              times.working().hasNoBreaks()
                  ? "."
                  : ", and only the calendar's working time counts.");
      case PIN ->
          Remark.at(
              TASKS.at(index).at("pinned"),
              "%s is pinned to start at %s."
                  .formatted(
                      task(index), times.text(Objects.requireNonNull(times.pin(index)).time())));
      case LINK -> precedence(index);
      case DEMAND ->
          Remark.at(
              TASKS.at(index).at("demands").at(mapped.resourceId(item)),
              "%s needs %s."
                  .formatted(
                      task(index), amount(model.tasks().get(index).first().demandFor(item), item)));
      case RESOURCE_DOWNTIME -> downtime(index, item);
      case CAPACITY ->
          Remark.at(
              RESOURCES.at(index).at("capacity"),
              "There is only " + amount(model.resources().get(index).capacity(), index) + ".");
      default -> throw new IllegalArgumentException("A project has no " + constraint.kind());
    };
  }

  private Remark precedence(int index) {
    Link link = model.links().get(index);
    long place =
        model.links().stream().limit(index).filter(it -> it.after() == link.after()).count();
    return Remark.at(
        TASKS.at(link.after()).at("predecessors").at((int) place),
        task(link.after()) + " must wait until task " + taskName(link.before()) + " ends.");
  }

  private Remark downtime(int resource, int item) {
    MappedProject.GivenDowntime downtime =
        mapped.downtime().stream().filter(it -> it.resource() == resource).toList().get(item);
    return Remark.at(
        downtime.at(),
        "From %s to %s, downtime takes %s."
            .formatted(
                times.text(downtime.from()),
                times.text(downtime.to()),
                amount(downtime.amount(), resource)));
  }

  private String task(int task) {
    return "Task " + taskName(task);
  }

  String taskName(int task) {
    return UserText.quoted(mapped.taskId(task));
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
        + UserText.quoted(mapped.resourceId(resource));
  }

  private Remark limit(ProjectTimes.@Nullable Given limit, String before, String after) {
    Objects.requireNonNull(limit);
    return Remark.at(limit.at(), before + times.text(limit.time()) + after);
  }
}
