package dev.termin.jobshop.solver.floor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.RandomFloors;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class InsertionMovesTest {
  @Property(tries = 200, seed = "1")
  void movesKeepThePrecedencesAndTheTimesUpToDate(@ForAll long seed) {
    JobShop shop = RandomFloors.mixed(seed, 40);
    Floor floor = new Floor(shop);
    if (!floor.eachHasAWay()) {
      return;
    }
    FloorPenalties penalties = new FloorPenalties(floor, shop.objective());
    FloorPaths paths = new FloorPaths(penalties);
    FloorPaths recomputed = new FloorPaths(penalties);
    SplittableRandom random = new SplittableRandom(seed);
    InsertionMoves moves = new InsertionMoves(floor, paths, random);
    paths.load(new Arrangement(floor.precedenceOrder, Arrays.copyOf(floor.firstWay, floor.size)));
    paths.aimAt(3);
    var precedences = shop.precedenceGraph();

    for (int move = 0;
        move < 60 && paths.overrun(random) > 0 && moves.makeBest(0, 5, move % 3 == 2);
        move++) {
      recomputed.load(paths.arrangement());
      recomputed.aimAt(3);
      assertThat(paths.end).isEqualTo(recomputed.end);
      assertThat(paths.latestStart).isEqualTo(recomputed.latestStart);
      for (int op = 0; op < floor.size; op++) {
        assertThat(paths.shop.machineAfter[op]).isEqualTo(recomputed.shop.machineAfter[op]);
        for (int next : precedences.successors(op)) {
          assertThat(paths.shop.position[op]).isLessThan(paths.shop.position[next]);
        }
      }
    }
  }
}
