package dev.termin.web.table;

import dev.termin.files.UnreadableFileException;
import dev.termin.files.UserText;
import dev.termin.files.table.DateOrder;
import dev.termin.files.table.DecimalMark;
import java.nio.charset.Charset;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The query parameters that say how to read a table. */
public final class TableParameters {
  public static final String COLUMN = "column";
  public static final String DATE_ORDER = "dateOrder";
  public static final String DECIMAL = "decimal";
  public static final String ENCODING = "encoding";
  public static final String SHEET = "sheet";
  static final String START = "timeline.start";
  static final String ZONE = "timeline.zone";
  static final String UNIT = "timeline.unit";

  /** Those that every table takes, and that are no field of the request. */
  private static final List<String> NAMES = List.of(COLUMN, DATE_ORDER, DECIMAL, ENCODING, SHEET);

  private final Map<String, List<String>> given;
  private final Set<String> used = new HashSet<>();

  TableParameters(Map<String, List<String>> given) {
    this.given = given;
    NAMES.forEach(this::take);
  }

  /** All values of a parameter, which is then no longer the request's. */
  List<String> take(String name) {
    used.add(name);
    return given.getOrDefault(name, List.of());
  }

  /** Those that are left for the request's fields. */
  Map<String, List<String>> rest() {
    Map<String, List<String>> rest = new LinkedHashMap<>(given);
    rest.keySet().removeAll(used);
    return rest;
  }

  @Nullable String value(String name) {
    List<String> values = given.getOrDefault(name, List.of());
    if (values.size() > 1) {
      throw new UnreadableFileException("The query parameter '" + name + "' is given twice.");
    }
    return values.isEmpty() ? null : values.get(0);
  }

  @Nullable DateOrder dateOrder() {
    return choice(DATE_ORDER, List.of(DateOrder.values()));
  }

  @Nullable DecimalMark decimal() {
    return switch (String.valueOf(value(DECIMAL))) {
      case "." -> DecimalMark.POINT;
      case "," -> DecimalMark.COMMA;
      default -> choice(DECIMAL, List.of(DecimalMark.values()));
    };
  }

  @Nullable ChronoUnit unit() {
    return choice(
        UNIT, List.of(ChronoUnit.SECONDS, ChronoUnit.MINUTES, ChronoUnit.HOURS, ChronoUnit.DAYS));
  }

  @Nullable Charset encoding() {
    String name = value(ENCODING);
    try {
      return name == null ? null : Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw wrong(ENCODING, "an encoding such as UTF-8 or windows-1250", name);
    }
  }

  private <E extends Enum<E>> @Nullable E choice(String name, List<E> choices) {
    String text = value(name);
    if (text == null) {
      return null;
    }
    List<String> names = choices.stream().map(Enum::name).toList();
    int index = names.indexOf(text.toUpperCase(Locale.ROOT));
    if (index < 0) {
      throw wrong(name, "one of " + String.join(", ", names), text);
    }
    return choices.get(index);
  }

  private static UnreadableFileException wrong(String name, String wanted, @Nullable String text) {
    return new UnreadableFileException(
        "The query parameter '%s' must be %s, not %s."
            .formatted(name, wanted, UserText.quoted(String.valueOf(text))));
  }
}
