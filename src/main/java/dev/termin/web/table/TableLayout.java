package dev.termin.web.table;

import java.util.List;
import java.util.Map;

/** How one problem's request is laid out as a table. Each is a bean. */
public interface TableLayout {
  /** The problem's name. */
  String problem();

  /** All columns that it knows. */
  List<Column> columns();

  /** The query parameters that only it takes, with their descriptions. */
  default Map<String, String> parameters() {
    return Map.of();
  }

  /** A table with sample rows, as CSV. */
  String template();

  /** Builds the request from the table's rows. */
  void fill(Table table, Entry request);
}
