package dev.termin.scheduling.timing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.core.WorkingTime;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class StepFunctionTest {

  private static final int HORIZON = 60;

  @Property(tries = 100, seed = "1")
  void itHoldsWhatAnArrayOfAllMomentsHolds(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    StepFunction function = new StepFunction(0);
    long[] expected = new long[HORIZON];
    for (int change = 0; change < 80; change++) {
      int from = random.nextInt(HORIZON);
      int to = random.nextInt(from, HORIZON + 1);
      long amount = random.nextInt(-1, 2);
      if (to == HORIZON) {
        function.addFrom(from, amount);
      } else {
        function.add(from, to, amount);
      }
      IntStream.range(from, to).forEach(time -> expected[time] += amount);

      assertThat(
              IntStream.range(0, HORIZON)
                  .mapToLong(time -> function.value(function.stepAt(time)))
                  .toArray())
          .isEqualTo(expected);
      assertThat(function.time(function.steps)).isEqualTo(WorkingTime.NEVER);
    }
  }
}
