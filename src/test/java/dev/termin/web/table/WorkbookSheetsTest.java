package dev.termin.web.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.springframework.core.io.ClassPathResource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** What each sheet of a workbook means, however it was saved. */
class WorkbookSheetsTest extends FileTest {
  static final List<String> PROBLEMS = List.of("job-shop", "projects");
  private static final String SHOP =
      "[Operations]~order,op,machine,duration (h),family,demands~A,1,saw,2,a,crew~A,2,mill,1,,~B,1,saw,1,b,~";
  private static final Pattern DAY = Pattern.compile("@(\\d+)");

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
     [Orders]~order,due,tardiness.points~B,5,1: 2; 3: 9~A,, => /orders/1/tardiness/points/1 => {'x':3,'cost':9}
     [Alternatives]~order,op,machine,duration,cost~A,1,mill,3,7 => /orders/0/operations/0/alternatives/1 => {'machine':'mill','duration':3,'cost':7}
     [Machines]~machine,capacity,efficiency~mill,2,80% => /machines/0 => {'id':'mill','capacity':2,'efficiency':0.8}
     [Shifts]~days,from,to~"Mon, Wed",6:00,2 pm => /calendars/0/shifts => [{'days':['MONDAY','WEDNESDAY'],'from':'06:00','to':'14:00'}]
     [Shifts]~days,from,to~Mon-Fri,06:00,14:00 => /machines/1/calendar => standard
     [Shifts]~machine,Mon,Tue~mill,22:00-06:00,off => /calendars => [{'id':'mill','shifts':[{'days':['MONDAY'],'from':'22:00','to':'06:00'}]}]
     [Shifts]~days,from,to~daily,6,14~[Holidays]~from,to~@1,@2 => /calendars/0/holidays => ['2027-03-02','2027-03-03']
     [Shifts]~days,from,to~Mon,6,14~[Exceptions]~date,from,to~@5,8,12 => /calendars/0/exceptions => [{'date':'2027-03-06','shifts':[{'from':'08:00','to':'12:00'}]}]
     [Downtime]~machine,date,from,to~saw,@1,22:00,02:00 => /machines/0/downtime => [{'fromAt':'2027-03-02T22:00','toAt':'2027-03-03T02:00'}]
     [Leave]~resource,from,to~crew,@1,@2 => /resources/0/leave => [{'fromAt':'2027-03-02T00:00','toAt':'2027-03-04T00:00'}]
     [Setups]~machine,from,to,minutes~saw,a,b,30 => /machines/0/setups => [{'from':'a','to':'b','duration':0.5}]
     [Setups]~saw (min),a,b~a,,30~b,90, => /machines/0/setups/1 => {'from':'b','to':'a','duration':1.5}
     [Setups]~to / from,a,b~a,,3~b,, => /machines/0/setups => [{'from':'b','to':'a','duration':3}]
     [Resources]~resource,capacity,calendar~crew,3,e~crew,1,l~[Shifts]~calendar,days,from,to~e,Mon,6,14~l,Mon,14,22 => /resources/0/availability/1 => {'calendar':'l','capacity':1}
     [Materials]~material,stock~bar,4~[Deliveries]~material,time,amount~bar,8,5 => /materials => [{'id':'bar','stock':4,'arrivals':[{'time':8,'amount':5}]}]
     [Links]~before,after,type,lag~A,B,SS,30 min => /precedences => [{'before':{'order':'A'},'after':{'order':'B'},'lag':0.5,'type':'START_START'}]
     [Fixed sequences]~machine,order,op~saw,B,1~saw,A,1 => /machines/0/sequence/0 => {'order':'B','operation':'1'}
     [Settings]~setting,value~start,@0 06:00~now,@1 08:00 => /nowAt => 2027-03-02T08:00
     [Settings]~Frozen until,4~Move cost fixed,2~Objective,total cost => /moveCost => {'fixed':2}
     """)
  void reads(String sheets, String pointer, String expected) {
    assertThat(valueAt(postTable("job-shop/convert", SHOP + sheets).ok(), pointer))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
     [Orders]~order,due~A,soon => Sheet 'Orders', row 2, column 'due':
     [Machines]~machine,capacity~saw,1~mill,0 => Sheet 'Machines', row 3, column 'capacity':
     [Shifts]~days,from,to~Mon-Fry,6,14 => Sheet 'Shifts', row 2, column 'days':
     [Holidays]~date~31.02.2027 => Sheet 'Holidays', row 2, column 'date':
     [Downtime]~machine,from,to~saw,5,3 => Sheet 'Downtime', row 2, column 'to':
     [Setups]~saw,a,b~a,,-1 => Sheet 'Setups', row 2, column 'b':
     [Resources]~resource,capacity~crew,many => Sheet 'Resources', row 2, column 'capacity':
     [Materials]~material,stock~bar,-1 => Sheet 'Materials', row 2, column 'stock':
     [Links]~before,after~A,C => Sheet 'Links', row 2, column 'after':
     [Settings]~setting,value~start,@0~zone,Mars/Base => Sheet 'Settings', row 3, column B:
     """)
  void aFaultNamesItsSheetRowAndColumn(String sheets, String place) {
    assertThat(postTable("job-shop/convert", SHOP + sheets).errors(422).values())
        .anySatisfy(detail -> assertThat(detail).startsWith(place));
  }

  @Test
  void ordersMayShareTheRouteOfTheirProduct() {
    JsonNode request =
        postTable(
                "job-shop/convert",
                "[Orders]~order,product,quantity~A,gear,5~B,gear,9~[Routings]~product,op,machine,cycle time~gear,10,saw,2")
            .ok();
    assertThat(valueAt(request, "/orders/1"))
        .isEqualTo(
            "{'id':'B','operations':[{'id':'10','machine':'saw','durationPerUnit':2}],'quantity':9}");
  }

  @ParameterizedTest
  @FieldSource("PROBLEMS")
  void theTemplateSolvesAndAssumesNothing(String problem) {
    byte[] template = template(problem, XLSX);
    assertThat(warningsOf(postFile(problem + "/convert", template).ok())).isEmpty();
    assertThat(postFile(problem + "/solve?threads=1&workLimit=200", template).ok().get("schedule"))
        .hasSizeGreaterThan(9);
  }

  @ParameterizedTest
  @FieldSource("PROBLEMS")
  void everySavedFormOfEverySheetGivesTheSameRequest(String problem) {
    String clean = SampleWorkbook.textOf(problem);
    JsonNode expected = requestOf(problem, workbookOf(clean));
    forms(clean)
        .forEach(
            (name, sheets) -> {
              assertThat(sheets).as(name).isNotEqualTo(clean);
              assertThat(requestOf(problem, workbookOf(sheets))).as(name).isEqualTo(expected);
            });
  }

  @ParameterizedTest
  @FieldSource("PROBLEMS")
  void theTemplateReadsTheSameOnceLibreOfficeHasSavedIt(String problem) throws IOException {
    byte[] saved =
        new ClassPathResource("workbooks/" + problem + "-saved-by-libreoffice.xlsx")
            .getContentAsByteArray();
    assertThat(requestOf(problem, saved))
        .isEqualTo(requestOf(problem, workbookOf(SampleWorkbook.textOf(problem))));
  }

  private static Map<String, String> forms(String clean) {
    List<String> sheets = new ArrayList<>(List.of(clean.split("(?m)^(?=\\[)")));
    Collections.reverse(sheets);
    Map<String, String> forms = new LinkedHashMap<>();
    forms.put("sheets in another order", String.join("", sheets));
    forms.put(
        "sheet names in capitals",
        replaced(clean, "(?m)^\\[.+", name -> name.toUpperCase(Locale.ROOT)));
    forms.put(
        "headings in capitals",
        replaced(clean, "(?<=]\n)(?!paint).+", header -> header.toUpperCase(Locale.ROOT)));
    forms.put(
        "titles",
        replaced(clean, "(?m)^\\[.+\n", name -> name + "Week 9" + ",".repeat(20) + "\n,\n"));
    forms.put("empty first columns", replaced(clean, "(?m)^[^\\[\n].*", row -> "," + row));
    forms.put("stray spaces", replaced(clean, ",(?=\\p{L})", comma -> ",\u00A0"));
    forms.put(
        "numbers as text with commas",
        replaced(clean, "(?<=,)\\d+(?=\n)", number -> "\"" + number + ",0\""));
    forms.put("dates as ISO text", withDates(clean, "uuuu-MM-dd"));
    forms.put("dates with dots", withDates(clean, "dd.MM.uuuu"));
    forms.put("dates with month names", withDates(clean, "d-MMM-uuuu"));
    forms.put(
        "times with AM and PM",
        replaced(
            clean,
            "(?<=,)\\d\\d:\\d\\d",
            time ->
                DateTimeFormatter.ofPattern("h:mm a", Locale.US).format(LocalTime.parse(time))));
    forms.put(
        "days in full", clean.replace("Mon-Fri", "Monday to Friday").replace("Mon-Thu", "Mo–Do"));
    return forms;
  }

  private static String withDates(String sheets, String pattern) {
    DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
    return DAY.matcher(sheets)
        .replaceAll(day -> format.format(SUNDAY.plusDays(1 + Long.parseLong(day.group(1)))));
  }

  private static String replaced(String text, String pattern, UnaryOperator<String> change) {
    return Pattern.compile(pattern).matcher(text).replaceAll(found -> change.apply(found.group()));
  }

  private JsonNode requestOf(String problem, byte[] file) {
    return ((ObjectNode) postFile(problem + "/convert", file).ok()).without("warnings");
  }
}
