package dev.termin.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class BudgetTest {
  @Test
  void endsWithItsTime() {
    assertThat(Budget.of(Duration.ZERO).isOver()).isTrue();
    assertThat(Budget.of(Duration.ofHours(1)).isOver()).isFalse();
  }

  @Test
  void endsWithItsStepsAndLeavesTimeForUncountedWork() {
    Budget budget = Budget.ofSteps(8, 0);
    assertThat(budget.spend(6)).isTrue();
    assertThat(budget.usedShare()).isEqualTo(0.75);
    assertThat(budget.spend(2)).isFalse();
    assertThat(budget.isOutOfTime()).isFalse();
  }

  @Test
  void partTakesAShareOfWhatIsLeftAndChargesTheWhole() {
    Budget whole = Budget.ofSteps(16, 7);
    whole.spend(8);
    Budget part = whole.part(0.5);
    assertThat(part.seed()).isEqualTo(7);
    assertThat(part.spend(3)).isTrue();
    assertThat(part.spend(1)).isFalse();
    assertThat(whole.usedShare()).isEqualTo(0.75);
  }

  @Test
  void cancellingReachesPartsButNotTheWhole() {
    Budget whole = Budget.of(Duration.ofHours(1));
    Budget grandchild = whole.part(0.5).part(0.5);
    whole.part(0.5).cancel();
    assertThat(grandchild.isOver()).isFalse();
    whole.cancel();
    assertThat(grandchild.isOver()).isTrue();
  }

  @Test
  void leavesAReserve() {
    Budget whole = Budget.of(Duration.ofHours(3));
    assertThat(whole.leaving(Duration.ofHours(1)).timeLeft())
        .isBetween(Duration.ofHours(1), Duration.ofHours(2));
    assertThat(whole.leaving(Duration.ofHours(4)).isOver()).isTrue();
  }

  @Test
  void failingWorkerCancelsTheOthers() {
    Budget budget = Budget.of(Duration.ofHours(1));
    assertThatIllegalStateException()
        .isThrownBy(
            () ->
                budget.inParallel(
                    number -> {
                      throw new IllegalStateException();
                    }));
    assertThat(budget.isCancelled()).isTrue();
  }
}
