package dev.termin.files.table;

import dev.termin.files.FileTooLargeException;
import dev.termin.files.UnreadableFileException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads a workbook's cells as their owner sees them. A formula gives its saved value. */
public final class XlsxSheets {
  private static final MathContext EXCEL_DIGITS = new MathContext(15);
  private static final int DAY_SECONDS = 86_400;
  private static final int LAST_DAY = 2_958_465;
  private static final int MAX_FORMAT_LENGTH = 255;
  private static final long MAX_PLACES = 20_000_000;

  /** Literal text, colours and locales in a number format. Elapsed time, as in [h], stays. */
  private static final Pattern DECORATION =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|general|am/pm");

  /** A spreadsheet shows such a cell as local time, with or without the Z. */
  private static final Pattern ISO_MOMENT =
      Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(T[\\d:.]{5,18})Z?");

  private final XlsxSurvey survey;
  private final Map<String, String> plainFormats = new HashMap<>();
  private long placesLeft = MAX_PLACES;
  private long charactersLeft;

  private XlsxSheets(XlsxSurvey survey, TableSize size) {
    this.survey = survey;
    // Many cells can refer to one long text, so the file's size alone does not bound their sum.
    charactersLeft = 2 * size.bytes();
  }

  /** All sheets of a workbook that {@link XlsxPackage#measure} has measured. */
  public static List<Sheet> read(byte[] bytes, TableSize size) {
    try {
      XlsxSheets reader = new XlsxSheets(new XlsxSurvey(bytes), size);
      byte[] readable = reader.survey.hasIsoDates() ? XlsxPackage.withDatesAsText(bytes) : bytes;
      try (var workbook =
          new ReadableWorkbook(
              new ByteArrayInputStream(readable), new ReadingOptions(true, true))) {
        List<Sheet> sheets = new ArrayList<>();
        for (var sheet : workbook.getSheets().toList()) {
          boolean hidden = sheet.getVisibility() != SheetVisibility.VISIBLE;
          sheets.add(new Sheet(sheet.getName(), hidden, reader.rowsOf(sheet)));
        }
        return sheets;
      }
    } catch (UnreadableFileException | FileTooLargeException explained) {
      throw explained;
    } catch (IOException | RuntimeException broken) {
      // The library reports a malformed part by whatever exception it runs into.
      throw XlsxPackage.damaged();
    }
  }

  private List<Row> rowsOf(org.dhatim.fastexcel.reader.Sheet sheet) throws IOException {
    List<Row> rows = new ArrayList<>();
    try (Stream<org.dhatim.fastexcel.reader.Row> stored = sheet.openStream()) {
      stored.forEach(
          row -> {
            List<Cell> cells = new ArrayList<>();
            row.forEach(cell -> cells.add(cell == null ? Cell.BLANK : cellOf(cell)));
            placesLeft -= cells.size() + 1;
            charactersLeft -= cells.stream().mapToLong(cell -> cell.text().length()).sum();
            while (!cells.isEmpty() && cells.get(cells.size() - 1).isBlank()) {
              cells.remove(cells.size() - 1);
            }
            charactersLeft -= cells.size();
            requireRoom();
            Row.addTo(rows, row.getRowNum(), cells);
          });
    }
    return MergedCells.filled(rows, survey.mergesOf(sheet.getId()), this::spend);
  }

  /** Counts a further place that a merged range covers. */
  private void spend(Cell cell) {
    placesLeft -= 10;
    charactersLeft -= cell.text().length() / 10 + 1;
    requireRoom();
  }

  private void requireRoom() {
    if (placesLeft < 0 || charactersLeft < 0) {
      throw new FileTooLargeException(
          "The workbook's cells hold far more than its size suggests. Save the table as CSV.");
    }
  }

  private Cell cellOf(org.dhatim.fastexcel.reader.Cell cell) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number && Double.isFinite(number.doubleValue())) {
      return formatted(number.doubleValue(), formatOf(cell));
    }
    if (value instanceof String text && survey.hasIsoDates()) {
      Matcher iso = ISO_MOMENT.matcher(text);
      String format = formatOf(cell);
      if (iso.matches() && format.contains("d")) {
        boolean hasTime = format.contains("h") || !iso.group(2).matches("T[0:.]+");
        return Cell.of(iso.group(1) + (hasTime ? iso.group(2) : ""));
      }
    }
    if (value == null
        && cell.getFormula() != null
        && survey.isUncalculated(cell.getAddress().toString())) {
      return Cell.UNCALCULATED;
    }
    return Cell.of(
        value != null ? value.toString() : Objects.requireNonNullElse(cell.getRawValue(), ""));
  }

  /** The number format without its decoration. Excel's built-in ones have only a number. */
  private String formatOf(org.dhatim.fastexcel.reader.Cell cell) {
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    String format = cell.getDataFormatString();
    if (format == null || format.length() > MAX_FORMAT_LENGTH) {
      if ((id >= 18 && id <= 21) || id == 32 || id == 33 || (id >= 45 && id <= 47)) {
        return "h";
      }
      return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? "d" : "";
    }
    return plainFormats.computeIfAbsent(
        format, full -> DECORATION.matcher(full.toLowerCase(Locale.ROOT)).replaceAll(""));
  }

  private Cell formatted(double value, String format) {
    if (value >= 0 && value <= LAST_DAY) {
      long seconds = Math.round(value * DAY_SECONDS);
      if (format.contains("d") || format.contains("y") || format.contains("mmm")) {
        LocalDate dayZero =
            survey.countsFrom1904() ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
        LocalDateTime moment = dayZero.atStartOfDay().plusSeconds(seconds);
        boolean hasTime = seconds % DAY_SECONDS != 0 || format.contains("h");
        return Cell.of(hasTime ? moment.toString() : moment.toLocalDate().toString());
      }
      if (format.contains("h") || format.contains("s") || format.contains("m")) {
        return Cell.of(
            String.format(
                Locale.ROOT, "%d:%02d:%02d", seconds / 3_600, seconds / 60 % 60, seconds % 60));
      }
    }
    BigDecimal shown = BigDecimal.valueOf(value).round(EXCEL_DIGITS).stripTrailingZeros();
    String text = shown.toPlainString();
    if (value >= 0 && shown.scale() <= 0 && format.chars().allMatch(digit -> digit == '0')) {
      text = "0".repeat(Math.max(0, format.length() - text.length())) + text;
    }
    return new Cell(text, shown.doubleValue());
  }
}
