package dev.termin.project.api.file;

import dev.termin.core.WorkingTime;
import dev.termin.files.gantt.Bar;
import dev.termin.files.gantt.Chart;
import dev.termin.files.gantt.Interval;
import dev.termin.files.gantt.Lane;
import dev.termin.files.gantt.TimeUnits;
import dev.termin.files.gantt.Tone;
import dev.termin.planning.result.SupplyExport;
import dev.termin.project.api.mapping.MappedProject;
import dev.termin.project.api.result.ProjectResult.ScheduledTask;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.model.DueOn;
import dev.termin.scheduling.model.Target;
import dev.termin.scheduling.model.Task;
import dev.termin.web.result.Intervals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** A project's schedule as a chart. */
record ProjectChart(
    MappedProject mapped,
    Execution work,
    List<ScheduledTask> rows,
    Set<Integer> critical,
    SupplyExport supplies) {
  Chart chart() {
    double lastEnd = rows.stream().mapToDouble(ScheduledTask::end).max().orElse(0);
    WorkingTime common = mapped.times().working();
    boolean pauseTogether =
        work.tasks().allMatch(task -> work.duration(task) == 0 || work.openTime(task) == common);
    Map<WorkingTime, List<Interval>> breaks = new HashMap<>();
    Function<WorkingTime, List<Interval>> breaksOf =
        time ->
            breaks.computeIfAbsent(
                time, unused -> Intervals.ofBreaks(time, mapped.times().grid(), lastEnd));
    List<Lane> lanes =
        work.tasks()
            .boxed()
            .sorted(
                Comparator.comparingDouble((Integer task) -> rows.get(task).start())
                    .thenComparingDouble(task -> rows.get(task).end()))
            .map(
                task ->
                    lane(
                        task,
                        pauseTogether ? List.of() : breaksOf.apply(work.openTime(task)),
                        pauseTogether))
            .toList();
    return new Chart(
        units(),
        List.of(new Chart.Panel("Tasks", lanes)),
        supplies.loads(lastEnd),
        pauseTogether ? breaksOf.apply(common) : List.of(),
        List.of());
  }

  private TimeUnits units() {
    return mapped.times().clock().units();
  }

  /** Where tasks have breaks of their own, each lane shows them, and its bar pauses over them. */
  private Lane lane(int index, List<Interval> breaks, boolean inOnePiece) {
    ScheduledTask row = rows.get(index);
    Task task = mapped.model().tasks().get(index);
    Target target = task.target();
    double earliness = Objects.requireNonNullElse(row.earliness(), 0.0);
    double tardiness = Objects.requireNonNullElse(row.tardiness(), 0.0);
    List<Interval> pieces =
        inOnePiece || work.duration(index) == 0
            ? List.of(new Interval(row.start(), row.end()))
            : work.pieces(index).stream()
                .map(span -> new Interval(mapped.time(span.start()), mapped.time(span.end())))
                .toList();
    Bar bar =
        new Bar(
            new Bar.Subject(null, null, row.task()),
            pieces,
            row.start(),
            Tone.ofDeviation(earliness, tardiness),
            critical.contains(index),
            () -> details(index));
    return new Lane(
        Objects.requireNonNullElse(row.name(), row.task()),
        units().deviation(earliness, tardiness),
        List.of(bar),
        target == null
            ? List.of()
            : List.of(
                new Lane.Target(
                    mapped.time(target.dueFrom()),
                    mapped.time(target.due()),
                    target.dueOn() == DueOn.START ? row.start() : row.end())),
        task.limits().hasDeadline() ? List.of(mapped.time(task.limits().deadline())) : List.of(),
        breaks);
  }

  private String details(int index) {
    ScheduledTask row = rows.get(index);
    Task task = mapped.model().tasks().get(index);
    List<String> lines = new ArrayList<>();
    lines.add(
        "Task "
            + row.task()
            + (row.name() == null ? "" : ": " + row.name())
            + (row.mode() == null ? "" : ", mode " + row.mode()));
    lines.add(units().span(row.start(), row.end()));
    Target target = task.target();
    if (target != null) {
      lines.add("Due " + units().span(mapped.time(target.dueFrom()), mapped.time(target.due())));
    }
    if (task.limits().hasDeadline()) {
      lines.add("Deadline " + units().time(mapped.time(task.limits().deadline())));
    }
    if (critical.contains(index)) {
      lines.add("On the critical path");
    }
    lines.addAll(supplies.needsOf(work.mode(index)));
    return String.join("\n", lines);
  }
}
