package dev.termin.jobshop.api.file.table;

import static dev.termin.jobshop.api.file.table.ShopColumns.ALTERNATIVE_WORK;
import static dev.termin.jobshop.api.file.table.ShopColumns.PER_UNIT;
import static dev.termin.jobshop.api.file.table.ShopColumns.QUANTITY;
import static dev.termin.jobshop.api.file.table.ShopColumns.SETUP_TIME;

import dev.termin.files.table.Row;
import dev.termin.web.table.Book;
import dev.termin.web.table.Entry;
import dev.termin.web.table.Table;
import dev.termin.web.table.layout.Column;
import dev.termin.web.table.layout.Dialect;
import dev.termin.web.table.layout.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the orders' quantities, and says how they and the columns of times make a duration. */
final class Quantities {
  /** Whether some time depends on them. Otherwise a cell that is no quantity does no harm. */
  private final boolean matter;

  Quantities(Book book) {
    Table main = book.main();
    if (isTotalOfTheOthers(main)) {
      book.warn(
          "Column %s is the total of the other times, so it is not added to them."
              .formatted(main.label(Column.DURATION)));
      main.ignore(Column.DURATION);
    }
    Optional<Table> counting =
        book.tables().stream()
            .filter(table -> table.has(QUANTITY))
            .filter(table -> table.equals(main) || book.tables(ShopLayouts.ORDERS).contains(table))
            .findFirst();
    matter =
        main.is(Dialect.Trait.EXPORT)
            || book.tables().stream()
                .anyMatch(table -> table.has(PER_UNIT) || table.has(ALTERNATIVE_WORK.get(2)));
    if (main.is(Dialect.Trait.EXPORT)) {
      return;
    }
    String duration = main.label(Column.DURATION);
    if (main.has(SETUP_TIME)) {
      book.warn(
          "Column %s is added to each operation's duration, whatever ran before it."
              .formatted(main.label(SETUP_TIME)));
    }
    if (main.has(PER_UNIT) && counting.isEmpty()) {
      book.warn(
          "Column %s is for each piece, but no column gives a quantity. So each order has one piece."
              .formatted(main.label(PER_UNIT)));
    } else if (main.has(PER_UNIT)
        && main.has(Column.DURATION)
        && !Words.key(duration).startsWith("duration")) {
      book.warn(
          "Each operation takes the time in column %s once, and then that in column %s for each piece."
              .formatted(duration, main.label(PER_UNIT)));
    } else if (!matter && counting.isPresent() && !main.is(Dialect.Trait.ERP)) {
      book.warn(
          "Column %s changes no duration: column %s is read as the time for the whole quantity. If it is for each piece, add the query parameter column=%s:durationPerUnit."
              .formatted(counting.get().label(QUANTITY), duration, duration.replace("'", "")));
    }
  }

  /**
   * Gives the order its quantity. True if that differs by operation, so that each must use its own.
   */
  boolean read(Entry order, Table table, List<Row> rows) {
    if (!table.has(QUANTITY)) {
      return false;
    }
    List<Object> values =
        rows.stream()
            .flatMap(row -> Stream.ofNullable(table.peek(row, QUANTITY)))
            .distinct()
            .toList();
    if (matter && values.size() <= 1) {
      order.read(table, rows, List.of(QUANTITY));
    } else if (values.size() == 1
        && values.get(0) instanceof Double quantity
        && quantity > 0
        && quantity < Integer.MAX_VALUE) {
      order.put(QUANTITY.field(), quantity);
    }
    return matter && values.size() > 1;
  }

  private static boolean isTotalOfTheOthers(Table table) {
    return table.has(PER_UNIT)
        && table.has(Column.DURATION)
        && !table.is(Dialect.Trait.EXPORT)
        && table.rows().stream()
            .allMatch(
                row -> {
                  double setup = table.peek(row, SETUP_TIME) instanceof Double time ? time : 0;
                  return table.peek(row, Column.DURATION) instanceof Double total
                      && table.peek(row, PER_UNIT) instanceof Double each
                      && table.peek(row, QUANTITY) instanceof Double count
                      && count > 1
                      && (Math.abs(total - each * count) <= 0.01 * total
                          || Math.abs(total - setup - each * count) <= 0.01 * total);
                });
  }
}
