package dev.termin.web.table;

import dev.termin.files.UserText;
import dev.termin.files.table.DateOrder;
import dev.termin.files.table.SpeltDate;
import dev.termin.web.error.Pointer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the dates of one table, and finds the day on which its plan begins. */
final class DateReader {
  private static final Pattern DOTTED = Pattern.compile("\\d\\d?\\. ?\\d\\d?\\. ?\\d{4}");
  private static final Pattern FULL_YEAR = Pattern.compile("\\d{4}");

  private final Convention<DateOrder, SpeltDate> orders;
  private final ZoneId zone;
  private final Notes notes;
  private LocalDate firstDay = LocalDate.MAX;
  private LocalDate firstStart = LocalDate.MAX;

  DateReader(TableParameters parameters, Supplier<Stream<String>> fileDates, Notes notes) {
    this.orders =
        new Convention<>(
            TableParameters.DATE_ORDER,
            parameters.dateOrder(),
            List.of(DateOrder.DMY, DateOrder.MDY),
            DateOrder::read,
            fileDates);
    this.zone = zoneNamed(parameters.value(TableParameters.ZONE));
    this.notes = notes;
  }

  boolean accepts(String text) {
    return orders.accepts(text);
  }

  /**
   * The date in ISO 8601.
   *
   * @param isStart whether work may begin then, as at a release
   */
  String read(String text, boolean isStart) {
    SpeltDate date;
    if (DOTTED.matcher(text).lookingAt() && orders.isOpen(text)) {
      date = Objects.requireNonNull(DateOrder.DMY.read(text));
      noteReading("dots", text, date);
    } else {
      date = orders.read(text, SpeltDate::iso);
    }
    if (!FULL_YEAR.matcher(text).find()) {
      noteReading("year", text, date);
    }
    LocalDate day = date.dayIn(zone);
    firstDay = day.isBefore(firstDay) ? day : firstDay;
    firstStart = isStart && day.isBefore(firstStart) ? day : firstStart;
    return date.iso();
  }

  boolean hasRead() {
    return firstDay.isBefore(LocalDate.MAX);
  }

  /** The day of the first release or planned start; without one today, or an earlier first date. */
  LocalDate startDay() {
    return firstStart.isBefore(LocalDate.MAX)
        ? firstStart
        : Collections.min(List.of(firstDay, LocalDate.now(zone)));
  }

  private void noteReading(String topic, String text, SpeltDate date) {
    notes.add(
        topic,
        Pointer.ROOT,
        "%s is read as %s, and other dates alike. The query parameter dateOrder says otherwise."
            .formatted(UserText.quoted(text), date.iso()));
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
