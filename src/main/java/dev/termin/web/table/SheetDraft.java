package dev.termin.web.table;

import dev.termin.files.export.Cell;
import dev.termin.files.export.Sheet;
import dev.termin.web.table.layout.Column;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/**
 * A sheet that holds parts of a request, under the very columns by which it is read again.
 *
 * @param <T> what a row stands for
 */
public final class SheetDraft<T> {
  private static final ClassValue<Map<String, Method>> ACCESSORS =
      new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
          Map<String, Method> accessors = new HashMap<>();
          for (RecordComponent component : type.getRecordComponents()) {
            Method accessor = component.getAccessor();
            ReflectionUtils.makeAccessible(accessor);
            accessors.put(component.getName(), accessor);
          }
          return accessors;
        }
      };

  private static final Pattern LOCAL_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
  private static final Pattern LOCAL_MOMENT =
      Pattern.compile("\\d{4}-\\d\\d-\\d\\dT([01]\\d|2[0-3]):\\d\\d(:\\d\\d)?");

  private final String name;
  private final List<T> rows;
  private final List<dev.termin.files.export.Column<T>> columns = new ArrayList<>();
  private final int printed;

  public SheetDraft(String name, List<T> rows) {
    this.name = name;
    this.rows = rows;
    printed = Sheet.ALL_COLUMNS;
  }

  /** Goes on from a sheet, which is all that is printed of it. */
  public SheetDraft(Sheet<T> sheet) {
    name = sheet.name();
    rows = sheet.rows();
    columns.addAll(sheet.columns());
    // Beside their dates, the same times as numbers would only shrink the page.
    int lastDate =
        IntStream.range(0, columns.size())
            .filter(index -> columns.get(index).name().endsWith("At"))
            .max()
            .orElse(columns.size() - 1);
    printed = lastDate + 1;
  }

  /** A field of a request's record, where a dot goes into another. Null if either is absent. */
  public static @Nullable Object fieldOf(@Nullable Object record, String field) {
    if (record == null) {
      return null;
    }
    int dot = field.indexOf('.');
    Method accessor =
        ACCESSORS.get(record.getClass()).get(dot < 0 ? field : field.substring(0, dot));
    Object value = accessor == null ? null : ReflectionUtils.invokeMethod(accessor, record);
    return dot < 0 ? value : fieldOf(value, field.substring(dot + 1));
  }

  /** A value of a request as the cell that a column of this kind reads. */
  public static @Nullable Cell cellOf(@Nullable Object value, Column.Kind kind) {
    if (value instanceof Number number) {
      return Cell.of(number.doubleValue());
    }
    if (value instanceof Boolean flag) {
      return Cell.of(flag ? "yes" : "no");
    }
    if (value instanceof String text && kind == Column.Kind.DATE) {
      if (LOCAL_DATE.matcher(text).matches()) {
        return new Cell.Day(LocalDate.parse(text));
      }
      // A spreadsheet's date has no place for an offset.
      return LOCAL_MOMENT.matcher(text).matches()
          ? new Cell.Moment(LocalDateTime.parse(text))
          : Cell.of(text);
    }
    if (value instanceof Map<?, ?> amounts) {
      return listOf(
          amounts.entrySet().stream().map(it -> it.getKey() + ": " + textOf(it.getValue())));
    }
    if (value instanceof List<?> items) {
      return listOf(
          items.stream()
              .map(
                  item ->
                      kind == Column.Kind.POINTS
                          ? textOf(fieldOf(item, "x")) + ": " + textOf(fieldOf(item, "cost"))
                          : textOf(item)));
    }
    return value == null ? null : Cell.of(value.toString());
  }

  /** Adds the columns, each with its field of the row's record. */
  public SheetDraft<T> fields(List<Column> wanted, Function<T, @Nullable Object> record) {
    wanted.stream()
        .flatMap(Column::withTwin)
        .forEach(column -> value(column, row -> fieldOf(record.apply(row), column.field())));
    return this;
  }

  public SheetDraft<T> value(Column column, Function<T, @Nullable Object> value) {
    return cells(column.name(), row -> cellOf(value.apply(row), column.kind()));
  }

  public SheetDraft<T> cells(String heading, Function<T, @Nullable Cell> cell) {
    columns.add(new dev.termin.files.export.Column<>(heading, cell));
    return this;
  }

  /** Keeps these columns even if they are empty, for the planner to fill in. */
  public SheetDraft<T> offering(Column... offered) {
    Set<String> names = Stream.of(offered).map(Column::name).collect(Collectors.toSet());
    columns.replaceAll(column -> names.contains(column.name()) ? column.evenIfEmpty() : column);
    return this;
  }

  public Sheet<T> build() {
    return new Sheet<>(name, rows, columns, printed);
  }

  private static @Nullable Cell listOf(Stream<String> items) {
    String text = items.collect(Collectors.joining("; "));
    return text.isEmpty() ? null : Cell.of(text);
  }

  private static String textOf(@Nullable Object value) {
    return value instanceof Double number ? new Cell.Amount(number).text() : String.valueOf(value);
  }
}
