package dev.termin.project.api.file.table;

import static dev.termin.project.api.file.table.ProjectColumns.ELAPSED;
import static dev.termin.project.api.file.table.ProjectColumns.LINKS;
import static dev.termin.project.api.file.table.ProjectColumns.MODES;
import static dev.termin.project.api.file.table.ProjectColumns.MODE_DURATION;
import static dev.termin.project.api.file.table.ProjectColumns.OF_LINK;
import static dev.termin.project.api.file.table.ProjectColumns.OF_MODE;
import static dev.termin.project.api.file.table.ProjectColumns.OF_WHICH_TASK;

import dev.termin.files.export.Cell;
import dev.termin.files.export.Sheet;
import dev.termin.planning.file.Owners;
import dev.termin.planning.file.PlanningSheets;
import dev.termin.planning.file.PlanningSheets.Part;
import dev.termin.planning.file.WorkColumns;
import dev.termin.planning.mapping.Lists;
import dev.termin.project.api.request.ProjectRequest;
import dev.termin.project.api.request.ProjectTask;
import dev.termin.web.table.SheetDraft;
import dev.termin.web.table.layout.Column;
import dev.termin.web.time.RequestClock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a project's request beside its schedule, so that the file can be read again. */
public final class ProjectSheets {
  private final ProjectRequest request;
  private final List<ProjectTask> tasks;
  private final RequestClock clock;

  public ProjectSheets(ProjectRequest request, RequestClock clock) {
    this.request = request;
    this.clock = clock;
    tasks = Lists.orEmpty(request.tasks());
  }

  /** The schedule, whose rows are the tasks' positions, with all else about them. */
  public Sheet<Integer> extend(Sheet<Integer> schedule) {
    return draft(schedule)
        .fields(
            List.of(WorkColumns.CALENDAR, WorkColumns.CONSUMES, WorkColumns.PRODUCES), tasks::get)
        .offering(WorkColumns.toReportIn(request.timeline()))
        .build();
  }

  /** The same with as much of the other sheets as one table can hold. */
  public Sheet<Integer> extendAlone(Sheet<Integer> schedule) {
    SheetDraft<Integer> table = draft(schedule);
    PlanningSheets.writeChoices(
        table,
        Column.joined(List.of(MODE_DURATION), OF_MODE),
        row -> Lists.orEmpty(tasks.get(row).modes()));
    PlanningSheets.writeInto(
        table,
        request,
        Map.of(
            "shifts",
            request.calendar() != null,
            "links",
            !Lists.orEmpty(request.links()).isEmpty()));
    return table.build();
  }

  /** The sheets of all that is not in the schedule. Empty ones are for the caller to leave out. */
  public List<Sheet<?>> others() {
    List<Sheet<?>> sheets = new ArrayList<>();
    sheets.add(
        new SheetDraft<>(MODES.name(), Part.of(tasks, ProjectTask::id, ProjectTask::modes))
            .value(OF_WHICH_TASK, Part::owner)
            .fields(Column.joined(List.of(Column.DURATION), OF_MODE), Part::part)
            .build());
    sheets.add(
        new SheetDraft<>(LINKS.name(), Lists.orEmpty(request.links()))
            .fields(OF_LINK, link -> link)
            .build());
    sheets.addAll(PlanningSheets.write(request, request.calendar(), List.of(), Owners.RESOURCE));
    return sheets;
  }

  public boolean isDone(int row) {
    return tasks.get(row).actualEnd() != null || tasks.get(row).actualEndAt() != null;
  }

  private SheetDraft<Integer> draft(Sheet<Integer> schedule) {
    return new SheetDraft<>(schedule)
        .fields(
            Column.joined(
                List.of(
                    WorkColumns.PINNED, Column.DURATION, Column.PREDECESSORS, WorkColumns.DEMANDS),
                WorkColumns.LIMITS),
            tasks::get)
        .value(WorkColumns.DUE, row -> tasks.get(row).due())
        .cells(WorkColumns.DUE.twin().name(), row -> dueAt(tasks.get(row)))
        .fields(
            Column.joined(
                WorkColumns.PENALTIES,
                WorkColumns.PROGRESS,
                List.of(WorkColumns.PAUSABLE, ELAPSED)),
            tasks::get)
        .offering(WorkColumns.PINNED, Column.DURATION);
  }

  /**
   * A number has its date beside it, as in a shop's schedule, since it is the date that is read.
   */
  private @Nullable Cell dueAt(ProjectTask task) {
    return task.due() == null
        ? SheetDraft.cellOf(task.dueAt(), Column.Kind.DATE)
        : Cell.ofDate(clock.at(task.due()));
  }
}
