package dev.termin.project.api.file.mspdi;

import dev.termin.files.table.DateOrder;
import dev.termin.files.table.DecimalMark;
import dev.termin.files.table.SpeltDate;
import dev.termin.files.xml.XmlNode;
import dev.termin.scheduling.model.Link;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The format's codes, and how it spells values. */
final class Mspdi {

  /** By their codes. */
  static final List<Link.Type> LINK_TYPES =
      List.of(
          Link.Type.FINISH_FINISH,
          Link.Type.FINISH_START,
          Link.Type.START_FINISH,
          Link.Type.START_START);

  /** By their codes. */
  static final List<String> CONSTRAINTS =
      List.of(
          "As Soon As Possible",
          "As Late As Possible",
          "Must Start On",
          "Must Finish On",
          "Start No Earlier Than",
          "Start No Later Than",
          "Finish No Earlier Than",
          "Finish No Later Than");

  /**
   * The title of the custom field in which an export keeps a task's id, since IDs are row numbers.
   */
  static final String ID_ALIAS = "Termin task";

  /** A lag is in tenths of a minute. */
  static final int LAGS_PER_HOUR = 600;

  private static final String AMOUNT = "(\\d{1,9}(?:\\.\\d{1,20})?)";
  private static final Pattern DURATION =
      Pattern.compile("P(?:0Y)?(?:0M)?(?:0D)?T(?:%1$sH)?(?:%1$sM)?(?:%1$sS)?".formatted(AMOUNT));

  /** What is added to a format's code for an estimate. */
  private static final int ESTIMATED = 32;

  private Mspdi() {}

  /** 1 is Sunday. */
  static int codeOf(DayOfWeek day) {
    return day.getValue() % 7 + 1;
  }

  static boolean isSet(XmlNode owner, String flag) {
    return owner.text(flag).matches("1|true");
  }

  static boolean isCleared(XmlNode owner, String flag) {
    return owner.text(flag).matches("0|false");
  }

  static double number(XmlNode owner, String field, double otherwise) {
    Double number =
        owner.text(field).isEmpty()
            ? Double.valueOf(otherwise)
            : DecimalMark.POINT.read(owner.text(field));
    if (number == null) {
      throw owner.fault(field, "is not a number.");
    }
    return number;
  }

  /** What the field's code stands for. */
  static <T> T decoded(XmlNode owner, String field, List<T> values, int otherwise) {
    int code = (int) number(owner, field, otherwise);
    if (code < 0 || code >= values.size()) {
      throw owner.fault(field, "must be from 0 to " + (values.size() - 1) + ".");
    }
    return values.get(code);
  }

  static @Nullable LocalDateTime date(XmlNode owner, String field) {
    String text = owner.text(field);
    if (text.isEmpty() || text.equals("NA")) {
      return null;
    }
    SpeltDate date = DateOrder.YMD.read(text);
    if (date == null) {
      throw owner.fault(field, "is not a date such as 2027-01-04T08:00:00.");
    }
    return date.day().atTime(Objects.requireNonNullElse(date.time(), LocalTime.MIDNIGHT));
  }

  static @Nullable Double hours(XmlNode owner, String field) {
    if (owner.text(field).isEmpty()) {
      return null;
    }
    Matcher parts = DURATION.matcher(owner.text(field));
    if (!parts.matches()) {
      throw owner.fault(field, "is not a duration such as PT8H0M0S.");
    }
    double seconds = 0;
    for (int part = 1; part <= 3; part++) {
      seconds =
          60 * seconds + Double.parseDouble(Objects.requireNonNullElse(parts.group(part), "0"));
    }
    return seconds / 3_600;
  }

  /** Whether the format of a duration or a lag counts round the clock. */
  static boolean isElapsed(XmlNode owner, String format) {
    int code = (int) number(owner, format, 0) % ESTIMATED;
    return code >= 4 && code <= 20 && code % 2 == 0;
  }

  static boolean isPercentage(XmlNode owner, String format) {
    int code = (int) number(owner, format, 0) % ESTIMATED;
    return code == 19 || code == 20;
  }

  /** The code of hours or of days. */
  static int format(boolean inDays, boolean elapsed) {
    return (inDays ? 7 : 5) + (elapsed ? 1 : 0);
  }

  static String text(Duration length) {
    return "PT"
        + length.toHours()
        + "H"
        + length.toMinutesPart()
        + "M"
        + length.toSecondsPart()
        + "S";
  }

  static String text(LocalDateTime date) {
    return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(date.truncatedTo(ChronoUnit.SECONDS));
  }
}
