package dev.termin.web.result;

import dev.termin.files.export.Cell;
import dev.termin.files.export.Sheet;
import dev.termin.files.gantt.Chart;
import dev.termin.files.gantt.TimeUnits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A result that has a schedule, as tables and as a chart. Each problem has its own. */
public interface ResultExport {
  /** What the schedule is of, in a planner's words. */
  String title();

  /** What the objective measures. */
  String objectiveName();

  /** Whether the objective is a point in time, and so has a date under a timeline. */
  default boolean objectiveIsTime() {
    return false;
  }

  TimeUnits units();

  /** The figures of this problem, for the summary. */
  List<Fact> facts();

  /** Some figures, and after them those of a schedule's summary, which an old result lacks. */
  static List<Fact> withSummary(@Nullable ScheduleSummary summary, Fact... own) {
    List<Fact> facts = new ArrayList<>(List.of(own));
    if (summary != null) {
      facts.add(new Fact("lateOrders", Cell.of((double) summary.lateOrders())));
      facts.add(new Fact("totalTardiness", Cell.of(summary.totalTardiness())));
      facts.add(new Fact("setupTime", Cell.of(summary.setupTime())));
      facts.add(new Fact("moves", Cell.of((double) summary.moves())));
    }
    return facts;
  }

  /** One row per order, operation or task. */
  Sheet<?> schedule();

  /** The same rows for a file that has no other sheet. */
  default Sheet<?> scheduleAlone() {
    return schedule();
  }

  /** Further sheets of a workbook. Empty ones are left out. */
  List<Sheet<?>> details();

  /** The work of each machine and resource, to print and hand out. */
  default List<Sheet<?>> dispatchLists() {
    return List.of();
  }

  /** What the schedule's sheet has no place for of the request. Empty ones are left out. */
  default List<Sheet<?>> requestSheets() {
    return List.of();
  }

  Chart chart();

  /** The schedule as MS Project's XML, for the problem whose controller offers that form. */
  default byte[] msProjectFile() {
    throw new UnsupportedOperationException(title());
  }

  /** A line of the summary, under its name in JSON. It is left out if it has no value. */
  record Fact(String name, @Nullable Cell value) {}
}
