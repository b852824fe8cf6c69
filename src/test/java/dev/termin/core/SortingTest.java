package dev.termin.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;

class SortingTest {
  @Property(seed = "1", tries = 200)
  void sortsDoublesStably(@ForAll @Size(max = 300) double[] keys) {
    assertThat(Sorting.ascending(keys))
        .isEqualTo(indices(keys.length, Comparator.comparingDouble(i -> keys[i] + 0.0)));
  }

  @Property(seed = "3", tries = 200)
  void leavesTheKeysSortedIfAsked(@ForAll @Size(max = 300) double[] keys) {
    double[] sorted = keys.clone();
    int[] order = Sorting.inPlace(sorted);
    assertThat(order).isEqualTo(Sorting.ascending(keys));
    assertThat(sorted).isEqualTo(IntStream.of(order).mapToDouble(i -> keys[i] + 0.0).toArray());
  }

  @Property(seed = "2", tries = 200)
  void sortsLongsStably(@ForAll @Size(max = 300) long[] keys) {
    assertThat(Sorting.ascending(keys))
        .isEqualTo(indices(keys.length, Comparator.comparingLong(i -> keys[i])));
  }

  private static int[] indices(int size, Comparator<Integer> comparator) {
    return IntStream.range(0, size).boxed().sorted(comparator).mapToInt(i -> i).toArray();
  }
}
