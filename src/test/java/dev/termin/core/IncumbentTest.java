package dev.termin.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IncumbentTest {
  private final Incumbent<String> incumbent = new Incumbent<>();

  @Test
  void keepsOnlyRealImprovements() {
    assertThat(incumbent.offer(0.1 + 0.2, "A", () -> "first")).isTrue();
    for (double noBetter : new double[] {1, 0.3, Double.NaN, Double.POSITIVE_INFINITY}) {
      assertThat(incumbent.offer(noBetter, "B", () -> "second")).isFalse();
    }
    assertThat(incumbent.offer(-1, "C", () -> "third")).isTrue();
    assertThat(incumbent.best()).isEqualTo(new Incumbent.Found<>("third", -1, "C"));
  }

  @Test
  void isOptimalOnlyOnceTheBoundMeetsTheObjective() {
    incumbent.raiseBound(9);
    assertThat(incumbent.status()).isEqualTo(Status.UNKNOWN);
    incumbent.offer(10, "A", () -> "schedule");
    incumbent.raiseBound(3);
    assertThat(incumbent.status()).isEqualTo(Status.FEASIBLE);
    assertThat(incumbent.lowerBound()).isEqualTo(9);
    incumbent.raiseBound(11);
    assertThat(incumbent.status()).isEqualTo(Status.OPTIMAL);
    assertThat(incumbent.lowerBound()).isEqualTo(10);
  }

  @Test
  void closingWithoutAScheduleProvesThatNoneExists() {
    incumbent.close();
    assertThat(incumbent.status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void keepsTheBestOfConcurrentOffers() {
    IntStream.range(0, 10_000).parallel().forEach(i -> incumbent.offer(-i, "A", () -> "no. " + i));
    assertThat(incumbent.best()).isEqualTo(new Incumbent.Found<>("no. 9999", -9_999, "A"));
  }
}
