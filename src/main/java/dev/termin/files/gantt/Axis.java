package dev.termin.files.gantt;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The ticks of a time axis: round numbers, or round local times.
 *
 * @param periods the days, months or years in which the ticks lie; empty for numbers
 * @param namesSpans whether a label, such as a day's, names the time after its tick
 */
record Axis(List<Tick> ticks, List<Tick> periods, boolean namesSpans) {
  private static final int LEAST_SPACING = 56;

  private static final List<Step> STEPS =
      Stream.of(
              steps(ChronoUnit.SECONDS, "HH:mm:ss", 1, 2, 5, 15, 30),
              steps(ChronoUnit.MINUTES, "HH:mm", 1, 2, 5, 10, 15, 30),
              steps(ChronoUnit.HOURS, "HH:mm", 1, 2, 3, 6, 12),
              steps(ChronoUnit.DAYS, "EEE d", 1, 2),
              steps(ChronoUnit.WEEKS, "EEE d", 1, 2),
              steps(ChronoUnit.MONTHS, "MMM", 1, 3, 6),
              steps(ChronoUnit.YEARS, "uuuu", 1, 2, 5, 10, 50, 100))
          .flatMap(List::stream)
          .toList();

  record Tick(double time, String label) {}

  private record Step(ChronoUnit unit, int count, String pattern) {
    double millis() {
      return (double) unit.getDuration().toMillis() * count;
    }

    /** A round time that is not after the given one. */
    LocalDateTime floor(LocalDateTime time) {
      LocalDateTime day = time.truncatedTo(ChronoUnit.DAYS);
      return switch (unit) {
        case SECONDS -> time.truncatedTo(ChronoUnit.MINUTES);
        case WEEKS -> day.with(DayOfWeek.MONDAY);
        case MONTHS -> day.withDayOfYear(1);
        case YEARS -> day.withDayOfYear(1).minusYears(Math.floorMod(day.getYear(), count));
        default -> day;
      };
    }

    @Nullable Step period() {
      return switch (unit) {
        case YEARS -> null;
        case MONTHS -> new Step(ChronoUnit.YEARS, 1, "uuuu");
        case DAYS, WEEKS -> new Step(ChronoUnit.MONTHS, 1, "MMM uuuu");
        default -> new Step(ChronoUnit.DAYS, 1, "EEE d MMM uuuu");
      };
    }
  }

  static Axis of(Scale scale, TimeUnits units) {
    ZonedDateTime first = units.date(scale.extent().start());
    ZonedDateTime last = units.date(scale.extent().end());
    double leastMillis = LEAST_SPACING * scale.timePerPixel() * units.unitMillis();
    Step step = STEPS.stream().filter(it -> it.millis() >= leastMillis).findFirst().orElse(null);
    if (first == null || last == null || step == null) {
      return new Axis(numbers(scale), List.of(), false);
    }
    List<Tick> ticks =
        dates(step, first, last, units).stream().filter(tick -> scale.shows(tick.time())).toList();
    Step period = step.period();
    return new Axis(
        ticks,
        period == null ? List.of() : dates(period, first, last, units),
        step.unit().isDateBased());
  }

  private static List<Step> steps(ChronoUnit unit, String pattern, int... counts) {
    return Arrays.stream(counts).mapToObj(count -> new Step(unit, count, pattern)).toList();
  }

  /** Counts on the wall clock, so that ticks stay round when the clocks change. */
  private static List<Tick> dates(
      Step step, ZonedDateTime first, ZonedDateTime last, TimeUnits units) {
    DateTimeFormatter format = DateTimeFormatter.ofPattern(step.pattern(), Locale.ENGLISH);
    List<Tick> ticks = new ArrayList<>();
    for (LocalDateTime local = step.floor(first.toLocalDateTime());
        !local.isAfter(last.toLocalDateTime());
        local = local.plus(step.count(), step.unit())) {
      ZonedDateTime date = local.atZone(first.getZone());
      boolean skipped = step.unit().isTimeBased() && !date.toLocalDateTime().equals(local);
      if (!date.isAfter(first)) {
        ticks.clear();
      }
      if (!skipped) {
        ticks.add(new Tick(units.timeOf(date), format.format(date)));
      }
    }
    return ticks;
  }

  private static List<Tick> numbers(Scale scale) {
    Interval extent = scale.extent();
    double spacing = LEAST_SPACING + Svg.widthOf(TimeUnits.number(Math.rint(extent.end()))) / 2;
    double least = Math.max(spacing * scale.timePerPixel(), 4 * Math.ulp(extent.end()));
    int exponent = (int) Math.floor(Math.log10(least));
    double leading = least / Math.pow(10, exponent);
    int digit = IntStream.of(1, 2, 5).filter(it -> it >= leading).findFirst().orElse(10);
    BigDecimal step = BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent);
    List<Tick> ticks = new ArrayList<>();
    for (long index = (long) Math.ceil(extent.start() / step.doubleValue()); ; index++) {
      BigDecimal time = step.multiply(BigDecimal.valueOf(index));
      if (time.doubleValue() > extent.end()) {
        return ticks;
      }
      ticks.add(new Tick(time.doubleValue(), time.stripTrailingZeros().toPlainString()));
    }
  }
}
