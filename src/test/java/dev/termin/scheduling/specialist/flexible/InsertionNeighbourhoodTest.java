package dev.termin.scheduling.specialist.flexible;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.RandomFloors;
import dev.termin.jobshop.model.ShopTranslation;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.Penalties;
import dev.termin.scheduling.timing.Selection;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class InsertionNeighbourhoodTest {
  @Property(tries = 200, seed = "1")
  void movesKeepThePrecedencesAndTheTimesUpToDate(@ForAll long seed) {
    JobShop shop = RandomFloors.mixed(seed, 40);
    Instance instance = new Instance(ShopTranslation.toModel(shop));
    if (!instance.eachHasAMode()) {
      return;
    }
    Penalties penalties = new Penalties(instance, instance.model.objective());
    CriticalPaths paths = new CriticalPaths(penalties);
    CriticalPaths recomputed = new CriticalPaths(penalties);
    SplittableRandom random = new SplittableRandom(seed);
    InsertionNeighbourhood moves = new InsertionNeighbourhood(instance, paths, random);
    paths.load(
        new Selection(instance.precedenceOrder, Arrays.copyOf(instance.firstMode, instance.size)));
    paths.aimAt(3);
    var precedences = shop.precedenceGraph();

    for (int move = 0;
        move < 60 && paths.overrun(random) > 0 && moves.makeBest(0, 5, move % 3 == 2);
        move++) {
      recomputed.load(paths.selection());
      recomputed.aimAt(3);
      assertThat(paths.end).isEqualTo(recomputed.end);
      assertThat(paths.latestStart).isEqualTo(recomputed.latestStart);
      for (int op = 0; op < instance.size; op++) {
        assertThat(paths.shop.machineAfter[op]).isEqualTo(recomputed.shop.machineAfter[op]);
        for (int next : precedences.successors(op)) {
          assertThat(paths.shop.position[op]).isLessThan(paths.shop.position[next]);
        }
      }
    }
  }
}
