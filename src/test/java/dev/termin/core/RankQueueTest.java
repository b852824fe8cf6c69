package dev.termin.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RankQueueTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 63, 64, 65, 4096, 4097, 300_000})
  void givesItsNumbersInRisingOrder(int size) {
    int[] numbers = new Random(size).ints(200, 0, size).toArray();
    RankQueue queue = new RankQueue(size);
    Arrays.stream(numbers).forEach(queue::add);
    for (int number : Arrays.stream(numbers).distinct().sorted().toArray()) {
      assertThat(queue.least()).isEqualTo(number);
      queue.remove(number);
    }
    assertThat(queue.isEmpty()).isTrue();
  }
}
