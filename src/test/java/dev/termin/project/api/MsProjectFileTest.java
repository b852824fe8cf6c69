package dev.termin.project.api;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.files.xml.XmlFiles;
import dev.termin.files.xml.XmlNode;
import dev.termin.web.result.ResultForm;
import dev.termin.web.table.FileTest;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.core.io.ClassPathResource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** MS Project's XML, in and out. */
class MsProjectFileTest extends FileTest {
  private static final String XML = ResultForm.MSPDI_TYPE;
  private static final String SITE = "projects/3-building-site";

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
     /timeline => {'start':'2027-03-01T08:00','unit':'HOURS'}
     /calendar/shifts/1 => {'days':['MONDAY','TUESDAY','WEDNESDAY','THURSDAY','FRIDAY'],'from':'13:00','to':'17:00'}
     /calendar/holidays => ['2027-03-11','2027-03-12']
     /calendar/exceptions => [{'date':'2027-03-06','shifts':[{'from':'09:00','to':'12:00'}]}]
     /resources => [{'id':'Fitters','capacity':2,'calendar':'Standard'},{'id':'Crane, mobile','capacity':1,'calendar':'Crane, mobile'},{'id':'Night guard','capacity':1,'calendar':'Night Shift'}]
     /calendars/1/holidays => ['2027-03-03','2027-03-11','2027-03-12']
     /nowAt => 2027-03-02T08:00
     /tasks/0/predecessors => ['2','3']
     /tasks/1 => {'id':'2','name':'Drain the press','duration':16,'demands':{'Fitters':2},'predecessors':[],'actualStartAt':'2027-03-01T08:00','remaining':6}
     /tasks/2/demands => {'Fitters':0.5,'Crane, mobile':1}
     /tasks/2/releaseAt => 2027-03-04T08:00
     /tasks/3/elapsed => true
     /tasks/4/calendar => Night Shift
     /tasks/5/dueAt => 2027-03-19T17:00
     /tasks/6 => absent
     /links => [{'before':'2','after':'3','type':'FINISH_START','lag':8},{'before':'4','after':'5','type':'START_START','lag':12}]
     """)
  void reads(String pointer, String expected) throws IOException {
    assertThat(
            valueAt(
                post(API + "projects/convert", "application/xml", overhaul().getBytes(UTF_8)).ok(),
                pointer))
        .isEqualTo(expected);
  }

  @Test
  void theScheduleKeepsEachCalendar() throws IOException {
    JsonNode result = postFile("projects/solve", overhaul().getBytes(UTF_16)).ok();
    assertThat(valueAt(result, "/schedule/2/startAt")).startsWith("2027-03-04T08:00");
    assertThat(valueAt(result, "/schedule/4/startAt")).startsWith("2027-03-08T22:00");
    assertThat(warningsOf(result)).contains("'Grease' is a material");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
     PT16H0M0S => 2 days => 400 => 'Duration': '2 days' is not a duration
     </Tasks> => </Task> => 400 => not well-formed XML in line
     <Project xmlns => <!DOCTYPE p [<!ENTITY e 'A'>]><Project xmlns => 400 => document type
     <MaxUnits>2.00 => <MaxUnits>two => 400 => 'MaxUnits': 'two' is not a number
     <Duration>PT16H0M0S</Duration> => <Work>PT1H</Work> => 422 => 'Duration': Is required
     """)
  void aFaultNamesItsLine(String part, String faulty, int status, String words) throws IOException {
    assertThat(
            postFile("projects/convert", overhaul().replace(part, faulty).getBytes(UTF_8))
                .errors(status)
                .values())
        .anySatisfy(detail -> assertThat(detail).contains(words));
  }

  @Test
  void anExportLoadsAgainWithAPlanThatKeepsItsCalendarsAndLinks() {
    byte[] file = solved("projects", example(SITE), XML);
    ObjectNode again =
        (ObjectNode) postFile("projects/convert?timeline.zone=Europe/Warsaw", file).ok();
    assertThat(valueAt(again, "/calendar/holidays")).isEqualTo("['2027-05-03']");
    assertThat(valueAt(again, "/links/0"))
        .isEqualTo("{'before':'dig','after':'drains','type':'START_START','lag':8}");
    assertThat(valueAt(again, "/tasks/0/demands")).isEqualTo("{'builders':2,'excavator':1}");

    again.get("tasks").forEach(task -> ((ObjectNode) task).put("pinned", true));
    JsonNode result = postFile("projects/solve", again.toString().getBytes(UTF_8)).ok();
    List<XmlNode> tasks =
        XmlFiles.read(new String(file, UTF_8), Set.of()).all("Tasks", "Task").toList();
    assertThat(
            result
                .get("schedule")
                .valueStream()
                .map(row -> row.get("endAt").asString().substring(0, 19)))
        .containsExactlyElementsOf(
            tasks.stream().skip(1).map(task -> task.text("Finish")).toList());
    assertThat(tasks.get(0).text("Notes")).contains("materials", "longest lags");
  }

  @Test
  void withoutDatesAUnitOfTimeIsAWorkingDay() {
    byte[] file =
        solved("projects", "task,duration,predecessors\n<a>,5,\nb,0.5,<a>".getBytes(UTF_8), XML);
    List<XmlNode> tasks =
        XmlFiles.read(new String(file, UTF_8), Set.of()).all("Tasks", "Task").toList();
    LocalDateTime monday = LocalDateTime.parse(tasks.get(1).text("Start"));
    assertThat(tasks.get(1).text("Name")).isEqualTo("<a>");
    assertThat(LocalDateTime.parse(tasks.get(1).text("Finish")))
        .isEqualTo(monday.plusDays(4).plusHours(8));
    assertThat(LocalDateTime.parse(tasks.get(2).text("Finish")))
        .isEqualTo(monday.plusDays(7).plusHours(4));
  }

  @Test
  void aProjectWithoutAScheduleSaysWhy() {
    byte[] file = solved("projects", "task,duration,deadline\na,5,1".getBytes(UTF_8), XML);
    assertThat(new String(file, UTF_8)).contains("No schedule: INFEASIBLE", "cannot all hold");
  }

  @Test
  void aShopHasNoSuchForm() {
    Answer answer =
        send(
            to(API + "job-shop/solve")
                .header("Accept", XML)
                .POST(HttpRequest.BodyPublishers.ofByteArray(example("job-shop/1-just-in-time"))));
    assertThat(answer.errors(406).get("")).contains("Only projects");
  }

  private static String overhaul() throws IOException {
    return new ClassPathResource("workbooks/press-overhaul.xml").getContentAsString(UTF_8);
  }
}
