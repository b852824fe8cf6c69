package dev.termin.web.table.value;

import dev.termin.files.UserText;
import dev.termin.web.error.Pointer;
import dev.termin.web.table.heading.Heading;
import dev.termin.web.table.layout.Column;
import java.util.IdentityHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the points in time of one file, each of which is a number or a date. */
final class TimeReader {
  /** Excel's numbers for the days of the years 2020 to 2049. */
  private static final int FIRST_SERIAL = 43_831;

  private static final int LAST_SERIAL = 54_788;

  private static final String DAY = "(0?[1-9]|[12]\\d|3[01])[.,]";

  /** A spreadsheet turns 25.10 into the number 25.1. */
  private static final Pattern DAY_AND_MONTH = Pattern.compile(DAY + "(0[1-9]|1[0-2]?)\\.?");

  private static final Pattern TWO_DIGIT_MONTH = Pattern.compile(DAY + "(0[1-9]|1[0-2])\\.?");
  private static final Pattern DATE_HEADING =
      Pattern.compile("(?is).*(date|datum|termin|deadline).*");

  private final NumberReader numbers;
  private final DateReader dates;
  private final LengthReader lengths;
  private final Supplier<Stream<Spot>> spots;
  private final boolean dated;
  private final boolean isExport;
  private final Notes notes;

  /** For each column that was read: whether it began with a date. */
  private final IdentityHashMap<Heading, Boolean> holdsDates = new IdentityHashMap<>();

  private final IdentityHashMap<Heading, Boolean> lacksYears = new IdentityHashMap<>();

  TimeReader(
      NumberReader numbers,
      DateReader dates,
      LengthReader lengths,
      Supplier<Stream<Spot>> spots,
      boolean dated,
      boolean isExport,
      Notes notes) {
    this.isExport = isExport;
    this.numbers = numbers;
    this.dates = dates;
    this.lengths = lengths;
    this.spots = spots;
    this.dated = dated;
    this.notes = notes;
  }

  /** A number, or a date as text in ISO 8601. */
  Object read(Spot spot) {
    String text = spot.text();
    Heading heading = spot.heading();
    boolean mustBeDate = spot.column().kind() == Column.Kind.DATE;
    boolean isAmount = numbers.accepts(spot.cell()) || Length.of(text) != null;
    boolean isDate = (mustBeDate || !isAmount || heading.unit() == null) && dates.accepts(text);
    if (!isDate && heading.unit() == null && TWO_DIGIT_MONTH.matcher(text).matches()) {
      refuseDayWithoutYear(spot, isAmount && !mustBeDate);
    }
    if (!isDate && (mustBeDate || !isAmount)) {
      throw new BadCellException(
          text,
          "is not " + (mustBeDate ? "" : "a number or ") + "a date such as 2027-01-04 06:00.");
    }
    if (!mustBeDate
        && holdsDates.computeIfAbsent(heading, first -> isDate) != isDate
        && !spot.column().incidental()) {
      throw new BadCellException(
          text, isDate ? "is a date in a column of numbers." : "is a number in a column of dates.");
    }
    if (isDate) {
      return dates.read(text, spot.column().field());
    }
    double time = lengths.read(spot, !dated);
    if (time >= FIRST_SERIAL && time <= LAST_SERIAL && heading.unit() == null && !isExport) {
      notes.add(
          "serial",
          Pointer.ROOT,
          "%s in column %s is read as a number. If it is Excel's number for a day, format the column as dates."
              .formatted(UserText.quoted(text), heading.label()));
    }
    return time;
  }

  /** Throws if all the column's values read as a day and a month, and warns if only some do. */
  private void refuseDayWithoutYear(Spot spot, boolean mayBeNumber) {
    Heading heading = spot.heading();
    if (mayBeNumber
        && !DATE_HEADING.matcher(heading.text()).matches()
        && !spot.text().startsWith("0")) {
      return;
    }
    if (!mayBeNumber
        || lacksYears.computeIfAbsent(
            heading,
            first ->
                spots
                    .get()
                    .filter(it -> it.heading().equals(heading))
                    .allMatch(it -> DAY_AND_MONTH.matcher(it.text()).matches()))) {
      throw new BadCellException(
          spot.text(),
          "looks like a day and a month. Add the year. If it is a number, name its unit in the heading, as in 'due (h)'.");
    }
    notes.add(
        "year of " + heading.text(),
        Pointer.ROOT,
        "%s in column %s is read as a number. If it is a day and a month, add the year."
            .formatted(UserText.quoted(spot.text()), heading.label()));
  }
}
