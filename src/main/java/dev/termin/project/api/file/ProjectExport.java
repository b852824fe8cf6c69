package dev.termin.project.api.file;

import dev.termin.files.export.Cell;
import dev.termin.files.export.Column;
import dev.termin.files.export.Sheet;
import dev.termin.files.gantt.Chart;
import dev.termin.files.gantt.TimeUnits;
import dev.termin.planning.file.DispatchLists;
import dev.termin.planning.mapping.Lists;
import dev.termin.planning.result.DelayExport;
import dev.termin.planning.result.SupplyExport;
import dev.termin.project.api.file.mspdi.MspdiExport;
import dev.termin.project.api.file.table.ProjectSheets;
import dev.termin.project.api.mapping.MappedProject;
import dev.termin.project.api.mapping.ProjectMapper;
import dev.termin.project.api.request.ProjectRequest;
import dev.termin.project.api.result.ProjectResult;
import dev.termin.project.api.result.ProjectResult.ScheduledTask;
import dev.termin.project.api.result.ProjectResultMapper;
import dev.termin.project.api.result.TaskDelay;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.explain.TotalSlack;
import dev.termin.scheduling.model.Objective;
import dev.termin.web.error.Faults;
import dev.termin.web.result.ResultExport;
import dev.termin.web.result.ResultExport.Fact;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A project's result as tables and as a chart. */
public final class ProjectExport implements ResultExport {
  private final ProjectResult result;
  private final MappedProject mapped;
  private final List<ScheduledTask> rows;
  private final Execution work;
  private final ProjectSheets sheets;
  private final SupplyExport supplies;
  private final Set<Integer> critical;

  public ProjectExport(ProjectRequest request, ProjectResult result) {
    this.result = result;
    mapped = ProjectMapper.map(request, new Faults());
    rows = Objects.requireNonNull(result.schedule());
    sheets = new ProjectSheets(request, mapped.times().clock());
    work =
        new Execution(mapped.model(), ProjectResultMapper.scheduleOf(mapped, rows).orElseThrow());
    supplies =
        SupplyExport.of(mapped.model(), mapped.supplies(), result.resources(), result.materials());
    // A stored result may be older than the rows' slack.
    long[] slack =
        rows.stream().anyMatch(row -> row.critical() != null)
            ? null
            : TotalSlack.of(mapped.model(), work.schedule());
    critical =
        work.tasks()
            .filter(
                task ->
                    slack == null
                        ? Boolean.TRUE.equals(rows.get(task).critical())
                        : slack[task] == 0 && !mapped.model().progress().hasBegun(task))
            .boxed()
            .collect(Collectors.toSet());
  }

  @Override
  public String title() {
    return "Project schedule";
  }

  @Override
  public String objectiveName() {
    return SupplyExport.nameOf(mapped.model().objective());
  }

  @Override
  public boolean objectiveIsTime() {
    return mapped.model().objective() == Objective.MAKESPAN;
  }

  @Override
  public TimeUnits units() {
    return mapped.times().clock().units();
  }

  @Override
  public List<Fact> facts() {
    double lastEnd = rows.stream().mapToDouble(ScheduledTask::end).max().orElse(0);
    return SupplyExport.withCosts(
        ResultExport.withSummary(
            result.summary(),
            new Fact("makespanAt", Cell.ofDate(mapped.times().clock().at(lastEnd))),
            new Fact("width", Cell.of((double) result.width())),
            new Fact("totalPenalty", Cell.of(result.totalPenalty()))),
        result.costs());
  }

  @Override
  public Sheet<?> schedule() {
    return sheets.extend(results());
  }

  @Override
  public Sheet<?> scheduleAlone() {
    return sheets.extendAlone(results());
  }

  private Sheet<Integer> results() {
    return new Sheet<>(
        "Schedule",
        IntStream.range(0, rows.size()).boxed().toList(),
        List.of(
            Column.text("task", task -> rows.get(task).task()),
            Column.text("name", task -> rows.get(task).name()),
            Column.text("mode", task -> rows.get(task).mode()),
            Column.date("startAt", task -> rows.get(task).startAt()),
            Column.date("endAt", task -> rows.get(task).endAt()),
            Column.number("start", task -> rows.get(task).start()),
            Column.number("end", task -> rows.get(task).end()),
            Column.number("earliness", task -> rows.get(task).earliness()),
            Column.number("tardiness", task -> rows.get(task).tardiness()),
            Column.number("penalty", task -> rows.get(task).penalty()),
            Column.flag("critical", critical::contains),
            Column.number("totalSlack", task -> rows.get(task).totalSlack())));
  }

  @Override
  public List<Sheet<?>> details() {
    return List.of(
        supplies.resourceSheet(),
        supplies.materialSheet(),
        DelayExport.delays(
            "task", Lists.orEmpty(result.delays()).stream().flatMap(TaskDelay::lines)),
        DelayExport.bottlenecks(result.bottlenecks()));
  }

  @Override
  public List<Sheet<?>> dispatchLists() {
    DispatchLists lists = new DispatchLists();
    work.tasks()
        .filter(task -> !sheets.isDone(task))
        .forEach(task -> lists.addToResources(mapped.model(), work.mode(task), task));
    return lists.sheets(
        task -> rows.get(task).start(),
        List.of(
            new Column<>(
                "Start",
                task -> DispatchLists.moment(rows.get(task).start(), rows.get(task).startAt())),
            new Column<>(
                "End", task -> DispatchLists.moment(rows.get(task).end(), rows.get(task).endAt())),
            Column.text("Task", task -> rows.get(task).task()),
            Column.text("Name", task -> rows.get(task).name()),
            Column.text("Mode", task -> rows.get(task).mode()),
            Column.text("Needs", task -> DispatchLists.listed(supplies.needsOf(work.mode(task)))),
            Column.flag("Critical", critical::contains)));
  }

  @Override
  public List<Sheet<?>> requestSheets() {
    return sheets.others();
  }

  @Override
  public byte[] msProjectFile() {
    return MspdiExport.write(mapped, work, critical::contains, LocalDate.now(ZoneOffset.UTC));
  }

  @Override
  public Chart chart() {
    return new ProjectChart(mapped, work, rows, critical, supplies).chart();
  }
}
