package dev.termin.project.api.mapping;

import static dev.termin.project.api.mapping.MappedProject.RESOURCES;
import static dev.termin.project.api.mapping.MappedProject.TASKS;

import dev.termin.core.TimeGrid;
import dev.termin.core.WorkingTime;
import dev.termin.project.api.request.ProjectRequest;
import dev.termin.project.api.request.ProjectResource;
import dev.termin.project.api.request.ProjectTask;
import dev.termin.project.api.request.ResourceDowntime;
import dev.termin.web.error.Decimals;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remark;
import dev.termin.web.error.Remarks;
import dev.termin.web.request.RequestTimes;
import dev.termin.web.request.RequestTimes.Kind;
import dev.termin.web.time.RequestClock;
import dev.termin.web.time.ShiftCalendar;
import dev.termin.web.time.Shifts;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The points in time of a project's request, whether sent as numbers or as dates. */
public final class ProjectTimes {
  public static final Pointer CALENDAR = Pointer.to("calendar");

  /** A time of the request, and the field that gave it. */
  public record Given(double time, Pointer at) {}

  private final List<ProjectTask> tasks;
  private final List<ProjectResource> resources;
  private final RequestClock clock;
  private final RequestTimes checked;
  private final TimeGrid grid;
  private final boolean stepIsGiven;

  private final WorkingTime working;

  /** Checks the times, with any further ones that the grid must hold. */
  ProjectTimes(
      List<ProjectTask> tasks,
      List<ProjectResource> resources,
      ProjectRequest request,
      RequestClock clock,
      Consumer<RequestTimes.Visitor> further,
      Faults faults) {
    this.tasks = tasks;
    this.resources = resources;
    this.clock = clock;
    ShiftCalendar calendar = request.calendar();
    List<Shifts> calendars =
        calendar == null ? List.of() : List.of(clock.shifts(calendar, CALENDAR));
    Consumer<RequestTimes.Visitor> own = this::visit;
    checked = new RequestTimes(own.andThen(further), clock, calendars, request.timeStep(), faults);
    grid = checked.grid();
    stepIsGiven = request.timeStep() != null;
    working =
        calendars.isEmpty() || faults.count() > 0
            ? WorkingTime.ALWAYS
            : calendars.get(0).workingTime(grid);
  }

  public RequestClock clock() {
    return clock;
  }

  public TimeGrid grid() {
    return grid;
  }

  public WorkingTime working() {
    return working;
  }

  public @Nullable Given release(int task) {
    return given(tasks.get(task).release(), tasks.get(task).releaseAt(), TASKS.at(task), "release");
  }

  public @Nullable Given deadline(int task) {
    return given(
        tasks.get(task).deadline(), tasks.get(task).deadlineAt(), TASKS.at(task), "deadline");
  }

  @Nullable Given plannedStart(int task) {
    return given(
        tasks.get(task).plannedStart(),
        tasks.get(task).plannedStartAt(),
        TASKS.at(task),
        "plannedStart");
  }

  /** The planned start, if the task is pinned to it. */
  public @Nullable Given pin(int task) {
    return Boolean.TRUE.equals(tasks.get(task).pinned()) ? plannedStart(task) : null;
  }

  @Nullable Given from(ResourceDowntime downtime, Pointer at) {
    return given(downtime.from(), downtime.fromAt(), at, "from");
  }

  @Nullable Given to(ResourceDowntime downtime, Pointer at) {
    return given(downtime.to(), downtime.toAt(), at, "to");
  }

  public RequestTimes all() {
    return checked;
  }

  public boolean stepIsGiven() {
    return stepIsGiven;
  }

  /** A time in words: as a date if there is a timeline. */
  public String text(double time) {
    return Objects.requireNonNullElse(clock.at(time), Decimals.text(time));
  }

  List<Remark> warnings() {
    Remarks found = new Remarks();
    checked.warnOfRounding(found);
    return Stream.concat(clock.warnings().stream(), found.toList().stream()).toList();
  }

  static List<ResourceDowntime> downtimeOf(ProjectResource resource) {
    return Objects.requireNonNullElse(resource.downtime(), List.of());
  }

  private @Nullable Given given(
      @Nullable Double time, @Nullable String timeAt, Pointer owner, String field) {
    Double resolved = clock.time(time, timeAt, owner, field);
    return resolved == null
        ? null
        : new Given(resolved, owner.at(RequestClock.fieldGiven(time, timeAt, field)));
  }

  private void visit(RequestTimes.Visitor visitor) {
    for (int i = 0; i < tasks.size(); i++) {
      ProjectTask task = tasks.get(i);
      Pointer at = TASKS.at(i);
      visitor.visit(Kind.DURATION, task.duration(), at, "duration");
      visitor.visitPoint(clock, Kind.RELEASE, task.release(), task.releaseAt(), at, "release");
      visitor.visitPoint(clock, Kind.DEADLINE, task.deadline(), task.deadlineAt(), at, "deadline");
      visitor.visitPoint(
          clock,
          Kind.PLANNED_START,
          task.plannedStart(),
          task.plannedStartAt(),
          at,
          "plannedStart");
    }
    for (int resource = 0; resource < resources.size(); resource++) {
      List<ResourceDowntime> spans = downtimeOf(resources.get(resource));
      for (int i = 0; i < spans.size(); i++) {
        Pointer at = RESOURCES.at(resource).at("downtime").at(i);
        visitor.visitPoint(
            clock, Kind.DOWNTIME, spans.get(i).from(), spans.get(i).fromAt(), at, "from");
        visitor.visitPoint(clock, Kind.DOWNTIME, spans.get(i).to(), spans.get(i).toAt(), at, "to");
      }
    }
  }
}
