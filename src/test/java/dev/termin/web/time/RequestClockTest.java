package dev.termin.web.time;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remark;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RequestClockTest {
  private static final Timeline WARSAW =
      new Timeline("2027-01-01T00:00", "Europe/Warsaw", Timeline.Unit.HOURS, null, null);

  private final Faults faults = new Faults();

  @ParameterizedTest
  @CsvSource({
    "2027-01-04T06:00, 2027-01-04T06:00:00+01:00,",
    "2027-01-04 06:00:07.25, 2027-01-04T06:00:07.250+01:00,",
    "2027-07-04T06:00Z, 2027-07-04T08:00:00+02:00,",
    "2027-01-04T06:00-0330, 2027-01-04T10:30:00+01:00,",
    "2026-12-31T24:00, 2027-01-01T00:00:00+01:00,",
    "2027-10-31T02:30+01, 2027-10-31T02:30:00+01:00,",
    "2027-01-04, 2027-01-04T00:00:00+01:00, no time of day",
    "2027-03-28T02:30, 2027-03-28T03:30:00+02:00, skip",
    "2027-10-31T02:30, 2027-10-31T02:30:00+02:00, repeat"
  })
  void readsADateAndWarnsOnceOfWhatItAssumes(String given, String meant, @Nullable String warning) {
    RequestClock clock = RequestClock.of(WARSAW, faults);
    due(clock, null, given);

    assertThat(clock.at(due(clock, null, given))).isEqualTo(meant);
    assertThat(faults.toList()).isEmpty();
    assertThat(clock.warnings())
        .hasSize(warning == null ? 0 : 1)
        .allSatisfy(said -> assertThat(said.detail()).contains(warning));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "tomorrow",
        "2027-02-29",
        "2027-01-04T24:01",
        "2027-01-04T06:60",
        "04.01.2027",
        "2027-01-04T06:00+19:00"
      })
  void anUnreadableDateIsOneFault(String given) {
    RequestClock clock = RequestClock.of(WARSAW, faults);
    due(clock, null, given);
    due(clock, null, given);

    assertThat(faults.toList()).extracting(Remark::pointer).containsExactly("/dueAt");
  }

  @Test
  void aNumberAndItsDateMustAgree() {
    RequestClock clock = RequestClock.of(WARSAW, faults);

    assertThat(due(clock, 1 / 7.0, clock.at(1 / 7.0))).isEqualTo(1 / 7.0);
    assertThat(faults.toList()).isEmpty();
    due(clock, 2.0, "2027-01-01T03:00");
    assertThat(faults.toList())
        .singleElement()
        .extracting(Remark::detail)
        .asString()
        .contains("Is time 3");
  }

  @Test
  void printsAsJavaTimeDoes() {
    Random random = new Random(1);
    for (String zone : List.of("Europe/Warsaw", "America/St_Johns", "Australia/Lord_Howe", "Z")) {
      RequestClock clock =
          RequestClock.of(
              new Timeline("2027-01-01T00:00Z", zone, Timeline.Unit.MINUTES, null, null), faults);
      ZonedDateTime start = ZonedDateTime.parse("2027-01-01T00:00Z[" + zone + "]");
      for (int i = 0; i < 1_000; i++) {
        long millis = random.nextLong(-4_000_000_000_000L, 4_000_000_000_000L);
        assertThat(OffsetDateTime.parse(clock.at(millis / 60_000.0)).toString())
            .isEqualTo(start.plus(Duration.ofMillis(millis)).toOffsetDateTime().toString());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e8, -1e8, 1e13, -1e300, Double.NaN, Double.POSITIVE_INFINITY})
  void aFarTimeHasNoDate(double time) {
    assertThat(RequestClock.of(WARSAW, faults).at(time)).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "Europe/Warsow, Did you mean 'Europe/Warsaw'",
    "new york, America/New_York",
    "CEST, IANA name",
    "'', IANA name"
  })
  void anUnknownZoneGetsAHint(String zone, String hint) {
    RequestClock.of(new Timeline("2027-01-01", zone, Timeline.Unit.DAYS, null, null), faults);

    assertThat(faults.toList())
        .singleElement()
        .extracting(Remark::detail)
        .asString()
        .contains(hint);
  }

  @Test
  void theZoneDefaultsToTheOffsetOfTheStart() {
    RequestClock clock =
        RequestClock.of(
            new Timeline("2027-01-01T06:00-05:00", null, Timeline.Unit.DAYS, null, null), faults);

    assertThat(clock.at(181)).isEqualTo("2027-07-01T06:00:00-05:00");
    assertThat(clock.warnings()).isEmpty();
  }

  @Test
  void goodDatesAreNotBlamedForAFaultyTimeline() {
    due(
        RequestClock.of(new Timeline(null, null, null, null, null), faults),
        5.0,
        "2027-01-04T06:00");

    assertThat(faults.toList())
        .extracting(Remark::pointer)
        .containsExactly("/timeline/start", "/timeline/unit");
  }

  private static double due(RequestClock clock, @Nullable Double due, @Nullable String dueAt) {
    return Objects.requireNonNull(clock.time(due, dueAt, Pointer.ROOT, "due"));
  }
}
