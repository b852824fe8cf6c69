package dev.termin.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class PrecedenceGraphTest {
  private static final int SIZE = 7;

  @Property(seed = "1", tries = 300)
  void givesAnOrderOrElseACycle(
      @ForAll @Size(max = 9) List<@IntRange(min = 0, max = SIZE * SIZE - 1) Integer> arcs) {
    PrecedenceGraph.Builder builder = PrecedenceGraph.builder(SIZE);
    arcs.forEach(arc -> builder.add(arc / SIZE, arc % SIZE));
    PrecedenceGraph graph = builder.build();
    List<Integer> cycle = graph.findCycle();
    int[] order = graph.topologicalOrder();
    if (cycle.isEmpty()) {
      assertThat(order).hasSize(SIZE).doesNotHaveDuplicates();
      arcs.forEach(arc -> assertThat(order).containsSubsequence(arc / SIZE, arc % SIZE));
    }
    for (int place = 0; place < cycle.size(); place++) {
      assertThat(arcs).contains(cycle.get(place) * SIZE + cycle.get((place + 1) % cycle.size()));
      assertThat(order).doesNotContain(cycle.get(place));
    }
  }

  @Example
  void listsNeighboursInTheOrderGiven() {
    PrecedenceGraph graph = PrecedenceGraph.builder(3).add(0, 2).add(1, 2).add(0, 1).build();
    assertThat(graph.successors(0)).containsExactly(2, 1);
    assertThat(graph.predecessors(2)).containsExactly(0, 1);
    assertThat(graph.predecessors(0)).isEmpty();
  }

  @Example
  void findsALongCycleWithoutRecursion() {
    int size = 100_000;
    PrecedenceGraph.Builder ring = PrecedenceGraph.builder(size);
    for (int item = 0; item < size; item++) {
      ring.add(item, (item + 1) % size);
    }
    assertThat(ring.build().findCycle()).hasSize(size);
  }
}
