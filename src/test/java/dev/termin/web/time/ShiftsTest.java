package dev.termin.web.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.termin.core.Span;
import dev.termin.core.TimeGrid;
import dev.termin.core.WorkingTime;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remark;
import dev.termin.web.error.Remarks;
import dev.termin.web.request.RequestTimes;
import dev.termin.web.time.ShiftCalendar.Shift;
import dev.termin.web.time.Timeline.Unit;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ShiftsTest {
  private static final List<DayOfWeek> DAILY = List.of(DayOfWeek.values());
  private static final String ZONE = "Europe/Warsaw";

  private final Faults faults = new Faults();

  @ParameterizedTest
  @CsvSource({
    "2027-03-27T22:00, 7",
    "2027-10-30T22:00, 9",
    "2027-01-04T22:00, 8",
    "2027-01-05T01:00, 5"
  })
  void aNightShiftFollowsTheWallClock(String start, long hours) {
    Shifts shifts =
        shifts(start, Unit.HOURS, List.of(), List.of(new Shift(DAILY, "22:00", "06:00")));

    assertThat(shifts.workingTime(TimeGrid.WHOLE).spans(0, 12)).containsExactly(new Span(0, hours));
  }

  @Test
  void randomWeeksAgreeWithLookingAtTheWallClockEachHour() {
    Random random = new Random(6);
    // A boundary at 02:00 or 03:00 may be skipped or repeated, so no one look tells its meaning.
    int[] hours = {0, 1, 4, 6, 14, 22, 23, 24};
    for (int round = 0; round < 200; round++) {
      LocalDateTime start =
          LocalDateTime.of(2027, round % 2 == 0 ? 3 : 10, 10, 0, 0).plusHours(random.nextInt(300));
      List<Shift> week = new ArrayList<>();
      List<String> holidays =
          List.of(start.toLocalDate().plusDays(random.nextInt(-1, 20)).toString());
      Set<LocalDateTime> working = new HashSet<>();
      for (int i = random.nextInt(4); i >= 0; i--) {
        int from = hours[random.nextInt(hours.length - 1)];
        int to = hours[random.nextInt(hours.length)];
        List<DayOfWeek> days = List.of(DAILY.get(random.nextInt(7)), DAILY.get(random.nextInt(7)));
        week.add(new Shift(days, from + ":00", to + ":00"));
        for (int ahead = -1; ahead < 80; ahead++) {
          LocalDate day = start.toLocalDate().plusDays(ahead);
          if (days.contains(day.getDayOfWeek()) && !holidays.contains(day.toString())) {
            IntStream.range(from, to > from ? to : to + 24)
                .forEach(hour -> working.add(day.atStartOfDay().plusHours(hour)));
          }
        }
      }
      Shifts shifts = shifts(start.toString(), Unit.HOURS, holidays, week);
      WorkingTime time = shifts.workingTime(TimeGrid.WHOLE);

      ZonedDateTime zero = start.atZone(ZoneId.of(ZONE));
      long work = 0;
      for (int hour = 0; hour < 75 * 24; hour++) {
        work += working.contains(zero.plusHours(hour).toLocalDateTime()) ? 1 : 0;
        assertThat(time.workBefore(hour + 1L)).isEqualTo(work);
      }
      assertThat(shifts.stretch((double) work))
          .isGreaterThanOrEqualTo((double) time.completes(work));
    }
    assertThat(faults.toList()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "HOURS, 8,",
    "HOURS, 8, 0",
    "DAYS, 0.3333333333333333,",
    "DAYS, 0.3333333333333333, 0"
  })
  void eightHoursFitEveryEightHourShiftWhateverItsDecimals(
      Unit unit, double duration, @Nullable Double step) {
    for (int minute = 1; minute < 60; minute++) {
      LocalTime from = LocalTime.of(6, minute);
      Shifts shifts =
          shifts(
              "2027-01-04T00:00",
              unit,
              List.of(),
              List.of(new Shift(DAILY, from.toString(), from.plusHours(8).toString())));
      TimeGrid grid = times(shifts, unit, duration, step).grid();

      List<Span> spans = shifts.workingTime(grid).spans(0, grid.roundUp(shifts.weekLength()));
      assertThat(spans).hasSize(7);
      for (Span span : spans) {
        long firstStart = grid.stepsCovering(span.start()) * grid.step();
        assertThat(firstStart + grid.roundUp(duration)).isLessThanOrEqualTo(span.end());
        assertThat(grid.time(span.end() - span.start())).isEqualTo(duration);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "06:00, , 1, 0",
    "06:30, , 0.1, 0",
    "06:20, , 0.016666666666666666, 0",
    "06:30, 1, 1, 1"
  })
  void theDefaultStepFitsTheShiftsOrThereIsAWarning(
      String from, @Nullable Double asked, double step, int warned) {
    Shifts shifts =
        shifts("2027-01-04T00:00", Unit.HOURS, List.of(), List.of(new Shift(DAILY, from, "14:00")));
    RequestTimes times = times(shifts, Unit.HOURS, 8, asked);
    Remarks warnings = new Remarks();
    times.warnOfRounding(warnings);

    assertThat(times.grid().time(times.grid().step())).isEqualTo(step);
    assertThat(warnings.count()).isEqualTo(warned);
    assertThat(
            times
                .grid()
                .time(
                    shifts
                        .workingTime(times.grid())
                        .endOfSpan(times.grid().nearest(7), times.grid().nearest(24))))
        .isCloseTo(14, within(0.001));
  }

  @ParameterizedTest
  @EnumSource(Unit.class)
  void continuousTimeLeavesRoomForAHundredYears(Unit unit) {
    Shifts shifts =
        shifts(
            "2027-01-04T00:00",
            unit,
            List.of(),
            List.of(new Shift(List.of(DayOfWeek.MONDAY), "06:00", "07:00")));
    TimeGrid grid = times(shifts, unit, 1, 0.0).grid();
    WorkingTime time = shifts.workingTime(grid);

    long inTheLastYear = grid.nearest(shifts.lifetime() * 0.995);
    assertThat(time.nextWorking(inTheLastYear)).isLessThanOrEqualTo(TimeGrid.MAX_TICKS);
    assertThat(time.nextWorking(grid.nearest(shifts.lifetime() * 1.001)))
        .isGreaterThanOrEqualTo(WorkingTime.NEVER);
  }

  @Test
  void allFaultsOfACalendarComeAtOnce() {
    List<Shift> week = List.of(new Shift(List.of(), "6", null), new Shift(DAILY, "24:00", "24:30"));
    RequestClock.of(null, faults)
        .shifts(
            new ShiftCalendar(null, week, List.of("2027-13-01", "2027-01-06T08:00"), null, null),
            Pointer.to("c"));

    assertThat(faults.toList())
        .extracting(Remark::pointer)
        .containsExactlyInAnyOrder(
            "/c",
            "/c/shifts/0/days",
            "/c/shifts/0/from",
            "/c/shifts/0/to",
            "/c/shifts/1/from",
            "/c/shifts/1/to",
            "/c/holidays/0",
            "/c/holidays/1");
  }

  private RequestTimes times(Shifts shifts, Unit unit, double duration, @Nullable Double step) {
    return new RequestTimes(
        visitor -> visitor.visit(RequestTimes.Kind.DURATION, duration, Pointer.ROOT, "duration"),
        RequestClock.of(new Timeline("2027-01-04T00:00", ZONE, unit, null, null), faults),
        List.of(shifts),
        step,
        faults);
  }

  private Shifts shifts(String start, Unit unit, List<String> holidays, List<Shift> week) {
    return RequestClock.of(new Timeline(start, ZONE, unit, null, null), faults)
        .shifts(new ShiftCalendar("works", week, holidays, null, null), Pointer.to("calendar"));
  }
}
