package dev.termin.files.gantt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.files.export.Xml;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GanttDrawingTest {
  private static final Heading HEADING = new Heading("Plan", "OPTIMAL", List.of());

  @Test
  void ticksStayRoundWhenTheClocksChange() {
    ZonedDateTime start = ZonedDateTime.parse("2027-03-27T22:00+01:00[Europe/Warsaw]");
    TimeUnits hours =
        new TimeUnits(ZoneId.of("Europe/Warsaw"), start.toInstant().toEpochMilli(), 3_600_000);
    Axis axis = Axis.of(new Scale(new Interval(0, 8), 0, 300), hours);
    assertThat(axis.ticks())
        .containsExactly(
            new Axis.Tick(0, "22:00"),
            new Axis.Tick(2, "00:00"),
            new Axis.Tick(5, "04:00"),
            new Axis.Tick(7, "06:00"));
    assertThat(axis.periods())
        .extracting(Axis.Tick::label)
        .containsExactly("Sat 27 Mar 2027", "Sun 28 Mar 2027");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 0.3, 7, 1e4, 1e7, 1e15})
  void anAxisOfAnyLengthHasTicksThatDoNotCrowd(double length) {
    for (TimeUnits units : List.of(TimeUnits.PLAIN, new TimeUnits(ZoneId.of("UTC"), 0, 60_000))) {
      assertThat(Axis.of(new Scale(new Interval(0, length), 0, 1000), units).ticks())
          .hasSizeBetween(1, 19);
    }
  }

  @Test
  void aWiderChartHasMoreTicksAndLabels() {
    Chart chart = chart(1, 100);
    Xml narrow = Xml.of(GanttDrawing.draw(HEADING, chart, 600));
    Xml wide = Xml.of(GanttDrawing.draw(HEADING, chart, 9000));
    assertThat(narrow.texts("text")).doesNotContain("order", "52");
    assertThat(wide.texts("text")).contains("order", "52");
    assertThat(wide.root().getAttribute("viewBox")).startsWith("0 0 9000 ");
  }

  @Test
  void drawsEachOfFiveThousandBars() {
    assertThat(Xml.of(GanttDrawing.draw(HEADING, chart(20, 250), null)).ofClass("bar"))
        .hasSize(5000);
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 1000, 100_000})
  void aHugeScheduleGivesABoundedDrawing(int lanes) {
    String svg = GanttDrawing.draw(HEADING, chart(lanes, 100_000 / lanes), null);
    assertThat(svg).hasSizeLessThan(1_000_000).contains("neighbours are merged");
    assertThat(Xml.of(svg).ofClass("summary")).hasSize(Math.min(lanes, 200));
  }

  @Test
  void aDistantDueDateDoesNotSqueezeTheBars() {
    List<Lane.Target> targets = List.of(new Lane.Target(1e6, 1e6, 1), new Lane.Target(1.2, 1.2, 1));
    Chart chart =
        chartOf(List.of(new Lane("A", "", List.of(bar(0)), targets, List.of(), List.of())));
    assertThat(chart.extent()).isEqualTo(new Interval(0, 1.2));
    assertThat(GanttDrawing.draw(HEADING, chart, null)).contains("beyond the axis: 1.");
  }

  private static Chart chart(int lanes, int barsPerLane) {
    List<Bar> bars = IntStream.range(0, barsPerLane).mapToObj(i -> bar(2 * i)).toList();
    return chartOf(
        Collections.nCopies(lanes, new Lane("saw", "", bars, List.of(), List.of(), List.of())));
  }

  private static Chart chartOf(List<Lane> lanes) {
    List<Chart.Panel> panels = List.of(new Chart.Panel("Machines", lanes));
    return new Chart(TimeUnits.PLAIN, panels, List.of(), List.of(), List.of());
  }

  private static Bar bar(double start) {
    Bar.Subject subject = new Bar.Subject("order", null, null);
    return new Bar(
        subject, List.of(new Interval(start, start + 1)), start, Tone.WORK, false, () -> "");
  }
}
