package dev.termin.web.table;

import dev.termin.files.table.Sheet;
import dev.termin.web.table.layout.SheetLayout;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * How one problem's request is laid out as a table, or as the sheets of a workbook. Each is a bean.
 */
public interface TableLayout {
  /** Another program's file that stands for a workbook. */
  interface Import {
    /** Its name in {@code ?format=}. */
    String name();

    boolean recognises(byte[] file);

    /** Throws {@link dev.termin.files.UnreadableFileException} at the first fault. */
    List<Sheet> read(byte[] file, Consumer<String> warn);
  }

  /** The problem's name. */
  String problem();

  /** The table of orders, operations or tasks: all that a CSV file holds. */
  SheetLayout main();

  /** The other sheets that a workbook may have. */
  default List<SheetLayout> furtherSheets() {
    return List.of();
  }

  default Optional<Import> otherFormat() {
    return Optional.empty();
  }

  /** Whether a duration of a week is five days. */
  default boolean hasFiveDayWeeks() {
    return false;
  }

  /** The query parameters that only it takes, with their descriptions. */
  default Map<String, String> parameters() {
    return Map.of();
  }

  /** A table with sample rows, as CSV. */
  String template();

  /** A sample workbook, in the notation of {@link SampleWorkbook}. */
  default String workbookTemplate() {
    return "[Plan]\n" + template();
  }

  /** Builds the request from the file's tables. */
  void fill(Book book, Entry request);
}
