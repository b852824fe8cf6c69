package dev.termin.project.api.result;

import static dev.termin.project.api.mapping.MappedProject.TASKS;

import dev.termin.core.WorkingTime;
import dev.termin.files.UserText;
import dev.termin.planning.result.PlanWords;
import dev.termin.project.api.mapping.MappedProject;
import dev.termin.project.api.mapping.ProjectTimes;
import dev.termin.scheduling.model.Constraint;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remark;
import dev.termin.web.time.RequestClock;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A project's constraints in the caller's ids, units and dates. */
final class ProjectWords extends PlanWords {
  /** What only takes time, and so rules a project out only by its calendar's end. */
  private static final Set<Constraint.Kind> DELAYS =
      EnumSet.of(
          Constraint.Kind.TASK_RELEASE, Constraint.Kind.LINK, Constraint.Kind.RESOURCE_DOWNTIME);

  private final MappedProject mapped;
  private final WorkingTime working;

  ProjectWords(MappedProject mapped) {
    super(mapped.model(), mapped.times().clock(), mapped.supplies());
    this.mapped = mapped;
    working = mapped.times().working();
  }

  @Override
  public Pointer pointerTo(int task) {
    return TASKS.at(task);
  }

  @Override
  public String name(int task) {
    return "task " + quotedId(task);
  }

  @Override
  protected String names(List<Integer> tasks) {
    return (tasks.size() == 1 ? "task " : "tasks ")
        + tasks.stream().map(this::quotedId).collect(Collectors.joining(", "));
  }

  @Override
  protected Pointer pointerToLink(int index) {
    if (index >= mapped.firstLink()) {
      return MappedProject.LINKS.at(index - mapped.firstLink());
    }
    int after = model.links().get(index).after();
    return TASKS
        .at(after)
        .at("predecessors")
        .at((int) model.links().stream().limit(index).filter(it -> it.after() == after).count());
  }

  String quotedId(int task) {
    return UserText.quoted(mapped.taskId(task));
  }

  List<Remark> conflict(List<Constraint> constraints) {
    List<Remark> remarks =
        new ArrayList<>(constraints.stream().map(this::describe).distinct().toList());
    if (constraints.size() == 1 && constraints.get(0).kind() == Constraint.Kind.PIN) {
      long pin = plannedStart(constraints.get(0).index());
      remarks.add(
          pin < 0
              ? Remark.at(Pointer.ROOT, "Nothing starts before " + moment(0) + ".")
              : Remark.at(
                  calendarOf(constraints.get(0).index()),
                  "There is no working time at " + moment(pin) + "."));
    } else if (!working.hasNoBreaks() && constraints.stream().allMatch(this::onlyDelays)) {
      remarks.add(Remark.at(ProjectTimes.CALENDAR, "The calendar ends after 100 years."));
    }
    return remarks;
  }

  private boolean onlyDelays(Constraint constraint) {
    return DELAYS.contains(constraint.kind())
        && (constraint.kind() != Constraint.Kind.LINK
            || model.links().get(constraint.index()).isOrdering());
  }

  private Pointer calendarOf(int task) {
    return mapped.tasks().get(task).calendar() == null
        ? ProjectTimes.CALENDAR
        : TASKS.at(task).at("calendar");
  }

  private Remark describe(Constraint constraint) {
    int index = constraint.index();
    return switch (constraint.kind()) {
      case TASK_RELEASE ->
          Remark.at(
              TASKS
                  .at(index)
                  .at(
                      RequestClock.fieldGiven(
                          mapped.tasks().get(index).release(),
                          mapped.tasks().get(index).releaseAt(),
                          "release")),
              sentence(
                  name(index)
                      + " cannot start before "
                      + moment(model.tasks().get(index).limits().release())));
      case TASK_DEADLINE ->
          Remark.at(
              TASKS
                  .at(index)
                  .at(
                      RequestClock.fieldGiven(
                          mapped.tasks().get(index).deadline(),
                          mapped.tasks().get(index).deadlineAt(),
                          "deadline")),
              sentence(
                  name(index)
                      + " must end by "
                      + moment(model.deadlineOf(index))
                      + (model.tasks().get(index).calendar().hasNoBreaks()
                          ? ""
                          : ", and only the calendar's working time counts")));
      case PIN ->
          Remark.at(
              TASKS.at(index).at("pinned"),
              sentence(name(index) + " is pinned to start at " + moment(plannedStart(index))));
      case TASK_CALENDAR ->
          mapped.tasks().get(index).calendar() == null
              ? Remark.at(
                  ProjectTimes.CALENDAR,
                  "Tasks proceed only in the shifts of the project's calendar.")
              : describeShared(constraint);
      default -> describeShared(constraint);
    };
  }
}
