package dev.termin.web;

import dev.termin.files.export.XlsxWriter;
import dev.termin.web.result.ResultForm;
import dev.termin.web.table.SampleWorkbook;
import dev.termin.web.table.TableLayout;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

/** Answers with a layout's template. */
final class Templates {
  private Templates() {}

  /** CSV, unless the header {@code Accept} prefers XLSX. */
  static ResponseEntity<byte[]> answer(TableLayout layout, @Nullable String accept) {
    boolean workbook = ResultForm.XLSX.isPreferredTo(ResultForm.CSV, parsed(accept));
    String name = layout.problem().replace('/', '-') + (workbook ? ".xlsx" : ".csv");
    return ResponseEntity.ok()
        .contentType((workbook ? ResultForm.XLSX : ResultForm.CSV).contentType())
        .varyBy(HttpHeaders.ACCEPT)
        .header(
            HttpHeaders.CONTENT_DISPOSITION,
            ContentDisposition.attachment().filename(name).build().toString())
        .body(
            workbook
                ? XlsxWriter.write(
                    SampleWorkbook.sheetsOf(
                        layout.workbookTemplate(), LocalDate.now(ZoneOffset.UTC)))
                : layout.template().replace("\n", "\r\n").getBytes(StandardCharsets.UTF_8));
  }

  private static List<MediaType> parsed(@Nullable String accept) {
    try {
      return MediaType.parseMediaTypes(accept);
    } catch (InvalidMediaTypeException garbled) {
      return List.of();
    }
  }
}
