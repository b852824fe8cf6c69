package dev.termin.project.api.file;

import dev.termin.files.export.Cell;
import dev.termin.files.export.Column;
import dev.termin.files.export.Sheet;
import dev.termin.files.gantt.Bar;
import dev.termin.files.gantt.Chart;
import dev.termin.files.gantt.Interval;
import dev.termin.files.gantt.Lane;
import dev.termin.files.gantt.TimeUnits;
import dev.termin.files.gantt.Tone;
import dev.termin.project.api.mapping.MappedProject;
import dev.termin.project.api.mapping.ProjectMapper;
import dev.termin.project.api.request.ProjectRequest;
import dev.termin.project.api.request.ProjectTask;
import dev.termin.project.api.result.ProjectResult;
import dev.termin.project.api.result.ProjectResult.ResourceUsage;
import dev.termin.project.api.result.ProjectResult.ScheduledTask;
import dev.termin.project.api.result.ProjectResult.UsageSpan;
import dev.termin.project.api.result.ProjectResultMapper;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Resource;
import dev.termin.web.error.Faults;
import dev.termin.web.result.Intervals;
import dev.termin.web.result.ResultExport;
import dev.termin.web.result.ResultExport.Fact;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A project's result as tables and as a chart. */
public final class ProjectExport implements ResultExport {
  private final List<ProjectTask> given;
  private final ProjectResult result;
  private final MappedProject mapped;
  private final List<ScheduledTask> rows;
  private final List<ResourceUsage> resources;
  private final BitSet critical;

  private record Use(ResourceUsage of, UsageSpan span) {}

  public ProjectExport(ProjectRequest request, ProjectResult result) {
    this.result = result;
    given = Objects.requireNonNull(request.tasks());
    mapped = ProjectMapper.map(request, new Faults());
    rows = Objects.requireNonNull(result.schedule());
    resources = Objects.requireNonNullElse(result.resources(), List.of());
    critical =
        CriticalChain.of(
            new Execution(
                mapped.model(), ProjectResultMapper.scheduleOf(rows, mapped.model().grid())));
  }

  @Override
  public String title() {
    return "Project schedule";
  }

  @Override
  public String objectiveName() {
    return "Makespan";
  }

  @Override
  public boolean objectiveIsTime() {
    return true;
  }

  @Override
  public TimeUnits units() {
    return mapped.times().clock().units();
  }

  @Override
  public List<Fact> facts() {
    return List.of(
        new Fact("makespanAt", Cell.ofDate(mapped.times().clock().at(lastEnd()))),
        new Fact("width", Cell.of((double) result.width())));
  }

  @Override
  public Sheet<Integer> schedule() {
    return new Sheet<>(
        "Schedule",
        tasks().toList(),
        List.of(
            Column.text("task", task -> rows.get(task).task()),
            Column.date("startAt", task -> rows.get(task).startAt()),
            Column.date("endAt", task -> rows.get(task).endAt()),
            Column.number("start", task -> rows.get(task).start()),
            Column.number("end", task -> rows.get(task).end()),
            Column.flag("critical", critical::get)));
  }

  @Override
  public List<Sheet<?>> details() {
    Sheet<Use> usage =
        new Sheet<>(
            "Resources",
            resources.stream()
                .flatMap(of -> of.usage().stream().map(span -> new Use(of, span)))
                .toList(),
            List.of(
                Column.text("resource", use -> use.of().resource()),
                Column.date("startAt", use -> use.span().startAt()),
                Column.date("endAt", use -> use.span().endAt()),
                Column.number("start", use -> use.span().start()),
                Column.number("end", use -> use.span().end()),
                Column.number("amount", use -> use.span().amount()),
                Column.number("capacity", use -> use.of().capacity())));
    return List.of(usage);
  }

  @Override
  public Chart chart() {
    List<Lane> lanes =
        tasks()
            .sorted(
                Comparator.comparingDouble((Integer task) -> rows.get(task).start())
                    .thenComparingDouble(task -> rows.get(task).end()))
            .map(this::lane)
            .toList();

    return new Chart(
        units(),
        List.of(new Chart.Panel("Tasks", lanes)),
        IntStream.range(0, resources.size())
            .mapToObj(index -> load(resources.get(index), mapped.model().resources().get(index)))
            .toList(),
        Intervals.ofBreaks(mapped.times().working(), mapped.times().grid(), lastEnd()),
        List.of());
  }

  private Stream<Integer> tasks() {
    return IntStream.range(0, rows.size()).boxed();
  }

  private double lastEnd() {
    return rows.stream().mapToDouble(ScheduledTask::end).max().orElse(0);
  }

  private Lane lane(int task) {
    ScheduledTask row = rows.get(task);
    ProjectTask asked = given.get(task);
    Double deadline =
        mapped
            .times()
            .clock()
            .time(asked.deadline(), asked.deadlineAt(), MappedProject.TASKS.at(task), "deadline");
    Bar bar =
        new Bar(
            new Bar.Subject(null, null, row.task()),
            List.of(new Interval(row.start(), row.end())),
            row.start(),
            Tone.WORK,
            critical.get(task),
            () -> details(task, deadline));
    List<Double> deadlines = deadline == null ? List.of() : List.of(deadline);
    return new Lane(row.task(), "", List.of(bar), List.of(), deadlines, List.of());
  }

  private String details(int task, @Nullable Double deadline) {
    ScheduledTask row = rows.get(task);
    List<String> lines = new ArrayList<>();
    lines.add("Task " + row.task());
    lines.add(units().span(row.start(), row.end()));
    if (deadline != null) {
      lines.add("Deadline " + units().time(deadline));
    }
    if (critical.get(task)) {
      lines.add("On the critical path");
    }
    for (Mode.Demand demand : mapped.model().tasks().get(task).first().demands()) {
      String amount = TimeUnits.number(mapped.amount(demand.amount()));
      lines.add("Uses " + amount + " of " + mapped.resourceId(demand.resource()));
    }
    return String.join("\n", lines);
  }

  private Chart.Load load(ResourceUsage resource, Resource stated) {
    List<Chart.Level> away =
        stated.addedUpDowntime().stream()
            .map(
                it ->
                    new Chart.Level(
                        mapped.time(it.from()), mapped.time(it.to()), mapped.amount(it.amount())))
            .toList();
    List<Chart.Level> usage =
        resource.usage().stream()
            .map(span -> new Chart.Level(span.start(), span.end(), span.amount()))
            .toList();
    return new Chart.Load(resource.resource(), resource.capacity(), usage, away);
  }
}
