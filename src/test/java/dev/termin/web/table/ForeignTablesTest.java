package dev.termin.web.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Tables that other programs and other habits make. In them, ~ ends a row. */
class ForeignTablesTest extends FileTest {
  private static final String ODOO =
      "Work Order,Work Center,Manufacturing Order,Start,Expected Duration,Status~Paint,Booth,MO/1,2027-03-01 10:00:00,90:00,Waiting for another WO~Weld,Bay,MO/1,2027-03-01 09:00:00,60.0,Ready~Saw,Saw,MO/1,2027-03-01 08:00:00,30.0,Finished";
  private static final String ERPNEXT =
      "ID,Work Order,Operation,Workstation,Qty To Manufacture,Expected Time Required (In Mins),Sequence Id~JC-9,WO-1,Paint,Booth,5,45,0~JC-8,WO-1,Weld,Bay,5,30,0";
  private static final String SAP =
      "Order;Sequence;Activity;Work center;System Status;Operation Quantity (MEINH);Unit of measure (=MEINH);Setup time (RSTZE);Setup time unit (=RSTZE);Processing time (BEAZE);Processing time unit (=BEAZE)~71;0;0030;MILL;REL;40;PC;0,5;H;90;MIN~71;0;0020;SAW;REL;40;PC;15;MIN;2;H~71;0;0010;STORE;CNF REL;40;PC;0;H;1;H";
  private static final String MS_PROJECT =
      "ID,Task Name,Duration,Predecessors,Resource Names,Outline Level,Deadline~1,Base,3 wks,,,1,NA~2,Dig,1 day?,,Crew[200%],2,NA~3,Pour,2 wks,2FS+2 days,\"Crew,Crane\",2,NA~4,Cure,3 edays,3SS-50%,,2,NA~5,Frame,4 hrs,1,Crew,1,NA";

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
     job-shop/convert => order,machine,duration~A,Big saw,1~B,Big\u00A0saw,1~C,big  saw,1 => /machines => [{'id':'Big saw'}]
     job-shop/convert => order,machine,duration~A,"K1, K2",1 => /orders/0/operations/0/alternatives/1/machine => K2
     job-shop/convert => order,machine,duration~A,"Mill, 5-axis",1 => /machines => [{'id':'Mill, 5-axis'}]
     job-shop/convert => order,op,machine,duration~A,Bore 20,m,1~A,Bore 6,m,1 => /orders/0/operations/0/id => Bore 20
     job-shop/convert => order,op,seq,machine,duration~A,wash,1,m,1~A,wash,2,n,1 => /orders/0/operations/1/machine => n
     job-shop/convert => order,op,machine,duration,due~A,1,m,1,4~A,2,n,1,9 => /orders/0/operations/0/due => 4
     job-shop/convert => order,machine,qty,setup (min),run time (min/pc)~A,m,30,10,2 => /orders/0/operations/0 => {'machine':'m','duration':10,'durationPerUnit':2}
     job-shop/convert => order,op,machine,qty,cycle time~A,1,m,30,2~A,2,m,10,2 => /orders/0/operations/1/duration => 20
     job-shop/convert?timeline.unit=MINUTES => order,machine,time,unit~A,m,2,H~B,m,5,MIN => /orders/0/operations/0/duration => 120
     job-shop/convert?timeline.unit=HOURS => order,machine,Time (In Mins)~A,m,90 => /orders/0/operations/0/duration => 1.5
     job-shop/convert => Job,Machine 1,Time 1,Machine 2,Time 2~A,m,1,n,2~B,n,3,, => /orders/1/operations => [{'machine':'n','duration':3}]
     job-shop/convert => Job,Saw,Mill,Due~A,1,2,9~B,,3,9 => /orders/0/operations/1 => {'machine':'Mill','duration':2}
     job-shop/convert => order,machine,duration~A,m,1~A,n,2~A Total,,3~B,m,4~Subtotal,,4~Grand total,,7 => /orders/2 => absent
     job-shop/convert => order,machine,duration,predecessor~A,m,1,~B,m,1,A => /precedences/0/before/order => A
     job-shop/convert?column=Nr:order&column=Platz:machine&column=Zeit (min):duration => Nr;Platz;Zeit (min)~A;m;1,5 => /orders/0/operations/0/duration => 1.5
     job-shop/convert?column=due: => order,machine,duration,due~A,m,1,soon => /orders/0/due => absent
     projects/convert => Activity,Immediate predecessor,Time~A,-,2~B,A,3 => /tasks/1/predecessors => ['A']
     job-shop/convert => ,M1,M2~J1,3,4~J2,1,2 => /orders/1 => {'id':'J2','operations':[{'machine':'M1','duration':1},{'machine':'M2','duration':2}]}
          job-shop/convert => Job,Op,M1,M2~A,O1,3,5~A,O2,-,2 => /orders/0/operations => [{'id':'O1','alternatives':[{'machine':'M1','duration':3},{'machine':'M2','duration':5}]},{'id':'O2','machine':'M2','duration':2}]
          job-shop/convert => job,machines,duration~A,"[0, 4]",1~B,[4],1 => /machines => [{'id':'0'},{'id':'4'}]
          job-shop/convert => job,op,machine,duration~A,2.0,m,1~A,1.0,n,1 => /orders/0/operations/0/machine => n
          job-shop/convert => routePosition,order,machine,duration~1,Total,m,1~1,B,m,2~,Total,,3 => /orders => [{'id':'Total','operations':[{'machine':'m','duration':1}]},{'id':'B','operations':[{'machine':'m','duration':2}]}]
          projects/convert => id,duration,predecessors~1,2?,[]~2,3,1.0~3,1,"['1', '2']" => /tasks/2/predecessors => ['1','2']
          projects/convert => id,duration,Predecessor 1,Predecessor 2~A,1,,~B,1,,~C,1,A,B => /tasks/2/predecessors => ['A','B']
          projects/convert => id,duration,predecessors~A10,5,~A20,3,A10: SS 2 => /links => [{'before':'A10','after':'A20','type':'START_START','lag':2}]
          projects/convert => Task Name,Duration,Predecessors~Base,5,~   Dig,2,~   Pour,3,2~Frame,1,1 => /tasks/0 => {'id':'1','name':'Base','duration':0,'predecessors':['2','3']}
          projects/convert => Activity,Successors,Duration~A,B,2~B,,3 => /tasks/1/predecessors => ['A']
     projects/convert => Task Name,Duration,Predecessors~Dig,2 days,~Pour,1 wk,1 => /tasks/1 => {'id':'2','name':'Pour','duration':5,'predecessors':['1']}
     due-dates/max-tardiness/convert => order,duration,rule,fromRelease~A,1,TWK,yes => /fromRelease => true
     """)
  void reads(String route, String table, String pointer, String expected) {
    assertThat(valueAt(postTable(route, table).ok(), pointer)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
     job-shop => order,machine,duration,qty~A,m,1,20 => Column 'qty' changes no duration
     job-shop => order,machine,duration,Batch size~A,m,1,20 => Column 'Batch size' is ignored. So each duration counts once
     job-shop => order,machine,duration,Blocked by~A,m,1,B => So no work waits for what it names
     job-shop => order,machine,duration,due~A,m,1,2999-01-04 => machines work round the clock
     job-shop => order,machine,duration,release~A,m,1,2020-01-06 => which is in the past, so work may be planned on days that are over. Give 'now'
     job-shop => 2 2~0 1 1 2~1 3 => Not every row has an operation for each machine
     projects => task,duration,release~a,1,2999-01-04 => work goes on round the clock
     """)
  void warns(String problem, String table, String words) {
    assertThat(warningsOf(postTable(problem + "/convert", table).ok())).contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
     job-shop/convert => order,machine,duration,Due Date~A,m,1,14.06 => 422 => Row 2, column 'Due Date': '14.06' looks like a day and a month
     job-shop/convert => order,machine,duration~A,,1 => 422 => Row 2, column 'machine': Is required
     job-shop/convert => order,operation,Place,duration~A,10,m,1 => 400 => needs a column 'machine'
          job-shop/convert => Nr;Platz;Zeit~A;m;1 => 400 => with 'Nr', 'Platz', 'Zeit'
     job-shop/convert?column=Nr:ordr => Nr,machine,duration~A,m,1 => 400 => Did you mean 'order'?
     job-shop/convert?format=jsplib => 1 900000~0 1 => 400 => the operations name only 1
     """)
  void refuses(String route, String table, int status, String words) {
    assertThat(postTable(route, table).errors(status).values())
        .anySatisfy(detail -> assertThat(detail).contains(words));
  }

  @Test
  void odoosWorkOrdersAreTheStepsOfAManufacturingOrder() {
    JsonNode request = postTable("job-shop/convert", ODOO).ok();
    assertThat(valueAt(request, "/orders"))
        .isEqualTo(
            "[{'id':'MO/1','operations':[{'id':'Weld','machine':'Bay','duration':60,'plannedStartAt':'2027-03-01T09:00'},{'id':'Paint','machine':'Booth','duration':90,'plannedStartAt':'2027-03-01T10:00'}]}]");
    assertThat(valueAt(request, "/timeline/unit")).isEqualTo("MINUTES");
    assertThat(warningsOf(request)).contains("Row 4: Has the status 'Finished'");
  }

  @Test
  void erpNextsJobCardsWithoutASequenceFollowTheirNumbers() {
    assertThat(valueAt(postTable("job-shop/convert", ERPNEXT).ok(), "/orders"))
        .isEqualTo(
            "[{'id':'WO-1','operations':[{'id':'Weld','machine':'Bay','duration':30},{'id':'Paint','machine':'Booth','duration':45}],'quantity':5}]");
  }

  @Test
  void sapsOperationsFollowTheirNumbersAndEachTimeHasItsOwnUnit() {
    assertThat(valueAt(postTable("job-shop/convert", SAP).ok(), "/orders/0/operations"))
        .isEqualTo(
            "[{'id':'0020','machine':'SAW','duration':135},{'id':'0030','machine':'MILL','duration':120}]");
  }

  @Test
  void msProjectsTableKeepsItsLinksResourcesAndSummaries() {
    JsonNode request = postTable("projects/convert", MS_PROJECT).ok();
    assertThat(
            request
                .get("tasks")
                .valueStream()
                .map(
                    task ->
                        valueAt(task, "/id")
                            + " "
                            + valueAt(task, "/duration")
                            + " "
                            + valueAt(task, "/predecessors")))
        .containsExactly("1 0 ['2','3','4']", "2 1 []", "3 10 []", "4 3 []", "5 0.5 ['1']");
    assertThat(valueAt(request, "/links"))
        .isEqualTo(
            "[{'before':'2','after':'3','lag':2},{'before':'3','after':'4','type':'START_START','lag':-5}]");
    assertThat(valueAt(request, "/resources"))
        .isEqualTo("[{'id':'Crew','capacity':2},{'id':'Crane','capacity':1}]");
    assertThat(valueAt(request, "/tasks/3/elapsed")).isEqualTo("true");
  }

  @Test
  void mergedCellsHoldForEachOfTheirRows() {
    String sheet =
        Workbooks.sheet(Workbooks.cells("order,machine,duration,due\nA,m,1,7\nB,,2,"))
            .replace(
                "</sheetData>",
                "</sheetData><mergeCells><mergeCell ref='B2:B3'/><mergeCell ref='D2:D3'/></mergeCells>");
    assertThat(valueAt(postFile("job-shop/convert", Workbooks.of(false, sheet)).ok(), "/orders/1"))
        .isEqualTo("{'id':'B','operations':[{'machine':'m','duration':2}],'due':7}");
  }

  @Test
  void aCellMayHoldItsDateInIso8601() {
    String sheet =
        Workbooks.sheet(Workbooks.cells("order,machine,duration,due\nA,m,1,when"))
            .replace(
                Workbooks.text("when"),
                "t='d' s='" + Workbooks.DATE_TIME + "'><v>2027-04-06T14:30:00Z</v>");
    assertThat(
            valueAt(
                postFile("job-shop/convert", Workbooks.of(false, sheet)).ok(), "/orders/0/dueAt"))
        .isEqualTo("2027-04-06T14:30");
  }

  @Test
  void columnsShowsWhatConvertWouldRefuse() {
    JsonNode seen =
        postTable("job-shop/columns?column=Platz:machine", "Plan~Nr;Platz;Hours~A;m;1,5").ok();
    assertThat(valueAt(seen, "/sheets/0/columns"))
        .isEqualTo(
            "[{'heading':'Nr'},{'heading':'Platz','field':'machine'},{'heading':'Hours','field':'duration'}]");
    assertThat(valueAt(seen, "/sheets/0/headerRow")).isEqualTo("2");
    assertThat(valueAt(seen, "/sheets/0/rows")).isEqualTo("[['A','m','1,5']]");
    assertThat(valueAt(seen, "/refusal")).contains("needs a column 'order'");
  }

  @Test
  void columnsNamesWhatEachSheetIsReadAs() {
    JsonNode seen =
        postTable(
                "projects/columns",
                "[Plan]~task,duration,crew~a,1,2~[Crews]~name,count~crew,3~[Notes]~to do,by~call,Monday")
            .ok();
    assertThat(seen.get("sheets").valueStream().map(sheet -> valueAt(sheet, "/readAs")))
        .containsExactly("Tasks", "Resources", "absent");
    assertThat(valueAt(seen, "/sheets/0/columns/2/field")).isEqualTo("demands.crew");
    assertThat(seen.has("refusal")).isFalse();
  }
}
