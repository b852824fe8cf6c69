package dev.termin.project.api.mapping;

import dev.termin.project.api.request.ProjectCheckRequest.TaskRow;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import dev.termin.web.request.IdTable;
import dev.termin.web.request.RequestTimes;
import dev.termin.web.time.RequestClock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The rows of a schedule that was sent in for a check. */
public final class GivenSchedule {
  static final Pointer SCHEDULE = Pointer.to("schedule");

  private final List<TaskRow> rows;
  private final RequestClock clock;
  private final Faults faults;
  private final Map<Integer, Integer> rowOfTask = new HashMap<>();

  public GivenSchedule(@Nullable List<TaskRow> rows, RequestClock clock, Faults faults) {
    if (rows == null) {
      faults.missing(SCHEDULE);
    }
    this.rows = Objects.requireNonNullElse(rows, List.of());
    this.clock = clock;
    this.faults = faults;
  }

  void visitTimes(RequestTimes.Visitor visitor) {
    RequestTimes.Kind kind = RequestTimes.Kind.PLANNED_START;
    for (int row = 0; row < rows.size(); row++) {
      TaskRow given = rows.get(row);
      visitor.visitPoint(clock, kind, given.start(), given.startAt(), SCHEDULE.at(row), "start");
      visitor.visitPoint(clock, kind, given.end(), given.endAt(), SCHEDULE.at(row), "end");
    }
  }

  /** Matches the rows to their tasks, and checks that each has a start. */
  void findTasks(IdTable tasks) {
    for (int row = 0; row < rows.size(); row++) {
      Pointer at = SCHEDULE.at(row);
      int task = tasks.find(rows.get(row).task(), at.at("task"));
      Integer first = task == IdTable.UNKNOWN ? null : rowOfTask.putIfAbsent(task, row);
      if (first != null) {
        faults.add(at.at("task"), "The task already has the row " + SCHEDULE.at(first) + ".");
      }
      if (start(row) == null) {
        faults.missing(at.at("start"));
      }
    }
  }

  /** The task's row, or the whole schedule if it has none. */
  public Pointer placeOf(int task) {
    Integer row = rowOfTask.get(task);
    return row == null ? SCHEDULE : SCHEDULE.at(row);
  }

  public @Nullable Double startOf(int task) {
    Integer row = rowOfTask.get(task);
    return row == null ? null : start(row);
  }

  public @Nullable String modeOf(int task) {
    Integer row = rowOfTask.get(task);
    return row == null ? null : rows.get(row).mode();
  }

  public @Nullable Double endOf(int task) {
    Integer row = rowOfTask.get(task);
    return row == null ? null : end(row);
  }

  private @Nullable Double start(int row) {
    return clock.time(rows.get(row).start(), rows.get(row).startAt(), SCHEDULE.at(row), "start");
  }

  private @Nullable Double end(int row) {
    return clock.time(rows.get(row).end(), rows.get(row).endAt(), SCHEDULE.at(row), "end");
  }
}
