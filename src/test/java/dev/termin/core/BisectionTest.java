package dev.termin.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class BisectionTest {
  @Test
  void agreesWithAScanOnEverySmallRange() {
    for (long from = -4; from <= 4; from++) {
      for (long to = from; to <= 5; to++) {
        for (long turn = -6; turn <= 6; turn++) {
          long first = turn;
          assertThat(Bisection.first(from, to, n -> n >= first))
              .isEqualTo(LongStream.range(from, to).filter(n -> n >= first).findFirst().orElse(to));
        }
      }
    }
  }

  @Test
  void spansAllLongs() {
    assertThat(Bisection.first(Long.MIN_VALUE, Long.MAX_VALUE, n -> n >= 7)).isEqualTo(7);
  }
}
