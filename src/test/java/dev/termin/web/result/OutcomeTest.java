package dev.termin.web.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.termin.core.Status;
import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.json.JsonMapper;

class OutcomeTest {
  private final JsonMapper json = JsonMapper.builder().addModule(new PlainNumbers()).build();

  @ParameterizedTest
  @CsvSource({
    "OPTIMAL, 10, 9.9999999, 10, 0",
    "FEASIBLE, 10, 8, 8, 0.2",
    "FEASIBLE, -4, -5, -5, 0.25",
    "FEASIBLE, 10, -Infinity, , ",
    "UNKNOWN, , 8, 8, ",
    "INFEASIBLE, , Infinity, , "
  })
  void boundAndGapAreFiniteOrAbsent(
      Status status, Double objective, double bound, Double lowerBound, Double gap) {
    assertThat(Outcome.of(status, objective, bound, "any", Duration.ofMillis(1500)))
        .isEqualTo(new Outcome(status, objective, lowerBound, gap, "any", 1.5));
  }

  @ParameterizedTest
  @CsvSource({"OPTIMAL, 9", "OPTIMAL, 11", "FEASIBLE, 11"})
  void aClaimThatTheScheduleRefutesDoesNotLeave(Status status, double bound) {
    assertThatIllegalStateException()
        .isThrownBy(() -> Outcome.of(status, 10.0, bound, "any", Duration.ZERO));
  }

  @ParameterizedTest
  @CsvSource({
    "3, 3",
    "-0.0, 0",
    "1e7, 10000000",
    "12345678.5, 12345678.5",
    "1e-4, 0.0001",
    "1e100, 1.0E100",
    "NaN, null"
  })
  void numbersAreWrittenPlainly(double number, String text) {
    assertThat(json.writeValueAsString(number)).isEqualTo(text);
  }
}
