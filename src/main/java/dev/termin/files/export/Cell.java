package dev.termin.files.export;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A value in a table. An empty cell is null. */
public sealed interface Cell {
  /** The value as a person would type it into a spreadsheet. */
  String text();

  static @Nullable Cell of(@Nullable String text) {
    return text == null ? null : new Text(text);
  }

  static @Nullable Cell of(@Nullable Double number) {
    return number == null ? null : new Amount(number);
  }

  /** The local time of an ISO 8601 date-time, since spreadsheets know no offsets. */
  static @Nullable Cell ofDate(@Nullable String iso) {
    return iso == null ? null : new Moment(OffsetDateTime.parse(iso).toLocalDateTime());
  }

  /** Words, which stay words whatever they look like. */
  record Text(String text) implements Cell {}

  /** A finite number. */
  record Amount(double value) implements Cell {
    @Override
    public String text() {
      return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
  }

  /** Numbers side by side, one for each of some choices. A choice without one is null. */
  record Amounts(List<@Nullable Double> values) implements Cell {
    @Override
    public String text() {
      return values.stream()
          .map(value -> value == null ? "" : new Amount(value).text())
          .collect(Collectors.joining("|"));
    }
  }

  /** A date without a time. */
  record Day(LocalDate value) implements Cell {
    @Override
    public String text() {
      return value.toString();
    }
  }

  /** A local date and time. */
  record Moment(LocalDateTime value) implements Cell {
    private static final DateTimeFormatter EXCEL =
        DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    @Override
    public String text() {
      return EXCEL.format(value);
    }
  }
}
