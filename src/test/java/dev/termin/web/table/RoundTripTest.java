package dev.termin.web.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.files.table.Cell;
import dev.termin.files.table.Row;
import dev.termin.files.table.Sheet;
import dev.termin.files.table.XlsxPackage;
import dev.termin.files.table.XlsxSheets;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.test.annotation.DirtiesContext;
import org.springframework.test.context.TestPropertySource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** An exported schedule loads again as its problem, with today's plan. */
@TestPropertySource(properties = "termin.http.max-request-size=2MB")
@DirtiesContext
class RoundTripTest extends FileTest {
  private static final String CREWS = "job-shop/7-workshop-with-crews";
  private static final List<String> OF_THE_PLAN =
      List.of(
          "plannedStart",
          "plannedStartAt",
          "plannedMachine",
          "plannedUnit",
          "plannedAlternative",
          "plannedMode");

  @ParameterizedTest
  @ValueSource(
      strings = {
        CREWS,
        "job-shop/5-lots-and-costs",
        "job-shop/8-replan-after-a-breakdown",
        "projects/2-line-overhaul",
        "projects/3-building-site"
      })
  void aWorkbookGivesBackAnEqualRequest(String name) {
    String problem = name.substring(0, name.indexOf('/'));
    JsonNode again = postFile(problem + "/convert", solved(problem, example(name), XLSX)).ok();
    assertThat(warningsOf(again)).doesNotContain("ignored", "assumed");
    assertThat(withoutPlan(again))
        .isEqualTo(withoutPlan(postFile(problem + "/convert", example(name)).ok()));
  }

  @Test
  void itsPlanIsTheScheduleThatWasExported() {
    byte[] workbook = solved("job-shop", example(CREWS), XLSX);
    List<Row> rows = sheetsOf(workbook).get("Schedule");
    List<String> starts =
        postFile("job-shop/convert", workbook).ok().findValuesAsString("plannedStartAt");
    assertThat(starts).hasSize(rows.size() - 1).isEqualTo(columnOf(rows, "startAt"));
  }

  @Test
  void aPlannerMovesWorkToAnotherMachineAndTicksPinned() {
    String edited =
        edited(
            "order,machine,duration (h),release\nA,saw|laser,1|2,2027-03-01 06:00",
            Map.of("startAt", "2027-03-02 09:00", "machine", "laser", "pinned", "x"));
    JsonNode row = postTable("job-shop/solve", edited).ok().at("/schedule/0");
    assertThat(valueAt(row, "/startAt")).startsWith("2027-03-02T09:00");
    assertThat(valueAt(row, "/machine")).isEqualTo("laser");
  }

  @Test
  void anOrderThatIsRetypedInAnotherCaseGetsAWarning() {
    String export = "order,machine,duration,routePosition~gate,m,1,1~GATE,n,1,2";

    assertThat(warningsOf(postTable("job-shop/convert", export).ok()))
        .contains("'GATE' looks like 'gate'");
  }

  @Test
  void anOrderThatIsAddedToAnExportIsReadAsInAnyTable() {
    String export = "order,machine,duration,due,routePosition~A,m,1,3,1~A,n,1,9,2~B,m,1,7,~B,n,1,,";
    JsonNode orders = postTable("job-shop/convert", export).ok().get("orders");
    assertThat(valueAt(orders, "/0/operations/0/due")).isEqualTo("3");
    assertThat(valueAt(orders, "/1/due")).isEqualTo("7");
    assertThat(postTable("job-shop/convert", export + "~C,,1,,").errors(422))
        .containsKey("/orders/2/operations/0/machine");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "job-shop/1-just-in-time",
        "projects/1-garage",
        "due-dates/common/2-releases-and-own-rates",
        "due-dates/on-time/1-stock-against-lead-time",
        "due-dates/max-tardiness/1-equal-slack"
      })
  void aCsvExportIsTheSameProblem(String name) {
    String problem = name.substring(0, name.lastIndexOf('/'));
    JsonNode again =
        postFile(problem + "/solve?workLimit=1000000", solved(problem, example(name), "text/csv"))
            .ok();
    assertThat(valueAt(again, "/status")).isEqualTo("OPTIMAL");
    assertThat(again.get("objective"))
        .isEqualTo(postFile(problem + "/solve", example(name)).ok().get("objective"));
  }

  @Test
  void aCsvExportSaysWhatItHadNoPlaceFor() {
    assertThat(
            warningsOf(
                postFile("job-shop/convert", solved("job-shop", example(CREWS), "text/csv")).ok()))
        .contains("lacks its problem's downtime, leave, materials, setups, shifts");
  }

  @Test
  void aQuotesWorkbookIsTheShopWithTheQuoteAccepted() {
    byte[] quote = example("quotes/1-next-free-slot");
    String enquiry = valueAt(JsonMapper.shared().readTree(quote), "/enquiry/id");
    assertThat(
            postFile("job-shop/convert", solved("quotes", quote, XLSX))
                .ok()
                .get("orders")
                .valueStream()
                .map(order -> valueAt(order, "/id")))
        .hasSizeGreaterThan(1)
        .endsWith(enquiry);
  }

  @Test
  void eachMachineAndResourceHasADispatchListInTheOrderOfItsWork() {
    String shop =
        "order,machine,duration,release,demands\nlate,saw,1,5,\nearly,saw,2,0,crew\nother,a/b,1,9,crew";
    Map<String, List<Row>> sheets = sheetsOf(solved("job-shop", shop.getBytes(UTF_8), XLSX));
    assertThat(columnOf(sheets.get("Dispatch saw"), "Order")).containsExactly("early", "late");
    assertThat(columnOf(sheets.get("Dispatch a_b"), "Start")).containsExactly("9");
    assertThat(columnOf(sheets.get("Dispatch crew"), "Order")).containsExactly("early", "other");
  }

  @Test
  void theScheduleHasFiltersFrozenHeadingsAndPagesOfOneWidth() throws IOException {
    byte[] workbook = solved("job-shop", example("job-shop/1-just-in-time"), XLSX);
    assertThat(partOf(workbook, "xl/worksheets/sheet1.xml"))
        .contains("<autoFilter", "state=\"frozen\"", "fitToPage=\"true\"");
    assertThat(partOf(workbook, "xl/workbook.xml"))
        .contains("_xlnm.Print_Titles", "_xlnm.Print_Area");
  }

  private static JsonNode withoutPlan(JsonNode request) {
    removePlan(request);
    return ((ObjectNode) request).without(List.of("options", "warnings"));
  }

  private static void removePlan(JsonNode node) {
    if (node instanceof ObjectNode object) {
      object.remove(OF_THE_PLAN);
    }
    node.forEach(RoundTripTest::removePlan);
  }

  private static Map<String, List<Row>> sheetsOf(byte[] workbook) {
    return XlsxSheets.read(workbook, XlsxPackage.measure(workbook, Long.MAX_VALUE)).stream()
        .collect(Collectors.toMap(Sheet::name, Sheet::rows));
  }

  private static List<String> columnOf(List<Row> rows, String heading) {
    int column = rows.get(0).cells().stream().map(Cell::text).toList().indexOf(heading);
    return rows.stream().skip(1).map(row -> row.cell(column).text()).toList();
  }

  private static String partOf(byte[] workbook, String name) throws IOException {
    try (ZipFile zip = ZipFile.builder().setByteArray(workbook).get()) {
      return new String(zip.getInputStream(zip.getEntry(name)).readAllBytes(), UTF_8);
    }
  }

  /** The CSV export of a shop with one operation, with other values in these columns. */
  private String edited(String shop, Map<String, String> changes) {
    List<String> lines =
        new String(solved("job-shop", shop.getBytes(UTF_8), "text/csv"), UTF_8).lines().toList();
    List<String> header = List.of(lines.get(0).split(",", -1));
    String[] cells = lines.get(1).split(",", -1);
    changes.forEach((column, value) -> cells[header.indexOf(column)] = value);
    return lines.get(0) + "~" + String.join(",", cells);
  }
}
