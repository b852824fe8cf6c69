package dev.termin.project.api.mapping;

import static dev.termin.project.api.mapping.MappedProject.TASKS;

import dev.termin.core.TimeGrid;
import dev.termin.core.WorkingTime;
import dev.termin.planning.mapping.Lists;
import dev.termin.planning.mapping.ProgressMapper;
import dev.termin.planning.mapping.SupplyMapper;
import dev.termin.planning.mapping.TimingMapper;
import dev.termin.project.api.request.ProjectLink;
import dev.termin.project.api.request.ProjectRequest;
import dev.termin.project.api.request.ProjectTask;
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
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The times of a project's request, their grid, and the project's own calendar. */
public final class ProjectTimes {
  public static final Pointer CALENDAR = Pointer.to("calendar");

  private final ProjectRequest request;
  private final RequestClock clock;
  private final RequestTimes checked;
  private final WorkingTime working;

  /**
   * Checks the times, with any further ones that the grid must hold.
   *
   * @param named the calendars that tasks and resources name
   */
  ProjectTimes(
      ProjectRequest request,
      List<Shifts> named,
      RequestClock clock,
      Consumer<RequestTimes.Visitor> further,
      Faults faults) {
    this.request = request;
    this.clock = clock;
    ShiftCalendar calendar = request.calendar();
    Shifts own = calendar == null ? null : clock.shifts(calendar, CALENDAR);
    Consumer<RequestTimes.Visitor> stated = this::visit;
    checked =
        new RequestTimes(
            stated.andThen(further),
            clock,
            Stream.concat(Stream.ofNullable(own), named.stream()).toList(),
            request.timeStep(),
            faults);
    working =
        own == null || faults.count() > 0 ? WorkingTime.ALWAYS : own.workingTime(checked.grid());
  }

  static Kind kindOfWork(ProjectTask task) {
    return Boolean.TRUE.equals(task.elapsed()) ? Kind.ELAPSED : Kind.DURATION;
  }

  static Kind kindOfLag(ProjectLink link) {
    return Boolean.TRUE.equals(link.elapsed()) ? Kind.LAG : Kind.WORKING_LAG;
  }

  public RequestClock clock() {
    return clock;
  }

  public TimeGrid grid() {
    return checked.grid();
  }

  /** The project's own calendar. */
  public WorkingTime working() {
    return working;
  }

  public RequestTimes all() {
    return checked;
  }

  public boolean stepIsGiven() {
    return request.timeStep() != null;
  }

  List<Remark> warnings() {
    Remarks found = new Remarks();
    checked.warnOfRounding(found);
    return Stream.concat(clock.warnings().stream(), found.toList().stream()).toList();
  }

  private void visit(RequestTimes.Visitor visitor) {
    Lists.each(
        request.tasks(),
        TASKS,
        (task, at) -> {
          visitor.visit(kindOfWork(task), task.duration(), at, "duration");
          Lists.each(
              task.modes(),
              at.at("modes"),
              (mode, item) -> visitor.visit(kindOfWork(task), mode.duration(), item, "duration"));
          TimingMapper.visitTiming(task, at, clock, visitor);
          ProgressMapper.visitTimes(task, kindOfWork(task), at, clock, visitor);
          visitor.visitPoint(
              clock,
              Kind.PLANNED_START,
              task.plannedStart(),
              task.plannedStartAt(),
              at,
              "plannedStart");
        });
    Lists.each(
        request.links(),
        MappedProject.LINKS,
        (link, at) -> TimingMapper.visitLags(link, kindOfLag(link), at, visitor));
    SupplyMapper.visitTimes(request, clock, visitor);
    ProgressMapper.visitTimes(request, clock, visitor);
  }
}
