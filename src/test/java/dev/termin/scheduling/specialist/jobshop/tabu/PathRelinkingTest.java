package dev.termin.scheduling.specialist.jobshop.tabu;

import static dev.termin.scheduling.specialist.jobshop.tabu.PathRelinking.distance;
import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.core.Budget;
import dev.termin.jobshop.model.RandomShops;
import dev.termin.scheduling.specialist.Shops;
import dev.termin.scheduling.specialist.jobshop.graph.DisjunctiveGraph;
import java.time.Duration;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PathRelinkingTest {
  @Property(tries = 200, seed = "1")
  void everySwapComesOneStepNearer(@ForAll long seed) {
    DisjunctiveGraph graph = Shops.graph(RandomShops.mixed(seed, 40));
    PathRelinking relinking = new PathRelinking(graph, new SplittableRandom(seed));
    int[] from = relinking.shake(graph.precedenceOrder, 500);
    int[] goal = relinking.shake(from, 500);
    long apart = distance(graph, from, goal);
    Budget budget = Budget.of(Duration.ofMinutes(1));

    int[] between = relinking.walk(from, goal, apart / 2, budget);

    assertThat(distance(graph, from, between)).isEqualTo(apart / 2);
    assertThat(distance(graph, between, goal)).isEqualTo(apart - apart / 2);
    assertThat(distance(graph, relinking.walk(from, goal, apart, budget), goal)).isZero();
  }
}
