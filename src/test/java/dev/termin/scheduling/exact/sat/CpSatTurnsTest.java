package dev.termin.scheduling.exact.sat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.core.Budget;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class CpSatTurnsTest {
  @Test
  void noTurnIsGivenUnderAWorkLimitOrToALargeShop() {
    assertThat(CpSatTurns.share(225, Budget.of(Duration.ofSeconds(9)))).isPositive();
    assertThat(CpSatTurns.share(225, Budget.ofSteps(9, 0))).isZero();
    assertThat(CpSatTurns.share(750, Budget.of(Duration.ofSeconds(9)))).isZero();
  }
}
