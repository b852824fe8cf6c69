package dev.termin.scheduling.specialist.jobshop.tabu;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.RandomShops;
import dev.termin.scheduling.specialist.Shops;
import dev.termin.scheduling.specialist.TabuList;
import dev.termin.scheduling.specialist.jobshop.graph.DisjunctiveGraph;
import dev.termin.scheduling.specialist.jobshop.graph.StartPenalties;
import dev.termin.scheduling.timing.MachineSequences;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class N7NeighbourhoodTest {
  @Property(tries = 150, seed = "1")
  void movesKeepThePrecedencesAndThePathsUpToDate(@ForAll long seed) {
    JobShop model = RandomShops.mixed(seed, 40);
    StartPenalties penalties = Shops.penalties(model);
    DisjunctiveGraph graph = penalties.graph;
    MachineSequences shop = new MachineSequences(graph, graph.machines());
    HeadsAndTails paths = new HeadsAndTails(penalties, shop);
    N7Neighbourhood moves =
        new N7Neighbourhood(
            graph, shop, paths, new TabuList(graph.size, graph.slot), new SplittableRandom(seed));
    MachineSequences reloaded = new MachineSequences(graph, graph.machines());
    HeadsAndTails recomputed = new HeadsAndTails(penalties, reloaded);
    shop.load(graph.precedenceOrder, graph::machineOf);
    paths.aimAt(3);
    var precedences = model.precedenceGraph();

    for (int move = 0; move < 60 && moves.makeBest(paths.overrun(), 0, 5); move++) {
      reloaded.load(shop.order, graph::machineOf);
      recomputed.aimAt(3);
      assertThat(paths.end).isEqualTo(recomputed.end);
      assertThat(paths.tail).isEqualTo(recomputed.tail);
      for (int op = 0; op < graph.size; op++) {
        assertThat(shop.machineAfter[op]).isEqualTo(reloaded.machineAfter[op]);
        for (int next : precedences.successors(op)) {
          assertThat(shop.position[op]).isLessThan(shop.position[next]);
        }
      }
    }
  }
}
