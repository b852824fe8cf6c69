package dev.termin.web.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.files.export.XlsxWriter;
import dev.termin.files.table.XlsxPackage;
import dev.termin.web.ServiceTest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import tools.jackson.databind.JsonNode;

/** Posts tables and workbooks, and fetches them. */
public abstract class FileTest extends ServiceTest {
  protected static final String API = "/api/v1/";
  protected static final String XLSX = XlsxPackage.MEDIA_TYPE;

  /** The day before {@code @0}, which is then Monday, 1 March 2027. */
  static final LocalDate SUNDAY = LocalDate.of(2027, 2, 28);

  /** A workbook from the notation of {@link SampleWorkbook}, in which ~ also ends a row. */
  static byte[] workbookOf(String sheets) {
    return XlsxWriter.write(SampleWorkbook.sheetsOf(sheets.replace('~', '\n'), SUNDAY));
  }

  /** Posts a workbook, or CSV if the text names no sheet. */
  protected Answer postTable(String route, String table) {
    return postFile(
        route,
        table.startsWith("[")
            ? workbookOf(table)
            : table.replace('~', '\n').getBytes(StandardCharsets.UTF_8));
  }

  /** With no hint of its format, as in a form's upload. */
  protected Answer postFile(String route, byte[] file) {
    return post(API + route.replace(" ", "%20"), "application/octet-stream", file);
  }

  protected byte[] template(String problem, String form) {
    return bytesOf(to(API + problem + "/template").header("Accept", form));
  }

  /** A short solve's result in that form. */
  protected byte[] solved(String problem, byte[] request, String form) {
    return bytesOf(
        to(API + problem + "/solve?threads=1&workLimit=200")
            .header("Accept", form)
            .POST(HttpRequest.BodyPublishers.ofByteArray(request)));
  }

  protected static byte[] example(String name) {
    try {
      return Files.readAllBytes(Path.of("api-spec/examples", name + ".json"));
    } catch (IOException missing) {
      throw new UncheckedIOException(missing);
    }
  }

  /** The value that the pointer leads to, as JSON with single quotes unless it is a text. */
  protected static String valueAt(JsonNode json, String pointer) {
    JsonNode value = json.at(pointer);
    if (value.isMissingNode()) {
      return "absent";
    }
    return value.isString() ? value.asString() : value.toString().replace('"', '\'');
  }

  protected static String warningsOf(JsonNode json) {
    return String.join(" | ", remarks(json.path("warnings")).values());
  }

  private static byte[] bytesOf(HttpRequest.Builder request) {
    HttpResponse<byte[]> answer =
        CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray()).join();
    assertThat(answer.statusCode())
        .as(() -> new String(answer.body(), StandardCharsets.UTF_8))
        .isEqualTo(200);
    return answer.body();
  }
}
