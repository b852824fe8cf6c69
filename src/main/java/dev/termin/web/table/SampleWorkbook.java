package dev.termin.web.table;

import dev.termin.files.export.Cell;
import dev.termin.files.export.Column;
import dev.termin.files.export.Sheet;
import dev.termin.files.table.CsvText;
import dev.termin.files.table.DecimalMark;
import dev.termin.files.table.Row;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;

/**
 * Makes a template's sheets from text. Each is its name in brackets and then CSV. {@code @2 14:00}
 * is that time two days after the coming Monday, so that the sample never lies in the past.
 */
public final class SampleWorkbook {
  private static final Pattern SHEET = Pattern.compile("(?ms)^\\[(.+?)]\n(.*?)(?=^\\[|\\z)");
  private static final Pattern DAY = Pattern.compile("@(\\d+)(?: (\\d\\d:\\d\\d))?");

  private SampleWorkbook() {}

  /** The text of a problem's sample, which is among the service's resources. */
  public static String textOf(String problem) {
    try {
      return new ClassPathResource("samples/" + problem + ".txt")
          .getContentAsString(StandardCharsets.UTF_8)
          .replace("\r", "");
    } catch (IOException missing) {
      throw new UncheckedIOException(missing);
    }
  }

  public static List<Sheet<?>> sheetsOf(String text, LocalDate today) {
    LocalDate monday = today.with(TemporalAdjusters.next(DayOfWeek.MONDAY));
    return SHEET
        .matcher(text)
        .results()
        .<Sheet<?>>map(it -> sheetOf(it.group(1), CsvText.rows(it.group(2), ','), monday))
        .toList();
  }

  private static Sheet<Row> sheetOf(String name, List<Row> rows, LocalDate monday) {
    Row header = rows.get(0);
    return new Sheet<>(
        name,
        rows.subList(1, rows.size()),
        IntStream.range(0, header.cells().size())
            .mapToObj(
                i ->
                    new Column<Row>(header.cell(i).text(), row -> typed(row.cell(i).text(), monday))
                        .evenIfEmpty())
            .toList());
  }

  private static @Nullable Cell typed(String text, LocalDate monday) {
    Matcher date = DAY.matcher(text);
    if (date.matches()) {
      LocalDate day = monday.plusDays(Integer.parseInt(date.group(1)));
      return date.group(2) == null
          ? new Cell.Day(day)
          : new Cell.Moment(day.atTime(LocalTime.parse(date.group(2))));
    }
    Double number = DecimalMark.POINT.read(text);
    return number != null || text.isEmpty() ? Cell.of(number) : Cell.of(text);
  }
}
