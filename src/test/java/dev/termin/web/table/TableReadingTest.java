package dev.termin.web.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.termin.files.table.XlsxPackage;
import dev.termin.web.ServiceTest.Answer;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** What tables mean, and what is refused rather than misread. In these tables, ~ ends a row. */
class TableReadingTest extends FileTest {
  private static final String SHOP = "/api/v1/job-shop/";

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          job-shop/convert => order,op,machine,duration~A,100,m,1~B,1,m,1~A,20,n,2 => /orders/0/operations/0/id => 20
          job-shop/convert => order,op,seq,machine,duration~A,cut,2,m,1~A,weld,1,n,2 => /orders/0/operations/0/id => weld
          job-shop/convert => order,op,machine,duration~A,1,m,1~A,1,n,2 => /orders/0/operations/0/alternatives/1/duration => 2
          job-shop/convert => order,machine,duration~A,m|n,1|3 => /orders/0/operations/0/alternatives/1/duration => 3
          job-shop/convert => order,machine,duration,due~A,m,1,5~A,n,1,5.0 => /orders/0/due => 5
          job-shop/convert => order,machine,duration~A,m,1~,n,1 => /orders/0/operations/1/machine => n
          job-shop/convert => order,machine,duration,operation due~A,m,1,4 => /orders/0/operations/0/due => 4
          job-shop/convert => order,machine,duration,planned start,pinned~A,m,1,4,Yes => /orders/0/operations/0/pinned => true
          job-shop/convert => order,machine,duration~007,m,1~7,m,1 => /orders/0/id => 007
          job-shop/convert => order,machine,duration~'=1+1,m,1 => /orders/0/id => =1+1
          job-shop/convert => order;machine;duration~A;m;1.234~B;m;2,5 => /orders/0/operations/0/duration => 1234
          job-shop/convert => order,machine,duration~A,m,1.234 => /orders/0/operations/0/duration => 1.234
          job-shop/convert?decimal=COMMA => order;machine;duration~A;m;1,234 => /orders/0/operations/0/duration => 1.234
          job-shop/convert => order,machine,duration,due~A,m,1,03/04/2027~B,m,1,03/14/2027 => /orders/0/dueAt => 2027-03-04
          job-shop/convert?dateOrder=DMY => order,machine,duration,due~A,m,1,03/04/2027 => /orders/0/dueAt => 2027-04-03
          job-shop/convert => order,machine,Run time (min),due~A,m,1,2027-01-04 => /timeline/unit => MINUTES
          job-shop/convert => order,machine,duration,due~A,m,1,2027-01-04 => /warnings/1/pointer => /timeline/unit
          job-shop/convert?timeline.unit=HOURS => order,machine,run_time_min~A,m,90 => /orders/0/operations/0/duration => 1.5
          job-shop/convert => order,machine,duration~A,m,2 h~A,m,1:30 => /orders/0/operations/0/duration => 120
          job-shop/convert => order,machine,duration,start,tardiness~A,m,1,0,3 => /warnings/1/detail => Column 'tardiness' is ignored. Did you mean 'tardiness.rate'?
          job-shop/convert => order,machine,duration~A,Saw,1~a,SAW,1 => /orders/0/operations/1/machine => Saw
          projects/convert => task,duration,note~capacity,,all crews~a,1,wet => /warnings/0/detail => Column 'note' is ignored.
          projects/convert?capacity=crew:4 => task,duration,Crew~a,1,2 => /tasks/0/demands/Crew => 2
          projects/convert => ID,Task Name,Duration,Predecessors~1,a,1,~2,b,1,~3,c,1,"1,2" => /tasks/2/predecessors/1 => 2
          """)
  void reads(String route, String table, String pointer, String expected) {
    assertThat(csv("/api/v1/" + route, table).ok().at(pointer).asString()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          job-shop => order,machine,duration,Due Date~A,m,1,03/04/2027 => 422 => Row 2, column 'Due Date': '03/04/2027' is ambiguous. Add the query parameter dateOrder=DMY for 2027-04-03
          job-shop => order;machine;duration~~A;m;1,234 => 422 => Row 3, column 'duration': '1,234' is ambiguous. Add the query parameter decimal=POINT for 1234
          job-shop => order;machine;duration~A;m;1,234~B;m;1,5~C;m;1.5 => 422 => '1,234' is ambiguous
          job-shop => order,machine,duration,due~A,m,1,5~A,n,1,6 => 422 => Row 3, column 'due': '6' contradicts '5' in row 2.
          job-shop => order,machine,duration,due~A,m,1,5,~B,m,1,6 => 422 => Row 2 has 5 cells
          job-shop => order,machine,duration~A,m,2 h~B,m,30 => 422 => Row 3, column 'duration': '30' has no unit
          job-shop => order,machine,duration,due~A,m,1,2027-01-04~B,m,1,46391 => 422 => is a number in a column of dates
          job-shop => order,machine,duration,due~A,m,1,31.02.2027 => 422 => is not a number or a date
          job-shop => order,machine,duration~#N/A,m,1 => 422 => is a formula without a value
          job-shop => order,machine,Run Time~A,m,1~B,m,1~A,m,-1 => 422 => Row 4, column 'Run Time': Must be
          job-shop => order,machine,start,end~A,m,0,1 => 400 => needs a column 'duration'
          job-shop => order,machine,duration,Duration~A,m,1,2 => 400 => 'Duration' twice
          job-shop => order,machine,duration~A,"m,1 => 400 => Row 2 opens a quotation mark
          projects => task,duration,predecessors~a,1,~b,1,c => 422 => Row 3, column 'predecessors':
          projects => task,duration,demands.crew~a,1,2 => 422 => Needs a capacity
          due-dates/common => order,duration~A,1~A,2 => 422 => Row 3, column 'order':
          """)
  void refuses(String problem, String table, int status, String words) {
    assertThat(csv("/api/v1/" + problem + "/convert", table).errors(status).values())
        .anySatisfy(detail -> assertThat(detail).contains(words));
  }

  @Test
  void codePageIsSettledByTheSpellingOrElseByTheCaller() {
    assertThat(legacy("", "Łódź", "windows-1250").ok().at("/orders/0/id").asString())
        .isEqualTo("Łódź");
    assertThat(legacy("", "Корпус", "windows-1251").ok().at("/orders/0/id").asString())
        .isEqualTo("Корпус");
    assertThat(legacy("", "Pièce", "windows-1252").errors(422).get("/orders/0/id"))
        .contains("Row 2, column 'order'", "encoding=");
    assertThat(
            legacy("?encoding=cp1252", "Pièce", "windows-1252").ok().at("/orders/0/id").asString())
        .isEqualTo("Pièce");
  }

  @Test
  void eastAsianTextIsNotTakenForAEuropeanCodePage() {
    assertThat(legacy("", "旋盤加工", "Shift_JIS").errors(422).get("/orders/0/id"))
        .contains("encoding=");
    assertThat(legacy("", "선반 가공", "EUC-KR").errors(422).get("/orders/0/id")).contains("encoding=");
  }

  @Test
  void warningsReachResultsOfSolvesAndJobsAndOfTheConvertedRequest() {
    String table = "order,machine,duration,colour~A,m,1,red";
    byte[] converted = ("\uFEFF" + csv(SHOP + "convert", table).text()).getBytes(UTF_8);
    String job = csv(SHOP + "jobs", table).json().get("id").asString();
    Answer ofJob =
        await()
            .atMost(Duration.ofMinutes(1))
            .until(() -> send(to(SHOP + "jobs/" + job + "/result")), it -> it.status() == 200);
    for (Answer answer :
        List.of(
            csv(SHOP + "solve", table),
            post(SHOP + "solve", "application/json", converted),
            ofJob)) {
      assertThat(remarks(answer.ok().get("warnings")))
          .containsExactly(Map.entry("", "Column 'colour' is ignored."));
    }
  }

  @Test
  void workbookCellsAreReadAsTheyAreShown() {
    JsonNode order =
        workbook(
                "",
                sheetWith(
                    Workbooks.number(7, Workbooks.THREE_DIGITS),
                    Workbooks.number(10, 0),
                    Workbooks.number(1.0625, Workbooks.ELAPSED),
                    Workbooks.number(46_391, Workbooks.DATE)))
            .ok()
            .at("/orders/0");
    assertThat(order.get("id").asString()).isEqualTo("007");
    assertThat(order.at("/operations/0/machine").asString()).isEqualTo("10");
    assertThat(order.at("/operations/0/duration").asInt()).isEqualTo(25 * 60 + 30);
    assertThat(order.get("dueAt").asString()).isEqualTo("2027-01-04");
  }

  @Test
  void formulaWithoutAValueIsNoEmptyCell() {
    String one = Workbooks.number(1, 0);
    assertThat(workbook("", sheetWith(one, one, one, Workbooks.formula("C2*2", ""))).errors(422))
        .containsKey("/orders/0/due");
    String emptyText = "t='str'" + Workbooks.formula("T(1)", "");
    assertThat(workbook("", sheetWith(one, one, one, emptyText)).ok().at("/orders/0").has("due"))
        .isFalse();
  }

  @Test
  void oneOfTwoTablesMustBeNamed() {
    String first = Workbooks.sheet(Workbooks.cells("order,machine,duration\nA,m,1"));
    String second = first.replace(">A<", ">B<");
    assertThat(workbook("", first, second).errors(400).get("")).contains("'S1', 'S2'", "sheet");
    assertThat(workbook("?sheet=s2", first, second).ok().at("/orders/0/id").asString())
        .isEqualTo("B");
  }

  @Test
  void workbookThatUnpacksPastTheLimitIsRefused() {
    assertThat(
            workbook("", "<worksheet>" + " ".repeat(1 << 20) + "</worksheet>").errors(413).get(""))
        .contains("unpacks");
  }

  @Test
  void workbookMayNotDeclareEntitiesOrImpossibleCells() {
    String sheet = Workbooks.sheet(Workbooks.cells("order,machine,duration\n&e;,m,1"));
    assertThat(workbook("", "<!DOCTYPE worksheet [<!ENTITY e 'A'>]>" + sheet).errors(400).get(""))
        .contains("document type");
    String wide = sheet.replace("&e;", "A").replace("'C2'", "'ZZZZZZ2'");
    assertThat(workbook("", wide).errors(400).get("")).contains("damaged");
  }

  private static String sheetWith(String... cells) {
    return Workbooks.sheet(
        List.of(Workbooks.cells("order,machine,duration,due").get(0), List.of(cells)));
  }

  private Answer workbook(String query, String... sheets) {
    return post(SHOP + "convert" + query, XlsxPackage.MEDIA_TYPE, Workbooks.of(false, sheets));
  }

  private Answer legacy(String query, String order, String codePage) {
    byte[] file = ("order,machine,duration\n" + order + ",m,1").getBytes(Charset.forName(codePage));
    return post(SHOP + "convert" + query, "text/csv", file);
  }

  private Answer csv(String path, String table) {
    return post(path, "text/csv", table.replace('~', '\n').getBytes(UTF_8));
  }
}
