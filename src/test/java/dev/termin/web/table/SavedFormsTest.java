package dev.termin.web.table;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.files.table.XlsxPackage;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Each problem's template gives the same request, however it was saved. */
class SavedFormsTest extends FileTest {
  static final List<String> PROBLEMS =
      List.of(
          "job-shop",
          "projects",
          "due-dates/common",
          "due-dates/on-time",
          "due-dates/max-tardiness",
          "due-dates/total-work",
          "due-dates/max-deviation");
  static final List<String> OF_ONE_SHEET = PROBLEMS.subList(2, PROBLEMS.size());
  static final List<String> DATED =
      List.of("job-shop", "projects", "due-dates/common", "due-dates/max-tardiness");

  @ParameterizedTest
  @FieldSource("PROBLEMS")
  void templateSolvesWithoutWarnings(String problem) {
    JsonNode result =
        post("/api/v1/" + problem + "/solve", "text/csv", template(problem).getBytes(UTF_8)).ok();
    assertThat(result.get("status").asString()).isEqualTo("OPTIMAL");
    assertThat(result.get("warnings")).isEmpty();
  }

  @ParameterizedTest
  @FieldSource("OF_ONE_SHEET")
  void workbookTemplateIsTheSameTable(String problem) {
    byte[] workbook = template(problem, XLSX);
    assertThat(XlsxPackage.isWorkbook(workbook)).isTrue();
    assertThat(request(problem, workbook)).isEqualTo(request(problem, template(problem)));
  }

  @ParameterizedTest
  @FieldSource("PROBLEMS")
  void everySavedFormGivesTheSameRequest(String problem) {
    String clean = withLastValue(template(problem), "duration", "1234.5");
    clean = clean.replace("Frame", "Gehäuse").replace("pipes", "Gehäuse");
    JsonNode expected = request(problem, clean);
    assertThat(expected.toString()).contains("Gehäuse", "1234.5");
    forms(clean)
        .forEach((name, file) -> assertThat(request(problem, file)).as(name).isEqualTo(expected));
  }

  @ParameterizedTest
  @FieldSource("DATED")
  void everySpellingOfADateGivesTheSameRequest(String problem) {
    String blank = blanked(template(problem), "release");
    JsonNode expected = request(problem, withLastValue(blank, "release", "2027-03-25T14:30"));
    assertThat(expected.at("/timeline/start").asString()).isEqualTo("2027-03-25T00:00");
    for (String date :
        List.of(
            "2027-03-25 14:30:00",
            "2027/3/25 14:30",
            "25.03.2027 14:30",
            "25/03/2027 14:30",
            "3/25/2027 2:30 PM",
            "25-Mar-27 14:30",
            "25. März 2027 14:30",
            "\"Thursday, March 25th, 2027 2:30 pm\"")) {
      assertThat(request(problem, withLastValue(blank, "release", date)))
          .as(date)
          .isEqualTo(expected);
    }
    for (boolean from1904 : List.of(false, true)) {
      double serial = 46_471 + 14.5 / 24 - (from1904 ? 1_462 : 0);
      String sheet =
          Workbooks.sheet(Workbooks.cells(withLastValue(blank, "release", "when")))
              .replace(Workbooks.text("when"), Workbooks.number(serial, Workbooks.DATE_TIME));
      assertThat(request(problem, Workbooks.of(from1904, sheet))).isEqualTo(expected);
    }
  }

  private static Map<String, byte[]> forms(String clean) {
    String header = clean.lines().findFirst().orElseThrow();
    String body = clean.substring(header.length());
    String european = header.replace(',', ';') + body.replace(',', ';').replace('.', ',');
    String sheet = Workbooks.sheet(Workbooks.cells(clean));
    Map<String, byte[]> forms = new LinkedHashMap<>();
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put("byte-order mark", "\uFEFF" + clean);
    texts.put("CRLF", clean.replace("\n", "\r\n"));
    texts.put("CR", clean.replace('\n', '\r'));
    texts.put("tabs", clean.replace(',', '\t'));
    texts.put("decimal commas", european);
    texts.put("sep line", "sep=;\r\n" + european);
    texts.put("thousands by point", european.replace("1234,5", "1.234,5"));
    texts.put("thousands by space", european.replace("1234,5", "1\u00A0234,5"));
    texts.put("thousands by comma", clean.replace("1234.5", "\"1,234.50\""));
    texts.put(
        "capitals",
        Pattern.compile("(?!crew|crane)\\b\\w+")
                .matcher(header)
                .replaceAll(word -> word.group().toUpperCase(Locale.ROOT))
            + body.replace("SLK", "slk"));
    texts.put(
        "ERP names",
        header
                .replace("duration", "Run Time")
                .replace("machine", "Work Center")
                .replace("due,", "Due_Date,")
                .replace("order", "Order No.")
            + body);
    texts.put("stray spaces", clean.replace(",", "\u00A0 , ").replace("\n", " \n "));
    texts.put("quoted", clean.replaceAll("[^,\n]+", "\"$0\""));
    texts.put("empty rows", clean.replace("\n", "\n\n,,,\n"));
    texts.put("empty columns", clean.replaceAll("(?m)^.+$", ",$0,,"));
    texts.put("title", "\"Week 1\" plan; draft, by order\n\n" + clean);
    texts.put("totals", clean + "Total,17\n");
    texts.forEach((name, text) -> forms.put(name, text.getBytes(UTF_8)));
    forms.put("UTF-16LE", ("\uFEFF" + clean.replace(',', '\t')).getBytes(UTF_16LE));
    forms.put("UTF-16BE", ("\uFEFF" + clean).getBytes(UTF_16BE));
    forms.put("UTF-16 unmarked", clean.getBytes(UTF_16LE));
    forms.put("Windows-1252", european.getBytes(Charset.forName("windows-1252")));
    forms.put("XLSX", Workbooks.of(false, sheet));
    forms.put(
        "XLSX with notes and a title",
        Workbooks.of(
            false,
            Workbooks.sheet(Workbooks.cells("Read me first")),
            Workbooks.sheet(Workbooks.cells("Week 1\n\n" + clean))));
    forms.put(
        "XLSX formula",
        Workbooks.of(
            false,
            sheet.replace(Workbooks.number(1234.5, 0), Workbooks.formula("2469/2", "1234.5"))));
    return forms;
  }

  /** The table with a value in that column of its last row. */
  private static String withLastValue(String table, String column, String value) {
    List<String> lines = new ArrayList<>(table.lines().toList());
    int last = lines.size() - 1;
    lines.set(last, withCell(lines.get(0), lines.get(last), column, value));
    return String.join("\n", lines) + "\n";
  }

  private static String blanked(String table, String column) {
    String header = table.lines().findFirst().orElseThrow();
    Stream<String> rows = table.lines().skip(1).map(row -> withCell(header, row, column, ""));
    return header + "\n" + String.join("\n", rows.toList());
  }

  private static String withCell(String header, String row, String column, String value) {
    String[] cells = row.split(",", -1);
    cells[List.of(header.split(",", -1)).indexOf(column)] = value;
    return String.join(",", cells);
  }

  private String template(String problem) {
    return send(to("/api/v1/" + problem + "/template")).text().replace("\r\n", "\n");
  }

  private JsonNode request(String problem, String table) {
    return request(problem, table.getBytes(UTF_8));
  }

  private JsonNode request(String problem, byte[] file) {
    JsonNode request =
        post("/api/v1/" + problem + "/convert", "application/octet-stream", file).ok();
    return ((ObjectNode) request).without("warnings");
  }
}
