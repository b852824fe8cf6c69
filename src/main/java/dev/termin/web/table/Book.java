package dev.termin.web.table;

import dev.termin.files.table.Row;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Remark;
import dev.termin.web.table.layout.Column;
import dev.termin.web.table.layout.SheetLayout;
import dev.termin.web.table.value.CellReader;
import dev.termin.web.table.value.Notes;
import dev.termin.web.table.value.Spellings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import tools.jackson.databind.node.ObjectNode;

/** The tables of one file: the main one, and a workbook's further sheets. */
public final class Book {

  private final List<Table> tables = new ArrayList<>();
  private final TableParameters parameters;
  private final TableTimeline timeline;
  private final CellReader reader;
  private final Notes notes;
  private final ItemCount items;

  /** The main table is the first page. */
  Book(
      List<Page> pages,
      TableLayout layout,
      TableParameters parameters,
      ItemCount items,
      Notes notes,
      Faults faults) {
    this.parameters = parameters;
    this.notes = notes;
    this.items = items;
    timeline = new TableTimeline(pages, parameters, notes);
    reader =
        new CellReader(
            timeline.conventions(layout),
            () -> pages.stream().flatMap(Page::spots),
            pages.stream().flatMap(Page::timedHeadings).toList(),
            notes);
    pages.forEach(page -> tables.add(new Table(page, reader, notes, faults)));
  }

  public Table main() {
    return tables.get(0);
  }

  /** The further sheets of this kind. */
  public List<Table> tables(SheetLayout kind) {
    return tables.stream()
        .skip(1)
        .filter(table -> table.page().header.layout().equals(kind))
        .toList();
  }

  /** The main table, and then the others. */
  public List<Table> tables() {
    return List.copyOf(tables);
  }

  /** Visits each row of the further sheets of this kind. */
  public void eachRow(SheetLayout kind, BiConsumer<Table, Row> visitor) {
    tables(kind).forEach(table -> table.rows().forEach(row -> visitor.accept(table, row)));
  }

  /** Settles the spelling of the names that the sheets of this kind list. */
  public void declare(SheetLayout kind, Column column) {
    eachRow(kind, (table, row) -> spellings().declare(column.topic(), table.rawText(row, column)));
  }

  public Spellings spellings() {
    return reader.spellings();
  }

  /** The values of a query parameter that only this layout takes. */
  public List<String> parameter(String name) {
    return parameters.take(name);
  }

  /** Whether the request gets a timeline. */
  public boolean isDated() {
    return reader.isDated();
  }

  public void warn(String detail) {
    notes.add(detail);
  }

  /** Counts objects of the request, since rows that apply to many things could make any number. */
  public void spend(long count) {
    items.add(count);
  }

  TableTimeline timeline() {
    return timeline;
  }

  /** Adds the timeline and the warnings to the request. */
  void finish(ObjectNode request) {
    timeline.complete(request, reader);
    tables.forEach(Table::noteIgnored);
    timeline.warnOfThePast(request);
    for (Remark warning : notes.toList()) {
      request
          .withArrayProperty("warnings")
          .addObject()
          .put("pointer", warning.pointer())
          .put("detail", warning.detail());
    }
  }
}
