package dev.termin.web.table;

import dev.termin.files.UserText;
import dev.termin.files.table.Cell;
import dev.termin.files.table.Row;
import dev.termin.web.error.Pointer;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * Reads the durations and points in time of one table, all in one unit: that of {@code
 * timeline.unit}, or else of a heading, or else the smallest that a cell names.
 */
final class TimeReader {
  private static final Pointer TIMELINE = Pointer.to("timeline");
  private static final Pattern WITH_UNIT = Pattern.compile("(.{0,60}\\d) ?([A-Za-z]{1,7})\\.?");
  private static final Pattern CLOCK = Pattern.compile("(\\d{1,8}):([0-5]\\d)(?::([0-5]\\d))?");

  /** Excel's numbers for the days of the years 2020 to 2049. */
  private static final int FIRST_SERIAL = 43_831;

  private static final int LAST_SERIAL = 54_788;

  private final TableParameters parameters;
  private final NumberReader numbers;
  private final DateReader dates;
  private final Notes notes;
  private final @Nullable ChronoUnit unit;

  /** Whether a number without a unit can be taken to be in {@link #unit}. */
  private final boolean unitIsGeneral;

  /** For each column that was read: whether it began with a date. */
  private final Map<Heading, Boolean> holdsDates = new HashMap<>();

  TimeReader(
      TableParameters parameters,
      Map<Column, Heading> headings,
      List<Row> rows,
      NumberReader numbers,
      Notes notes) {
    this.parameters = parameters;
    this.numbers = numbers;
    this.notes = notes;
    List<Heading> timed =
        headings.entrySet().stream()
            .filter(it -> isTimed(it.getKey()))
            .sorted(Comparator.comparing(it -> it.getKey().kind()))
            .map(Map.Entry::getValue)
            .toList();
    dates = new DateReader(parameters, () -> Table.textsUnder(timed, rows), notes);
    Optional<ChronoUnit> general =
        Stream.concat(
                Stream.ofNullable(parameters.unit()),
                timed.stream().flatMap(heading -> Stream.ofNullable(heading.unit())))
            .findFirst();
    unitIsGeneral = general.isPresent();
    unit =
        general
            .or(
                () ->
                    Table.textsUnder(timed, rows)
                        .flatMap(text -> Stream.ofNullable(unitIn(text)))
                        .min(Comparator.naturalOrder()))
            .orElse(null);
  }

  static boolean isTimed(Column column) {
    return column.kind().compareTo(Column.Kind.DURATION) >= 0;
  }

  static @Nullable ChronoUnit unitNamed(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "s", "sec", "secs", "second", "seconds" -> ChronoUnit.SECONDS;
      case "min", "mins", "minute", "minutes" -> ChronoUnit.MINUTES;
      case "h", "hr", "hrs", "hour", "hours" -> ChronoUnit.HOURS;
      case "d", "day", "days" -> ChronoUnit.DAYS;
      default -> null;
    };
  }

  /** The text without a unit at its end. */
  static String amountIn(String text) {
    Matcher parts = WITH_UNIT.matcher(text);
    return parts.matches() ? parts.group(1) : text;
  }

  double duration(Cell cell, Heading heading) {
    String text = cell.text();
    Matcher clock = CLOCK.matcher(text);
    if (clock.matches()) {
      if (clock.group(3) == null) {
        notes.add("clock", Pointer.ROOT, UserText.quoted(text) + " is read as hours and minutes.");
      }
      long minutes = Long.parseLong(clock.group(1)) * 60 + Long.parseLong(clock.group(2));
      long seconds = Long.parseLong(Objects.requireNonNullElse(clock.group(3), "0"));
      return converted(minutes * 60.0 + seconds, ChronoUnit.SECONDS);
    }
    ChronoUnit own = unitIn(text);
    if (own != null) {
      return converted(numbers.read(new Cell(amountIn(text), null)), own);
    }
    double amount = numbers.read(cell);
    if (unit != null && !unitIsGeneral && amount != 0) {
      throw new BadCellException(
          text,
          "has no unit, while other cells have one. Add it, or the query parameter timeline.unit.");
    }
    return heading.unit() == null ? amount : converted(amount, heading.unit());
  }

  /** A number, or a date as text in ISO 8601. */
  Object point(Cell cell, Column column, Heading heading) {
    String text = cell.text();
    boolean mustBeDate = column.kind() == Column.Kind.DATE;
    boolean isAmount = numbers.accepts(cell) || unitIn(text) != null;
    boolean isDate = (mustBeDate || !isAmount || heading.unit() == null) && dates.accepts(text);
    if (!isDate && (mustBeDate || !isAmount)) {
      throw new BadCellException(
          text,
          "is not " + (mustBeDate ? "" : "a number or ") + "a date such as 2027-01-04 06:00.");
    }
    if (holdsDates.computeIfAbsent(heading, first -> isDate) != isDate) {
      throw new BadCellException(
          text, isDate ? "is a date in a column of numbers." : "is a number in a column of dates.");
    }
    if (isDate) {
      String field = column.field();
      return dates.read(text, field.startsWith("release") || field.startsWith("plannedStart"));
    }
    double time = duration(cell, heading);
    if (time >= FIRST_SERIAL && time <= LAST_SERIAL && heading.unit() == null) {
      notes.add(
          "serial",
          Pointer.ROOT,
          "%s in column %s is read as a number. If it is Excel's number for a day, format the column as dates."
              .formatted(UserText.quoted(text), heading.label()));
    }
    return time;
  }

  /** Gives the request the timeline that its dates need, and says what was assumed. */
  void finish(ObjectNode request) {
    boolean hasStart = parameters.value(TableParameters.START) != null;
    boolean hasZone = parameters.value(TableParameters.ZONE) != null;
    parameters.take(TableParameters.UNIT);
    if (unit != null && parameters.unit() == null) {
      notes.add("All times are in %s, and rates are per one of them.".formatted(wordFor(unit)));
    }
    if (!dates.hasRead() && !hasStart && !hasZone) {
      return;
    }
    ObjectNode timeline = request.putObject("timeline");
    timeline.put("unit", Objects.requireNonNullElse(unit, ChronoUnit.HOURS).name());
    if (unit == null) {
      assume(
          "unit",
          "The file does not say in which unit its durations are, so HOURS are assumed. If that is wrong, so is the schedule: name the unit in the heading, as in 'duration (min)', or by timeline.unit.");
    }
    if (!hasStart) {
      String start = dates.startDay().atStartOfDay().toString();
      timeline.put("start", start);
      assume("start", "The plan is assumed to begin at " + start + ". Set it by timeline.start.");
      if (!hasZone) {
        timeline.put("zone", "UTC");
        assume("zone", "Dates are assumed to be in UTC. Set their zone by timeline.zone.");
      }
    }
  }

  private void assume(String field, String detail) {
    notes.add(field, TIMELINE.at(field), detail);
  }

  private double converted(double amount, ChronoUnit from) {
    if (unit == null || from == unit) {
      return amount;
    }
    if (from == ChronoUnit.DAYS || unit == ChronoUnit.DAYS) {
      notes.add("A day is converted as 24 hours.");
    }
    return amount * from.getDuration().toSeconds() / unit.getDuration().toSeconds();
  }

  private static @Nullable ChronoUnit unitIn(String text) {
    if (CLOCK.matcher(text).matches()) {
      return ChronoUnit.MINUTES;
    }
    Matcher parts = WITH_UNIT.matcher(text);
    return parts.matches() ? unitNamed(parts.group(2)) : null;
  }

  private static String wordFor(ChronoUnit unit) {
    return unit.name().toLowerCase(Locale.ROOT);
  }
}
