package dev.termin.web.table.value;

import dev.termin.files.UserText;
import dev.termin.files.table.DateOrder;
import dev.termin.files.table.SpeltDate;
import dev.termin.web.error.Pointer;
import dev.termin.web.table.layout.Dialect;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the dates of one file, and finds the day on which its plan begins. */
final class DateReader {
  private static final Pattern DOTTED = Pattern.compile("\\d\\d?\\. ?\\d\\d?\\. ?\\d{4}");
  private static final Pattern FULL_YEAR = Pattern.compile("\\d{4}");
  private static final Pattern BEGINS = Pattern.compile("(release|plannedStart|now)(At)?");
  private static final Pattern ENDS = Pattern.compile("(due|dueFrom|deadline)(At)?");

  private final Convention<DateOrder, SpeltDate> orders;
  private final ZoneId zone;
  private final boolean officeHours;
  private final Notes notes;
  private boolean hasRead;
  private LocalDate firstDue = LocalDate.MAX;
  private LocalDate firstStart = LocalDate.MAX;

  DateReader(Conventions conventions, Supplier<Stream<String>> fileDates, Notes notes) {
    this.orders =
        new Convention<>(
            "dateOrder",
            conventions.dateOrder(),
            List.of(DateOrder.DMY, DateOrder.MDY),
            DateOrder::read,
            fileDates);
    this.zone = conventions.zone();
    this.officeHours = conventions.dialect().has(Dialect.Trait.OFFICE);
    this.notes = notes;
  }

  boolean accepts(String text) {
    return orders.accepts(text);
  }

  /** The date in ISO 8601. */
  String read(String text, String field) {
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
    boolean begins = BEGINS.matcher(field).matches();
    boolean ends = ENDS.matcher(field).matches();
    hasRead = true;
    firstDue = ends && day.isBefore(firstDue) ? day : firstDue;
    firstStart = begins && day.isBefore(firstStart) ? day : firstStart;
    if (officeHours && date.time() == null) {
      if (begins || field.startsWith("actualStart")) {
        return date.iso() + "T08:00";
      }
      if (ends || field.startsWith("actualEnd")) {
        return date.iso() + "T17:00";
      }
    }
    return date.iso();
  }

  boolean hasRead() {
    return hasRead;
  }

  /** The day of the first release or planned start; without one today, or an earlier due date. */
  LocalDate startDay() {
    return firstStart.isBefore(LocalDate.MAX)
        ? firstStart
        : Collections.min(List.of(firstDue, LocalDate.now(zone)));
  }

  private void noteReading(String topic, String text, SpeltDate date) {
    notes.add(
        topic,
        Pointer.ROOT,
        "%s is read as %s, and other dates alike. The query parameter dateOrder says otherwise."
            .formatted(UserText.quoted(text), date.iso()));
  }
}
