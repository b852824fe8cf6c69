package dev.termin.scheduling.exact.bound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.core.TimeGrid;
import dev.termin.core.WorkingTime;
import dev.termin.scheduling.model.Goal;
import dev.termin.scheduling.model.Limits;
import dev.termin.scheduling.model.Machine;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.model.Order;
import dev.termin.scheduling.model.Setups;
import dev.termin.scheduling.model.Task;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.Penalties;
import dev.termin.scheduling.timing.TimeWindows;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class WeightedLoadBoundTest {

  /** Thirty go to the quick machine and ten to the slow one. The shortest durations give 20. */
  @Test
  void countsThatTheMachineWithRoomIsSlower() {
    Instance instance = shop(Collections.nCopies(40, List.of(new Mode(0, 1), new Mode(1, 3))));

    assertThat(mayEndBy(instance, 30)).isTrue();
    assertThat(mayEndBy(instance, 29)).isFalse();
  }

  @Property(tries = 300, seed = "1")
  void neverRefutesTheBestAssignment(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<List<Mode>> tasks =
        Stream.generate(
                () ->
                    List.of(new Mode(0, random.nextInt(1, 9)), new Mode(1, random.nextInt(1, 20))))
            .limit(8)
            .toList();
    long best = Long.MAX_VALUE;
    for (int choice = 0; choice < 1 << tasks.size(); choice++) {
      long[] load = new long[2];
      for (int task = 0; task < tasks.size(); task++) {
        int machine = (choice >> task) & 1;
        load[machine] += tasks.get(task).get(machine).duration();
      }
      best = Math.min(best, Math.max(load[0], load[1]));
    }

    assertThat(mayEndBy(shop(tasks), best)).isTrue();
  }

  private static boolean mayEndBy(Instance instance, long makespan) {
    TimeWindows windows =
        new TimeWindows(new Penalties(instance, Objective.MAKESPAN)).at((double) makespan);
    return new WeightedLoadBound(instance).mayFit(windows.earliest, windows.latest);
  }

  private static Instance shop(List<List<Mode>> modes) {
    List<Task> tasks =
        IntStream.range(0, modes.size())
            .mapToObj(
                it ->
                    new Task(
                        "",
                        it,
                        modes.get(it),
                        WorkingTime.ALWAYS,
                        Setups.NO_FAMILY,
                        true,
                        Limits.NONE,
                        null,
                        null))
            .toList();
    List<Order> orders =
        IntStream.range(0, modes.size())
            .mapToObj(it -> new Order("", it, it, Limits.NONE))
            .toList();
    return new Instance(
        Model.ofShop(
            TimeGrid.WHOLE,
            Goal.of(Objective.MAKESPAN),
            Collections.nCopies(2, new Machine("", List.of())),
            orders,
            tasks,
            List.of()));
  }
}
