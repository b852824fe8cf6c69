package dev.termin.scheduling.specialist.jobshop.tabu;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.benchmark.instances.Families;
import dev.termin.core.Budget;
import dev.termin.core.PrecedenceGraph;
import dev.termin.core.Sorting;
import dev.termin.core.Status;
import dev.termin.cpsat.CpSat;
import dev.termin.jobshop.api.mapping.ShopMapper;
import dev.termin.jobshop.api.request.JobShopRequest;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.RandomShops;
import dev.termin.scheduling.Scheduler;
import dev.termin.scheduling.Solution;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.specialist.Shops;
import dev.termin.scheduling.specialist.jobshop.graph.OptimalTiming;
import dev.termin.scheduling.specialist.jobshop.graph.StartPenalties;
import dev.termin.web.error.Faults;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import tools.jackson.databind.json.JsonMapper;

class OrderShiftTest {
  @Property(tries = 500, seed = "1")
  void keepsEveryPrecedence(@ForAll long seed) {
    JobShop shop = RandomShops.mixed(seed, 12);
    StartPenalties penalties = Shops.penalties(shop);
    int[] order = penalties.graph.precedenceOrder;
    Candidate from = new Candidate(order, new OptimalTiming(penalties).evaluate(order), 0);

    int[] shifted = new OrderShift(penalties, new SplittableRandom(seed)).apply(from, 3);

    assertThat(shifted).containsExactlyInAnyOrder(order);
    int[] place = Sorting.places(shifted);
    PrecedenceGraph precedences = shop.precedenceGraph();
    for (int op : order) {
      for (int next : precedences.successors(op)) {
        assertThat(place[op]).isLessThan(place[next]);
      }
    }
  }

  /** Block moves and swaps alone end 12% above this optimum, with the wrong order giving way. */
  @Example
  void getsTheLocalSearchOutOfADeadEnd() {
    JobShopRequest request =
        JsonMapper.shared()
            .treeToValue(Families.generate("jit", 17).get(0).request(), JobShopRequest.class);
    Model shop = ShopMapper.map(request, new Faults()).shop();

    Solution found =
        new Scheduler(shop, Method.LOCAL_SEARCH, CpSat.NONE).solve(Budget.ofSteps(200_000, 0));

    assertThat(found.status()).isEqualTo(Status.OPTIMAL);
  }
}
