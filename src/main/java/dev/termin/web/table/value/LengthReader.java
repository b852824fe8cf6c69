package dev.termin.web.table.value;

import dev.termin.files.UserText;
import dev.termin.files.table.Cell;
import dev.termin.web.error.Decimals;
import dev.termin.web.error.Pointer;
import dev.termin.web.table.heading.Heading;
import dev.termin.web.table.layout.Dialect;
import dev.termin.web.table.layout.UnitWords;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the lengths of time of one file, all in one unit: that of {@code timeline.unit}, or else of
 * a heading, or else the smallest that a cell names.
 */
final class LengthReader {
  private static final double OFFICE_HOURS = 8;

  private final NumberReader numbers;
  private final Notes notes;
  private final @Nullable ChronoUnit unit;

  /** The unit of a number that names none, under a heading that names none. */
  private final @Nullable ChronoUnit bare;

  /** The heading from which that unit is taken. */
  private final @Nullable Heading lender;

  private final @Nullable Double workdayHours;
  private final boolean fiveDayWeeks;
  private final boolean isErp;

  /** The spots are the file's times, the main table's first. */
  LengthReader(
      Conventions given,
      boolean dated,
      Supplier<Stream<Spot>> spots,
      List<Heading> timed,
      NumberReader numbers,
      Notes notes) {
    this.numbers = numbers;
    this.notes = notes;
    isErp = given.dialect().has(Dialect.Trait.ERP);
    boolean office = given.dialect().has(Dialect.Trait.OFFICE);
    boolean workdays = office || (!dated && given.dialect().has(Dialect.Trait.WORKDAYS));
    workdayHours =
        given.workdayHours() == null && workdays
            ? Double.valueOf(OFFICE_HOURS)
            : given.workdayHours();
    fiveDayWeeks = given.fiveDayWeeks() || workdayHours != null;
    ChronoUnit stated = given.fileUnit() != null ? given.fileUnit() : given.unit();
    lender =
        stated != null
            ? null
            : timed.stream().filter(heading -> heading.unit() != null).findFirst().orElse(null);
    ChronoUnit general = lender != null ? lender.unit() : stated;
    bare = general == null && office ? ChronoUnit.DAYS : general;
    ChronoUnit found = given.unit() != null ? given.unit() : bare;
    if (found == null) {
      TreeSet<ChronoUnit> inCells =
          spots
              .get()
              .flatMap(spot -> Stream.ofNullable(unitOf(spot)))
              .collect(Collectors.toCollection(TreeSet::new));
      found =
          inCells.isEmpty()
              ? null
              : workdays && inCells.ceiling(ChronoUnit.DAYS) != null
                  ? ChronoUnit.DAYS
                  : inCells.first();
    }
    // A timeline has no larger unit than days.
    unit = dated && found != null && found.compareTo(ChronoUnit.DAYS) > 0 ? ChronoUnit.DAYS : found;
  }

  @Nullable ChronoUnit unit() {
    return unit;
  }

  @Nullable Double workdayHours() {
    return workdayHours;
  }

  /** Working time is converted by the hours of a workday, and other time by the clock. */
  double read(Spot spot, boolean working) {
    Length own = Length.of(spot.text());
    if (own != null && own.isShortClock() && isErp && spot.heading().unit() == ChronoUnit.MINUTES) {
      // Odoo shows an hour as 60:00.
      notes.add(
          "minutes",
          Pointer.ROOT,
          UserText.quoted(spot.text()) + " is read as minutes and seconds.");
      return converted(numbers.read(own.amount()), ChronoUnit.SECONDS, working);
    }
    if (own != null) {
      if (own.isShortClock()) {
        notes.add(
            "clock", Pointer.ROOT, UserText.quoted(spot.text()) + " is read as hours and minutes.");
      }
      return converted(numbers.read(own.amount()), own.unit(), working && !own.elapsed());
    }
    // MS Project marks an estimate with a question mark.
    double amount =
        numbers.read(
            spot.text().matches(".*\\d\\?") ? Cell.of(spot.text().replace("?", "")) : spot.cell());
    ChronoUnit named =
        spot.unit().isBlank() ? spot.heading().unit() : UnitWords.unitNamed(spot.unit().text());
    if (named != null || amount == 0) {
      return named == null ? amount : converted(amount, named, working);
    }
    if (!spot.unit().isBlank()) {
      throw new BadCellException(
          spot.text(),
          "has the unit " + UserText.quoted(spot.unit().text()) + ", which is no unit of time.");
    }
    if (unit != null && bare == null) {
      throw new BadCellException(
          spot.text(),
          "has no unit, while other cells have one. Add it, or the query parameter timeline.unit.");
    }
    if (lender != null && spot.column().kind().isLength()) {
      notes.add(
          "unit of " + spot.column().name(),
          Pointer.ROOT,
          "Column %s names no unit, and is read in that of column %s."
              .formatted(spot.heading().label(), lender.label()));
    }
    return bare == null ? amount : converted(amount, bare, working);
  }

  private static @Nullable ChronoUnit unitOf(Spot spot) {
    Length own = Length.of(spot.text());
    return own != null ? own.unit() : UnitWords.unitNamed(spot.unit().text());
  }

  private double converted(double amount, ChronoUnit from, boolean working) {
    if (unit == null || from == unit) {
      return amount;
    }
    double hours = working && workdayHours != null ? workdayHours : 24;
    boolean shortWeeks = working && fiveDayWeeks;
    if ((from.compareTo(ChronoUnit.DAYS) >= 0) != (unit.compareTo(ChronoUnit.DAYS) >= 0)
        && (working || workdayHours == null)) {
      notes.add("A day is converted as " + Decimals.text(hours) + " hours.");
    }
    if (from.compareTo(ChronoUnit.DAYS) > 0 || unit.compareTo(ChronoUnit.DAYS) > 0) {
      notes.add(
          shortWeeks
              ? "A week of work is converted as 5 days, and a month as 20."
              : "A week is converted as 7 days, and a month as 30.");
    }
    // In decimals, so that 0.1 h is 6 min.
    return BigDecimal.valueOf(amount)
        .multiply(BigDecimal.valueOf(seconds(from, hours, shortWeeks)))
        .divide(BigDecimal.valueOf(seconds(unit, hours, shortWeeks)), MathContext.DECIMAL128)
        .doubleValue();
  }

  private static double seconds(ChronoUnit unit, double dayHours, boolean shortWeeks) {
    return switch (unit) {
      case DAYS -> dayHours * 3_600;
      case WEEKS -> dayHours * 3_600 * (shortWeeks ? 5 : 7);
      case MONTHS -> dayHours * 3_600 * (shortWeeks ? 20 : 30);
      default -> (double) unit.getDuration().toSeconds();
    };
  }
}
