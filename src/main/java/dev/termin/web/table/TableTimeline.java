package dev.termin.web.table;

import dev.termin.files.table.Cell;
import dev.termin.files.table.DateOrder;
import dev.termin.files.table.DecimalMark;
import dev.termin.files.table.SpeltDate;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import dev.termin.web.table.layout.Column;
import dev.termin.web.table.layout.Dialect;
import dev.termin.web.table.layout.UnitWords;
import dev.termin.web.table.value.CellReader;
import dev.termin.web.table.value.Conventions;
import dev.termin.web.table.value.Notes;
import dev.termin.web.time.RequestClock;
import dev.termin.web.time.Timeline;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** The timeline of a file: from the query, or else from its settings, or else assumed. */
final class TableTimeline {
  private static final Pointer TIMELINE = Pointer.to("timeline");
  private static final String WORKDAY = "timeline.workdayHours";

  private final List<Page> pages;
  private final TableParameters parameters;
  private final Notes notes;
  private final ZoneId zone;
  private final @Nullable ChronoUnit fileUnit;

  /** The clock by which an export's numbers were written. */
  private final RequestClock written;

  TableTimeline(List<Page> pages, TableParameters parameters, Notes notes) {
    this.pages = pages;
    this.parameters = parameters;
    this.notes = notes;
    zone = zoneNamed(given(TableParameters.ZONE));
    fileUnit = stated(TableParameters.UNIT).map(UnitWords::unitNamed).orElse(null);
    SpeltDate start = stated(TableParameters.START).map(DateOrder.YMD::read).orElse(null);
    Timeline.Unit unit =
        Stream.of(Timeline.Unit.values())
            .filter(it -> fileUnit != null && it.name().equals(fileUnit.name()))
            .findFirst()
            .orElse(null);
    written =
        RequestClock.of(
            start == null
                ? null
                : new Timeline(
                    start.iso(), stated(TableParameters.ZONE).orElse(null), unit, null, null),
            new Faults());
  }

  Conventions conventions(TableLayout layout) {
    Page main = pages.get(0);
    Dialect dialect = main.header.dialect();
    Character delimiter = main.grid.delimiter();
    DecimalMark likely = main.grid.isCommaDelimited() ? DecimalMark.POINT : null;
    if (dialect.has(Dialect.Trait.EXPORT) || main.grid.imported()) {
      likely = delimiter != null && delimiter == ';' ? DecimalMark.COMMA : DecimalMark.POINT;
    }
    Double hours = CellReader.plainNumber(Objects.requireNonNullElse(given(WORKDAY), ""));
    boolean dated =
        Stream.of(TableParameters.START, TableParameters.ZONE, "nowAt")
                .anyMatch(name -> given(name) != null)
            || pages.stream()
                .anyMatch(
                    page ->
                        !page.rows().isEmpty()
                            && page.header.layout().columns().stream()
                                .anyMatch(it -> it.kind() == Column.Kind.CLOCK));
    return new Conventions(
        main.grid.imported() ? DecimalMark.POINT : parameters.decimal(),
        likely,
        parameters.dateOrder(),
        zone,
        parameters.unit(),
        fileUnit,
        hours != null && hours > 0 && hours <= 24 ? hours : null,
        layout.hasFiveDayWeeks(),
        dated,
        dialect);
  }

  /**
   * An export has a moment both as a local date and as a number. While they agree, the number tells
   * what the date cannot: a part of a second, or which of two like hours it is when clocks change.
   *
   * @return null if they disagree
   */
  @Nullable String agreed(String date, double number) {
    String printed = written.at(number);
    SpeltDate spelt = DateOrder.YMD.read(date);
    if (printed == null || spelt == null) {
      return date;
    }
    OffsetDateTime exact = OffsetDateTime.parse(printed);
    LocalDateTime local =
        spelt.day().atTime(Objects.requireNonNullElse(spelt.time(), LocalTime.MIDNIGHT));
    if (spelt.offset() != null
        || Duration.between(local, exact.toLocalDateTime()).abs().toMinutes() > 0) {
      return null;
    }
    boolean isRepeated = zone.getRules().getValidOffsets(local).size() > 1;
    return isRepeated ? printed : exact.toLocalDateTime().toString();
  }

  /** Gives the request the timeline that its dates need, and says what was assumed. */
  void complete(ObjectNode request, CellReader reader) {
    ChronoUnit unit = reader.unit();
    parameters.take(TableParameters.UNIT);
    if (unit != null && given(TableParameters.UNIT) == null) {
      notes.add(
          "All times are in %s, and rates are per one of them."
              .formatted(unit.name().toLowerCase(Locale.ROOT)));
    }
    if (!reader.isDated()) {
      request.remove("timeline");
      parameters.take(WORKDAY);
      return;
    }
    ObjectNode timeline = request.withObjectProperty("timeline");
    timeline.put("unit", Objects.requireNonNullElse(unit, ChronoUnit.HOURS).name());
    if (unit == null) {
      assume(
          "unit",
          "The file does not say in which unit its durations are, so HOURS are assumed. If that is wrong, so is the schedule: name the unit in the heading, as in 'duration (min)', or by timeline.unit.");
    }
    if (unit == ChronoUnit.DAYS && reader.workdayHours() != null && !timeline.has("workdayHours")) {
      timeline.put("workdayHours", reader.workdayHours());
    }
    if (unit != ChronoUnit.DAYS) {
      // The durations are converted by now, and the request has no use for it.
      timeline.remove("workdayHours");
      parameters.take(WORKDAY);
    }
    if (given(TableParameters.START) == null) {
      SpeltDate now = DateOrder.YMD.read(Objects.requireNonNullElse(parameters.value("nowAt"), ""));
      LocalDate day =
          now == null
              ? reader.startDay()
              : Collections.min(List.of(reader.startDay(), now.dayIn(zone)));
      String start = day.atStartOfDay().toString();
      timeline.put("start", start);
      assume("start", "The plan is assumed to begin at " + start + ". Set it by timeline.start.");
      if (given(TableParameters.ZONE) == null) {
        timeline.put("zone", "UTC");
        assume("zone", "Dates are assumed to be in UTC. Set their zone by timeline.zone.");
      }
    }
  }

  void warnOfThePast(ObjectNode request) {
    String start =
        Objects.requireNonNullElse(
            parameters.value(TableParameters.START),
            request.path("timeline").path("start").asString(""));
    SpeltDate date = DateOrder.YMD.read(start);
    boolean hasNow =
        Stream.of("now", "nowAt")
            .anyMatch(name -> request.has(name) || parameters.value(name) != null);
    if (date != null && !hasNow && date.dayIn(zone).isBefore(LocalDate.now(zone))) {
      boolean takesNow =
          pages.get(0).header.layout().columns().stream()
              .anyMatch(column -> column.field().equals("now"));
      notes.add(
          "past",
          TIMELINE.at("start"),
          "The plan begins on %s, which is in the past, so work may be planned on days that are over. %s"
              .formatted(
                  date.dayIn(zone),
                  takesNow
                      ? "Give 'now' to plan from the present: in the sheet Settings, or as the query parameter nowAt."
                      : "Set a later timeline.start."));
    }
  }

  private @Nullable String given(String field) {
    String asked = parameters.value(field);
    return asked != null ? asked : stated(field).orElse(null);
  }

  private Optional<String> stated(String field) {
    return pages.stream()
        .flatMap(page -> page.firstValueOf(field).stream())
        .map(Cell::text)
        .findFirst();
  }

  private void assume(String field, String detail) {
    notes.add(field, TIMELINE.at(field), detail);
  }

  private static ZoneId zoneNamed(@Nullable String name) {
    try {
      return name == null ? ZoneOffset.UTC : ZoneId.of(name.strip());
    } catch (DateTimeException unknown) {
      // The request's own check reports it, with a hint.
      return ZoneOffset.UTC;
    }
  }
}
