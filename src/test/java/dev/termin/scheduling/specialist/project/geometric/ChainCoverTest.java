package dev.termin.scheduling.specialist.project.geometric;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.core.PrecedenceGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ChainCoverTest {
  @Property(seed = "1", tries = 1000)
  void hasAsFewChainsAsAMatchingInTheClosureLeaves(@ForAll long seed) {
    Random random = new Random(seed);
    int size = random.nextInt(1, 70);
    List<Integer> rank = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(rank, random);
    PrecedenceGraph.Builder arcs = PrecedenceGraph.builder(size);
    BitSet[] earlier = new BitSet[size];
    Arrays.setAll(earlier, task -> new BitSet());
    int reach = random.nextInt(1, size + 1);
    for (int i = 1; i < size; i++) {
      for (int left = random.nextInt(4); left > 0; left--) {
        int before = rank.get(random.nextInt(Math.max(0, i - reach), i));
        arcs.add(before, rank.get(i));
        earlier[rank.get(i)].set(before);
        earlier[rank.get(i)].or(earlier[before]);
      }
    }

    int[][] chains = ChainCover.of(arcs.build());

    assertThat(Arrays.stream(chains).flatMapToInt(Arrays::stream).sorted().toArray())
        .isEqualTo(IntStream.range(0, size).toArray());
    for (int[] chain : chains) {
      for (int i = 1; i < chain.length; i++) {
        assertThat(earlier[chain[i]].get(chain[i - 1])).isTrue();
      }
    }
    int[] follower = new int[size];
    Arrays.fill(follower, -1);
    long matched =
        IntStream.range(0, size).filter(t -> match(t, earlier, follower, new BitSet())).count();
    assertThat(chains.length).isEqualTo(size - matched);
  }

  @Example
  void leadsManyChainsPastOneMilestone() {
    int side = 20_000;
    PrecedenceGraph.Builder arcs = PrecedenceGraph.builder(2 * side + 1);
    for (int task = 0; task < side; task++) {
      arcs.add(task, side).add(side, side + 1 + task);
    }
    assertThat(ChainCover.of(arcs.build()).length).isEqualTo(side);
  }

  private static boolean match(int task, BitSet[] earlier, int[] follower, BitSet seen) {
    for (int before : earlier[task].stream().toArray()) {
      if (!seen.get(before)) {
        seen.set(before);
        if (follower[before] < 0 || match(follower[before], earlier, follower, seen)) {
          follower[before] = task;
          return true;
        }
      }
    }
    return false;
  }
}
