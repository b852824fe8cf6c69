package dev.termin.web.table.heading;

import dev.termin.files.UnreadableFileException;
import dev.termin.files.UserText;
import dev.termin.files.table.Cell;
import dev.termin.files.table.Row;
import dev.termin.web.error.Hints;
import dev.termin.web.table.layout.Column;
import dev.termin.web.table.layout.SheetLayout;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the caller says that columns are, each as {@code heading:field} or {@code
 * sheet!heading:field}.
 */
public final class ColumnChoices {
  public static final ColumnChoices NONE = new ColumnChoices(Map.of());

  /** Fields that go on with the id of a resource or a material. */
  private static final Pattern KEYED = Pattern.compile("(demands|consumes|produces)\\..+");

  /** The field is empty for a column that is to be ignored. */
  private record Choice(String heading, String field) {}

  private final Map<String, Choice> byKey;

  private ColumnChoices(Map<String, Choice> byKey) {
    this.byKey = byKey;
  }

  /** Throws if one is malformed, or names a field that none of the layouts has. */
  public static ColumnChoices of(List<String> given, List<SheetLayout> layouts) {
    Map<String, Choice> byKey = new LinkedHashMap<>();
    for (String text : given.stream().filter(it -> !it.isBlank()).toList()) {
      int colon = text.lastIndexOf(':');
      if (colon < 1) {
        throw new UnreadableFileException(
            "The query parameter 'column' must be like 'Run time:duration', or 'Note:' to ignore a column, not %s."
                .formatted(UserText.quoted(text)));
      }
      Choice choice = new Choice(text.substring(0, colon), text.substring(colon + 1).strip());
      requireKnown(choice.field, layouts);
      Choice earlier = byKey.put(key(choice.heading), choice);
      if (earlier != null && !earlier.field.equals(choice.field)) {
        throw new UnreadableFileException(
            "The query parameter 'column' names %s twice."
                .formatted(UserText.quoted(choice.heading)));
      }
    }
    return new ColumnChoices(byKey);
  }

  static boolean isKeyed(String field) {
    return KEYED.matcher(field).matches();
  }

  /** For a further sheet. A heading that is ignored in the main table may mean something there. */
  public ColumnChoices besides(Row mainHeader) {
    Map<String, Choice> rest = new LinkedHashMap<>(byKey);
    mainHeader
        .cells()
        .forEach(
            cell ->
                rest.computeIfPresent(
                    key(cell.text()), (key, choice) -> choice.field.isEmpty() ? null : choice));
    return new ColumnChoices(rest);
  }

  /** The headings that were named, and that are in none of these headers. */
  public List<String> unmatched(List<Header> headers) {
    Map<String, Choice> rest = new LinkedHashMap<>(byKey);
    for (Header header : headers) {
      for (Cell cell : header.row().cells()) {
        rest.remove(key(cell.text()));
        rest.remove(key(header.sheet() + "!" + cell.text()));
      }
    }
    return rest.values().stream().map(Choice::heading).toList();
  }

  /** Null if the caller did not name the heading. */
  @Nullable String fieldOf(String sheet, String heading) {
    Choice choice =
        byKey.isEmpty()
            ? null
            : byKey.getOrDefault(key(sheet + "!" + heading), byKey.get(key(heading)));
    return choice == null ? null : choice.field;
  }

  /** Punctuation counts, since it is all that tells "Time %" from "Time". */
  private static String key(String heading) {
    return Normalizer.normalize(heading, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("\\s", "");
  }

  private static void requireKnown(String field, List<SheetLayout> layouts) {
    if (!field.isEmpty()
        && !isKeyed(field)
        && layouts.stream().allMatch(it -> it.column(field).isEmpty())) {
      List<String> known =
          layouts.stream()
              .flatMap(it -> it.columns().stream())
              .map(Column::name)
              .distinct()
              .toList();
      throw new UnreadableFileException(
          "The query parameter 'column' names the unknown field %s. %s"
              .formatted(UserText.quoted(field), Hints.forUnknown(field, known)));
    }
  }
}
