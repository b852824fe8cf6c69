package dev.termin.web.table;

import dev.termin.files.FileTooLargeException;
import dev.termin.files.table.TableSize;
import java.util.function.Consumer;

/** Counts the objects of a request as they are built, since one row can stand for any number. */
final class ItemCount {
  /** So many may come of a file besides one for each of its rows and cells. */
  private static final int SPARE = 30_000;

  /** The room for a row is enough for an order and its operation. */
  private static final int PER_ROW = 2;

  private static final int REPORT_EVERY = 2_000;

  private final TableSize size;
  private final Consumer<TableSize> onGrowth;
  private long count;
  private long reported;

  ItemCount(TableSize size, Consumer<TableSize> onGrowth) {
    this.size = size;
    this.onGrowth = onGrowth;
    reported = PER_ROW * size.rows();
  }

  void add(long items) {
    count += items;
    if (count > SPARE + size.rows() + size.cells()) {
      throw new FileTooLargeException(
          "The file stands for a far larger request than its size suggests. Give each operation, setup and holiday a row of its own, or send JSON.");
    }
    if (count > reported + REPORT_EVERY) {
      reported = count;
      onGrowth.accept(new TableSize(size.bytes(), count / PER_ROW, size.cells()));
    }
  }
}
