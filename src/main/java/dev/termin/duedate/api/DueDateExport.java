package dev.termin.duedate.api;

import dev.termin.duedate.api.DueDateResult.AssignedParameters;
import dev.termin.duedate.api.DueDateResult.ScheduledOrder;
import dev.termin.duedate.api.DueDateResult.SlackChoice;
import dev.termin.files.export.Cell;
import dev.termin.files.export.Column;
import dev.termin.files.export.Sheet;
import dev.termin.files.gantt.Bar;
import dev.termin.files.gantt.Chart;
import dev.termin.files.gantt.Lane;
import dev.termin.files.gantt.TimeUnits;
import dev.termin.files.gantt.Tone;
import dev.termin.web.error.Faults;
import dev.termin.web.result.Intervals;
import dev.termin.web.result.PieceRow;
import dev.termin.web.result.ResultExport;
import dev.termin.web.result.ResultExport.Fact;
import dev.termin.web.time.RequestClock;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The result of any due date problem as tables and as a chart. */
record DueDateExport(
    String model,
    String objectiveName,
    TimeUnits units,
    OrderTable table,
    DueDateRequest request,
    DueDateResult result)
    implements ResultExport {
  DueDateExport(
      String model,
      String objectiveName,
      OrderTable table,
      DueDateRequest request,
      DueDateResult result) {
    this(
        model,
        objectiveName,
        RequestClock.of(request.timeline(), new Faults()).units(),
        table,
        request,
        result);
  }

  /** With the rule's values, which are the answer. A common due date has its own line. */
  @Override
  public String title() {
    List<String> values = new ArrayList<>();
    for (Fact value : ruleValues()) {
      if (value.value() instanceof Cell.Amount amount) {
        values.add(value.name() + " " + TimeUnits.number(amount.value()));
      }
    }
    return values.isEmpty() ? model : model + ": " + String.join(", ", values);
  }

  @Override
  public List<Fact> facts() {
    List<Fact> facts = new ArrayList<>(ruleValues());
    facts.add(new Fact("dueDate", Cell.of(result.parameters().dueDate())));
    facts.add(new Fact("dueDateAt", Cell.ofDate(result.parameters().dueDateAt())));
    facts.add(new Fact("notation", Cell.of(result.notation())));
    facts.add(new Fact("explanation", Cell.of(result.explanation())));
    return facts;
  }

  @Override
  public Sheet<?> schedule() {
    return table.extend(results(), request, row -> result.schedule().get(row).order());
  }

  private Sheet<Integer> results() {
    return Sheet.byPosition(
        "Schedule",
        result.schedule(),
        List.of(
            Column.text("order", ScheduledOrder::order),
            Column.date("startAt", ScheduledOrder::startAt),
            Column.date("endAt", ScheduledOrder::endAt),
            Column.date("dueAt", ScheduledOrder::dueAt),
            Column.number("start", ScheduledOrder::start),
            Column.number("end", ScheduledOrder::end),
            Column.number("due", ScheduledOrder::due),
            Column.number("earliness", ScheduledOrder::earliness),
            Column.number("tardiness", ScheduledOrder::tardiness)));
  }

  @Override
  public List<Sheet<?>> details() {
    Sheet<SlackChoice> frontier =
        new Sheet<>(
            "Frontier",
            Objects.requireNonNullElse(result.frontier(), List.of()),
            List.of(
                Column.number("slack", SlackChoice::slack),
                Column.number("earliness", SlackChoice::earliness)));
    Stream<PieceRow> pieces =
        result.schedule().stream().flatMap(row -> PieceRow.of(row.order(), null, row.pieces()));
    return List.of(frontier, PieceRow.sheet(pieces));
  }

  @Override
  public Chart chart() {
    Double common = result.parameters().dueDate();
    return new Chart(
        units,
        List.of(new Chart.Panel("Orders", result.schedule().stream().map(this::lane).toList())),
        List.of(),
        List.of(),
        common == null ? List.of() : List.of(new Chart.Moment("Due date", common)));
  }

  private List<Fact> ruleValues() {
    AssignedParameters rule = result.parameters();
    return List.of(
        new Fact("multiplier", Cell.of(rule.multiplier())),
        new Fact("exponent", Cell.of(rule.exponent())),
        new Fact("slack", Cell.of(rule.slack())));
  }

  private Lane lane(ScheduledOrder row) {
    String note = units.deviation(row.earliness(), row.tardiness());
    Bar bar =
        new Bar(
            new Bar.Subject(row.order(), null, null),
            Intervals.ofWork(row.start(), row.end(), row.pieces()),
            row.start(),
            Tone.ofDeviation(row.earliness(), row.tardiness()),
            false,
            () ->
                String.join(
                        "\n",
                        "Order " + row.order(),
                        units.span(row.start(), row.end()),
                        "Due " + units.time(row.due()),
                        note)
                    .strip());
    Lane.Target target = new Lane.Target(row.due(), row.due(), row.end());
    return new Lane(row.order(), note, List.of(bar), List.of(target), List.of(), List.of());
  }
}
