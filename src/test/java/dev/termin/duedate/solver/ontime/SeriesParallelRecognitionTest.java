package dev.termin.duedate.solver.ontime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.core.PrecedenceGraph;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SeriesParallelRecognitionTest {
  @Property(tries = 3000, seed = "1")
  void decomposesExactlyTheOrdersWithoutAnN(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 1 + random.nextInt(9);
    PrecedenceGraph graph = Instances.anyOrder(random, size, random.nextInt(4 * size));
    boolean[][] precedes = closure(graph);

    Optional<Decomposition> tree = SeriesParallelRecognition.decompose(graph);

    assertThat(tree.isPresent()).isEqualTo(!hasN(precedes));
    tree.ifPresent(found -> assertThat(orderOf(found)).isDeepEqualTo(precedes));
  }

  private static boolean[][] orderOf(Decomposition tree) {
    int[] plain = tree.places(false);
    int[] mirrored = tree.places(true);
    boolean[][] precedes = new boolean[plain.length][plain.length];
    for (int a = 0; a < plain.length; a++) {
      for (int b = 0; b < plain.length; b++) {
        precedes[a][b] = plain[a] < plain[b] && mirrored[a] < mirrored[b];
      }
    }
    return precedes;
  }

  private static boolean[][] closure(PrecedenceGraph graph) {
    boolean[][] precedes = new boolean[graph.size()][graph.size()];
    for (int order : graph.topologicalOrder()) {
      for (int next : graph.successors(order)) {
        for (int other = 0; other < graph.size(); other++) {
          precedes[other][next] |= other == order || precedes[other][order];
        }
      }
    }
    return precedes;
  }

  private static boolean hasN(boolean[][] precedes) {
    int size = precedes.length;
    for (int code = 0; code < size * size * size * size; code++) {
      int a = code % size;
      int b = code / size % size;
      int c = code / size / size % size;
      int d = code / size / size / size;
      boolean linked = precedes[a][c] && precedes[b][c] && precedes[b][d];
      if (linked && apart(precedes, a, b) && apart(precedes, c, d) && apart(precedes, a, d)) {
        return true;
      }
    }
    return false;
  }

  private static boolean apart(boolean[][] precedes, int one, int other) {
    return one != other && !precedes[one][other] && !precedes[other][one];
  }
}
