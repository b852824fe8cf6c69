package dev.termin.files.export;

import dev.termin.files.UserText;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** Writes a sheet as RFC 4180 has it, in UTF-8. */
public final class CsvWriter {
  /** Without it, Excel takes the file to be in the computer's legacy code page. */
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private CsvWriter() {}

  public static <T> byte[] write(Sheet<T> sheet, CsvStyle style) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    CSVFormat format = CSVFormat.RFC4180.builder().setDelimiter(style.separator).get();
    Writer text = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
    try (CSVPrinter csv = new CSVPrinter(text, format)) {
      text.write(BYTE_ORDER_MARK);
      csv.printRecord(sheet.columns().stream().map(Column::name).toList());
      for (T row : sheet.rows()) {
        for (Column<T> column : sheet.columns()) {
          csv.print(text(column.cell().apply(row), style));
        }
        csv.println();
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }

  private static String text(@Nullable Cell cell, CsvStyle style) {
    if (cell instanceof Cell.Text words) {
      return Formulas.defused(UserText.printable(words.text()));
    }
    return cell == null ? "" : cell.text().replace('.', style.decimalMark);
  }
}
