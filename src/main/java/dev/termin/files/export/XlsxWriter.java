package dev.termin.files.export;

import dev.termin.files.UserText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes sheets as an Excel workbook with typed cells. */
public final class XlsxWriter {
  private static final int MAX_ROWS = Worksheet.MAX_ROWS - 1;
  private static final int MAX_CHARACTERS = 32_000;
  private static final int WIDEST_COLUMN = 100;

  /** So many rows are held in memory, and decide the columns' widths. */
  private static final int BATCH = 1_000;

  /** Excel has no dates before 1900, and takes that year for a leap year. */
  private static final LocalDateTime FIRST_DATE = LocalDateTime.of(1900, 3, 1, 0, 0);

  /** Excel reads _x0041_ as A, unless the first underscore is itself written that way. */
  private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

  private XlsxWriter() {}

  /** A sheet with more rows than Excel takes goes on in further ones. */
  public static byte[] write(List<Sheet<?>> sheets) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "Termin", null)) {
      for (Sheet<?> sheet : sheets) {
        add(book, sheet);
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }

  private static <T> void add(Workbook book, Sheet<T> sheet) throws IOException {
    int size = sheet.rows().size();
    for (int first = 0; first == 0 || first < size; first += MAX_ROWS) {
      List<T> rows = sheet.rows().subList(first, Math.min(size, first + MAX_ROWS));
      fill(book.newWorksheet(sheet.name()), sheet.columns(), rows);
    }
  }

  private static <T> void fill(Worksheet page, List<Column<T>> columns, List<T> rows)
      throws IOException {
    page.freezePane(0, 1);
    for (int column = 0; column < columns.size(); column++) {
      page.width(column, widthOf(columns.get(column), rows));
      page.value(0, column, columns.get(column).name());
      page.style(0, column).bold().fillColor("E8EEF4").set();
    }
    for (int row = 1; row <= rows.size(); row++) {
      for (int column = 0; column < columns.size(); column++) {
        put(page, row, column, columns.get(column).cell().apply(rows.get(row - 1)));
      }
      if (row % BATCH == 0) {
        page.flush();
      }
    }
    page.finish();
  }

  private static void put(Worksheet page, int row, int column, @Nullable Cell cell) {
    if (cell instanceof Cell.Amount amount) {
      page.value(row, column, amount.value());
    } else if (cell instanceof Cell.Moment moment && !moment.value().isBefore(FIRST_DATE)) {
      page.value(row, column, moment.value());
      boolean wholeMinute = moment.value().getSecond() == 0;
      page.style(row, column).format("yyyy-mm-dd hh:mm" + (wholeMinute ? "" : ":ss")).set();
    } else if (cell != null) {
      String text = UserText.printable(UserText.shortened(cell.text(), MAX_CHARACTERS));
      page.value(row, column, ESCAPE.matcher(text).replaceAll("_x005F_"));
      if (Formulas.couldRun(text)) {
        // A text cell never runs, but without this format it would once somebody edits it.
        page.style(row, column).format("@").set();
      }
    }
  }

  private static <T> int widthOf(Column<T> column, List<T> rows) {
    int longest = column.name().length();
    for (T row : rows.subList(0, Math.min(rows.size(), BATCH))) {
      Cell cell = column.cell().apply(row);
      longest = Math.max(longest, cell == null ? 0 : cell.text().length());
    }
    return Math.min(WIDEST_COLUMN, longest + 3);
  }
}
