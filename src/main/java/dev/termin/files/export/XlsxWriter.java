package dev.termin.files.export;

import dev.termin.files.UserText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Position;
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

  /** The indent that keeps a heading clear of the filter's button. */
  private static final int FILTER_BUTTON = 2;

  private static final int MAX_NAME = 31;
  private static final Pattern NOT_IN_A_NAME = Pattern.compile("[^\\p{L}\\p{N} ._()#+-]");

  /** So many characters fit across an upright page. */
  private static final int PAGE_WIDTH = 90;

  /** A sheet with more columns than these keeps its first two in view. */
  private static final int COLUMNS_IN_VIEW = 9;

  private XlsxWriter() {}

  /** A sheet with more rows than Excel takes goes on in further ones. */
  public static byte[] write(List<Sheet<?>> sheets) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "Termin", null)) {
      Set<String> taken = new HashSet<>();
      for (Sheet<?> sheet : sheets) {
        add(book, sheet, taken);
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }

  private static <T> void add(Workbook book, Sheet<T> sheet, Set<String> taken) throws IOException {
    int size = sheet.rows().size();
    for (int first = 0; first == 0 || first < size; first += MAX_ROWS) {
      List<T> rows = sheet.rows().subList(first, Math.min(size, first + MAX_ROWS));
      Worksheet page = book.newWorksheet(freeName(sheet.name(), taken));
      layOut(page, sheet, rows);
      fill(page, sheet.columns(), rows);
    }
  }

  /** A name that Excel takes, that needs no quoting in a reference, and that no other sheet has. */
  private static String freeName(String wanted, Set<String> taken) {
    String plain = NOT_IN_A_NAME.matcher(wanted).replaceAll("_");
    String name = UserText.shortened(plain, MAX_NAME - 1).strip();
    for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
      name = UserText.shortened(plain, MAX_NAME - 7) + " (" + copy + ")";
    }
    return name;
  }

  /**
   * Filters and frozen headings for the screen, and pages of one width that repeat the headings.
   */
  private static <T> void layOut(Worksheet page, Sheet<T> sheet, List<T> rows) {
    int last = sheet.columns().size() - 1;
    int printedWidth = 0;
    for (int column = 0; column <= last; column++) {
      int width = widthOf(sheet.columns().get(column), rows);
      page.width(column, width);
      printedWidth += column < sheet.printedColumns() ? width : 0;
    }
    page.freezePane(last >= COLUMNS_IN_VIEW ? 2 : 0, 1);
    page.setAutoFilter(0, 0, rows.size(), last);
    page.paperSize(PaperSize.A4_PAPER);
    page.pageOrientation(printedWidth > PAGE_WIDTH ? "landscape" : "portrait");
    page.setFitToPage(true);
    page.fitToWidth((short) 1);
    page.fitToHeight((short) 0);
    page.repeatRows(0);
    page.header("sheetname", Position.CENTER);
    page.footer("page 1 of ?", Position.CENTER);
    if (sheet.printedColumns() <= last) {
      page.addNamedRange(
          page.range(0, 0, rows.size(), sheet.printedColumns() - 1), "_xlnm.Print_Area");
    }
  }

  private static <T> void fill(Worksheet page, List<Column<T>> columns, List<T> rows)
      throws IOException {

    for (int column = 0; column < columns.size(); column++) {

      boolean isNumeric = holdsNumbers(columns.get(column), rows);
      page.value(0, column, columns.get(column).name());
      page.style(0, column)
          .bold()
          .fillColor("E8EEF4")
          .horizontalAlignment(isNumeric ? "right" : "left")
          .indent(isNumeric ? FILTER_BUTTON : 0)
          .borderStyle(BorderSide.BOTTOM, BorderStyle.THIN)
          .set();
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
      page.style(row, column)
          .format("yyyy-mm-dd hh:mm" + (wholeMinute ? "" : ":ss"))
          .horizontalAlignment("left")
          .set();
    } else if (cell instanceof Cell.Day day && day.value().isAfter(FIRST_DATE.toLocalDate())) {
      page.value(row, column, day.value());
      page.style(row, column).format("yyyy-mm-dd").horizontalAlignment("left").set();
    } else if (cell != null) {
      String text = UserText.printable(UserText.shortened(cell.text(), MAX_CHARACTERS));
      page.value(row, column, ESCAPE.matcher(text).replaceAll("_x005F_"));
      if (Formulas.couldRun(text)) {
        // A text cell never runs, but without this format it would once somebody edits it.
        page.style(row, column).format("@").set();
      }
    }
  }

  private static <T> boolean holdsNumbers(Column<T> column, List<T> rows) {
    return rows.stream()
            .limit(BATCH)
            .map(column.cell())
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null)
        instanceof Cell.Amount;
  }

  private static <T> int widthOf(Column<T> column, List<T> rows) {
    // The heading is bold, and shares its cell with the filter's button.
    int longest = column.name().length() + 2;
    for (T row : rows.subList(0, Math.min(rows.size(), BATCH))) {
      Cell cell = column.cell().apply(row);
      longest =
          Math.max(
              longest,
              cell == null
                  ? 0
                  : cell instanceof Cell.Amount
                      ? Math.min(9, cell.text().length())
                      : cell.text().length());
    }
    return Math.min(WIDEST_COLUMN, longest + 3);
  }
}
