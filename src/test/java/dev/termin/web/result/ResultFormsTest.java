package dev.termin.web.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.termin.files.export.Xml;
import dev.termin.web.ServiceTest;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Results as CSV, XLSX and SVG, over HTTP. */
class ResultFormsTest extends ServiceTest {
  private static final String CSV = ResultForm.CSV_TYPE;
  private static final String SVG = ResultForm.SVG_TYPE;
  private static final String SOLVE = "job-shop/solve";

  /** B takes the saw first. A is set up from 1 to 2, stops from 3 to 4, and ends an hour late. */
  private static final String SHOP =
      """
      {'timeline': {'start': '2027-01-04T06:00', 'zone': 'Europe/Warsaw', 'unit': 'HOURS'},
       'machines': [{'id': 'saw', 'downtime': [{'from': 3, 'to': 4}],
                     'setups': [{'from': 'b', 'to': 'a', 'duration': 1}]}],
       'orders': [
        {'id': '=A', 'due': 4.5, 'operations': [{'machine': 'saw', 'duration': 2.5, 'family': 'a'}]},
        {'id': '<b>&\\u0001', 'deadline': 1, 'operations': [{'machine': 'saw', 'duration': 1, 'family': 'b'}]}]}
      """;

  @Test
  void csvHasLocalDatesAndNoFormula() {
    assertThat(ask(SOLVE + "?csvStyle=semicolon", CSV, SHOP).text().lines().limit(2))
        .satisfiesExactly(
            header ->
                assertThat(header)
                    .startsWith(
                        "\uFEFForder;operation;machine;setupStartAt;startAt;endAt;dueAt;setupStart;start;end;due;earliness;tardiness;penalty;critical;"),
            row ->
                assertThat(row)
                    .startsWith(
                        "'=A;1;saw;2027-01-04 07:00:00;2027-01-04 08:00:00;2027-01-04 11:30:00;2027-01-04 10:30:00;1;2;5,5;4,5;0;1;1;yes;"));
  }

  @Test
  void theChartShowsTheShopFloorAndKeepsIdsAsText() {
    Xml chart = Xml.of(ask(SOLVE + "?width=2000", SVG, SHOP).text());
    assertThat(ids(chart, "bar", "data-order")).containsExactlyInAnyOrder("=A", "<b>&\uFFFD");
    assertThat(chart.ofClass("late").get(0).getTextContent())
        .contains("Mon 4 Jan 2027 08:00 – Mon 4 Jan 2027 11:30", "1 h late");
    for (String part : List.of("setup", "non-working", "due", "deadline", "tardiness", "labels")) {
      assertThat(chart.ofClass(part)).as(part).hasSize(1);
    }
    assertThat(ids(chart, "critical", "data-order")).contains("=A");
    assertThat(chart.texts("text")).contains("OPTIMAL · Worst penalty: 1 · Gap: 0%", "09:00");
    assertThat(chart.all("*"))
        .noneMatch(it -> it.getTagName().matches("script|style|b") || it.hasAttribute("style"));
  }

  @Test
  void aProjectsCriticalPathRunsThroughResources() {
    String project =
        """
        {'resources': [{'id': 'crew', 'capacity': 1}],
         'tasks': [{'id': 'a', 'duration': 3, 'demands': {'crew': 1}},
                   {'id': 'b', 'duration': 2, 'demands': {'crew': 1}},
                   {'id': 'c', 'duration': 1},
                   {'id': 'end', 'duration': 0, 'predecessors': ['a', 'b', 'c']}]}
        """;
    Xml chart = Xml.of(ask("projects/solve", SVG, project).text());
    assertThat(ids(chart, "critical", "data-task")).containsExactlyInAnyOrder("a", "b", "end");
    assertThat(chart.ofClass("load").get(0).getTextContent()).contains("At most 1 of 1 in use");
  }

  @Test
  void aQuoteMarksTheEnquiryAndThePromise() {
    String quote =
        """
        {'shop': {'machines': [{'id': 'saw'}], 'orders': [
           {'id': 'old', 'due': 9, 'operations': [{'machine': 'saw', 'duration': 3, 'plannedStart': 0}]}]},
         'enquiry': {'id': 'new', 'operations': [{'machine': 'saw', 'duration': 2}]},
         'mode': 'RESEQUENCE'}
        """;
    Xml chart = Xml.of(ask("quotes/solve", SVG, quote).text());
    assertThat(ids(chart, "enquiry", "data-order")).contains("new").doesNotContain("old");
    assertThat(ids(chart, "moved", "data-order")).containsExactly("old");
    assertThat(chart.texts("text")).contains("Promise: 2");
  }

  @Test
  void everyExampleComesInEveryForm() throws IOException {
    Path examples = Path.of("api-spec/examples");
    List<Path> files;
    try (Stream<Path> all = Files.walk(examples)) {
      files = all.filter(it -> it.toString().matches("(?!.*check).*\\.json")).toList();
    }
    assertThat(files).isNotEmpty();
    for (Path file : files) {
      String problem = examples.relativize(file.getParent()).toString().replace('\\', '/');
      String route = problem + "/solve?threads=1&workLimit=200";
      String body = Files.readString(file);
      JsonNode rows = send(posting(route, "application/json", body)).ok().path("schedule");
      String csv = send(posting(route, CSV, body)).text();
      Xml chart = Xml.of(send(posting(route, SVG, body)).text());
      HttpResponse<byte[]> workbook = download(posting(route, ResultForm.XLSX_TYPE, body));

      Xml sheet =
          Objects.requireNonNull(Xml.partsOf(workbook.body()).get("xl/worksheets/sheet1.xml"));
      assertThat(sheet.all("row")).as("%s", file).hasSameSizeAs(csv.lines().toList());
      assertThat(chart.ofClass("bar")).as("%s", file).hasSize(rows.size());
      assertThat(workbook.headers().firstValue("Content-Disposition").orElseThrow())
          .matches("attachment; filename=\"[a-z-]+-schedule\\.xlsx\"");
      if (!rows.isEmpty()) {
        assertThat(csv.lines()).as("%s", file).hasSize(rows.size() + 1);
      }
    }
  }

  @Test
  void noScheduleIsSaidInEveryForm() throws IOException {
    String impossible = SHOP.replace("'deadline': 1", "'deadline': 0.5");
    assertThat(ask(SOLVE, CSV, impossible).text())
        .contains("INFEASIBLE,,No schedule exists.", "INFEASIBLE,/orders/1/deadline,");
    assertThat(Xml.of(ask(SOLVE, SVG, impossible).text()).root().getTextContent())
        .contains("No schedule", "INFEASIBLE", "/orders/1/deadline");
    HttpResponse<byte[]> workbook =
        download(posting(SOLVE, ResultForm.XLSX_TYPE, impossible.replace('\'', '"')));
    assertThat(workbook.headers().firstValue(ResultAnswer.STATUS_HEADER)).hasValue("INFEASIBLE");
    assertThat(
            Objects.requireNonNull(Xml.partsOf(workbook.body()).get("xl/sharedStrings.xml"))
                .texts("t"))
        .contains("INFEASIBLE", "/orders/1/deadline");
  }

  @Test
  void aJobsResultComesInTheSameForms() {
    String result =
        ask("job-shop/jobs", "application/json", SHOP).json().get("resultUrl").asString();
    await().until(() -> send(to(result)).json().path("status").asString().equals("OPTIMAL"));
    assertThat(send(to(result).header("Accept", CSV))).isEqualTo(ask(SOLVE, CSV, SHOP));
    assertThat(send(to(result + "?width=700").header("Accept", SVG)))
        .isEqualTo(ask(SOLVE + "?width=700", SVG, SHOP));
    assertThat(send(to(result + "?width=wide").header("Accept", SVG)).errors(422)).containsKey("");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "*/* | application/json",
        "text/html,image/png,image/svg+xml,*/*;q=0.8 | application/json",
        "text/csv, image/svg+xml, application/json | application/json",
        "text/csv, */* | text/csv",
        "application/json;q=0.5, text/* | text/csv",
        "image/avif,image/svg+xml,image/*,*/*;q=0.8 | image/svg+xml"
      })
  void acceptPicksTheForm(String accept, String type) {
    assertThat(ask(SOLVE, accept, SHOP).type()).startsWith(type);
  }

  @Test
  void errorsStayProblemDetails() {
    assertThat(ask(SOLVE, CSV, "{}").errors(422)).containsKey("/orders");
    assertThat(ask(SOLVE + "?width=5&csvStyle=tab", SVG, SHOP).errors(422).get(""))
        .contains("'width' must be a number from 320", "COMMA or SEMICOLON");
  }

  private static List<String> ids(Xml chart, String className, String attribute) {
    return chart.ofClass(className).stream().map(it -> it.getAttribute(attribute)).toList();
  }

  /** For JSON that is written with single quotes. */
  private Answer ask(String route, String accept, String json) {
    return send(posting(route, accept, json.replace('\'', '"')));
  }

  private HttpRequest.Builder posting(String route, String accept, String json) {
    return to("/api/v1/" + route)
        .header("Content-Type", "application/json")
        .header("Accept", accept)
        .POST(HttpRequest.BodyPublishers.ofString(json));
  }

  private static HttpResponse<byte[]> download(HttpRequest.Builder request) {
    return CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray()).join();
  }
}
