package dev.termin.web.table;

import dev.termin.files.table.CsvText;
import dev.termin.files.table.DecimalMark;
import dev.termin.files.table.Row;
import dev.termin.files.table.XlsxPackage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

/** Answers with a layout's template. */
public final class Templates {
  private static final MediaType CSV = new MediaType("text", "csv", StandardCharsets.UTF_8);
  private static final MediaType XLSX = MediaType.valueOf(XlsxPackage.MEDIA_TYPE);
  private static final int COLUMN_WIDTH = 18;

  private Templates() {}

  /** CSV, unless the header {@code Accept} prefers XLSX. */
  public static ResponseEntity<byte[]> answer(TableLayout layout, @Nullable String accept) {
    List<MediaType> accepted = parsed(accept);
    boolean workbook = quality(XLSX, accepted) > quality(CSV, accepted);
    String name = layout.problem().replace('/', '-') + (workbook ? ".xlsx" : ".csv");
    return ResponseEntity.ok()
        .contentType(workbook ? XLSX : CSV)
        .varyBy(HttpHeaders.ACCEPT)
        .header(
            HttpHeaders.CONTENT_DISPOSITION,
            ContentDisposition.attachment().filename(name).build().toString())
        .body(
            workbook
                ? workbook(CsvText.rows(layout.template(), ','))
                : layout.template().replace("\n", "\r\n").getBytes(StandardCharsets.UTF_8));
  }

  private static List<MediaType> parsed(@Nullable String accept) {
    try {
      return MediaType.parseMediaTypes(accept);
    } catch (InvalidMediaTypeException garbled) {
      return List.of();
    }
  }

  private static double quality(MediaType type, List<MediaType> accepted) {
    return accepted.stream()
        .filter(type::equalsTypeAndSubtype)
        .mapToDouble(MediaType::getQualityValue)
        .max()
        .orElse(0);
  }

  private static byte[] workbook(List<Row> rows) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "Termin", "1.0")) {
      Worksheet sheet = workbook.newWorksheet("Plan");
      for (int column = 0; column < rows.get(0).cells().size(); column++) {
        sheet.width(column, COLUMN_WIDTH);
        sheet.style(0, column).bold().set();
        for (int row = 0; row < rows.size(); row++) {
          String text = rows.get(row).cell(column).text();
          Double number = DecimalMark.POINT.read(text);
          if (number != null) {
            sheet.value(row, column, number);
          } else if (!text.isEmpty()) {
            sheet.value(row, column, text);
          }
        }
      }
      sheet.freezePane(0, 1);
    } catch (IOException inMemory) {
      throw new UncheckedIOException(inMemory);
    }
    return bytes.toByteArray();
  }
}
