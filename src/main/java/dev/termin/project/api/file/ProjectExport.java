package dev.termin.project.api.file;

import dev.termin.files.export.Cell;
import dev.termin.files.export.Column;
import dev.termin.files.export.Sheet;
import dev.termin.files.gantt.Chart;
import dev.termin.files.gantt.TimeUnits;
import dev.termin.planning.result.SupplyExport;
import dev.termin.project.api.mapping.MappedProject;
import dev.termin.project.api.mapping.ProjectMapper;
import dev.termin.project.api.request.ProjectRequest;
import dev.termin.project.api.result.ProjectResult;
import dev.termin.project.api.result.ProjectResult.ScheduledTask;
import dev.termin.project.api.result.ProjectResultMapper;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.explain.CriticalChain;
import dev.termin.scheduling.model.Objective;
import dev.termin.web.error.Faults;
import dev.termin.web.result.ResultExport;
import dev.termin.web.result.ResultExport.Fact;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** A project's result as tables and as a chart. */
public final class ProjectExport implements ResultExport {
  private final ProjectResult result;
  private final MappedProject mapped;
  private final List<ScheduledTask> rows;
  private final Execution work;
  private final SupplyExport supplies;
  private final Set<Integer> critical;

  public ProjectExport(ProjectRequest request, ProjectResult result) {
    this.result = result;
    mapped = ProjectMapper.map(request, new Faults());
    rows = Objects.requireNonNull(result.schedule());
    work =
        new Execution(mapped.model(), ProjectResultMapper.scheduleOf(mapped, rows).orElseThrow());
    supplies =
        SupplyExport.of(mapped.model(), mapped.supplies(), result.resources(), result.materials());
    critical = new HashSet<>(CriticalChain.of(work, task -> (double) work.end(task)));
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
  public Sheet<Integer> schedule() {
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
            Column.flag("critical", critical::contains)));
  }

  @Override
  public List<Sheet<?>> details() {
    return List.of(supplies.resourceSheet(), supplies.materialSheet());
  }

  @Override
  public Chart chart() {
    return new ProjectChart(mapped, work, rows, critical, supplies).chart();
  }
}
