package dev.termin.core;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ScoreTest {
  @Test
  void aLaterRankCountsOnlyAmongEqualEarlierOnes() {
    assertThat(Score.of(1, 9).beats(Score.of(2, 0))).isTrue();
    assertThat(Score.of(2, 0).beats(Score.of(1, 9))).isFalse();
    assertThat(Score.of(0.1 + 0.2, 1).beats(Score.of(0.3, 2))).isTrue();
    assertThat(Score.of(1, 1).beats(Score.of(1, 1))).isFalse();
  }

  @Test
  void theIncumbentKeepsBetterTiesAndTheCreditForItsObjective() {
    Incumbent<String> incumbent = new Incumbent<>();
    incumbent.offer(5, "first", () -> "ties unknown");

    assertThat(incumbent.offer(5, Score.of(3), "second", () -> "better")).isTrue();
    assertThat(incumbent.offer(5, Score.of(4), "third", () -> "worse")).isFalse();
    assertThat(incumbent.offer(6, Score.of(0), "fourth", () -> "worse")).isFalse();
    assertThat(incumbent.best()).isEqualTo(new Incumbent.Found<>("better", 5, "first"));
  }
}
