package dev.termin.scheduling.specialist.onemachine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.termin.core.Cost;
import dev.termin.core.PowerCost;
import dev.termin.core.TimeGrid;
import dev.termin.core.WorkingTime;
import dev.termin.scheduling.EverySchedule;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.model.DueOn;
import dev.termin.scheduling.model.Goal;
import dev.termin.scheduling.model.Limits;
import dev.termin.scheduling.model.Machine;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.model.Order;
import dev.termin.scheduling.model.Setups;
import dev.termin.scheduling.model.Target;
import dev.termin.scheduling.model.Task;
import dev.termin.scheduling.search.construction.Construction;
import dev.termin.scheduling.timing.Instance;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SequenceTest {
  private static final int SIZE = 9;

  @Property(tries = 100, seed = "1")
  void anExchangeIsMadeExactlyWhenItCostsNoMoreThanAllowed(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Stage stage = Stage.ofObjective(new Instance(oneMachine(random)));
    Sequence sequence = new Sequence(stage);
    Sequence twin = new Sequence(stage);
    sequence.load(Construction.startingPoint(stage));

    for (int move = 0; move < 50; move++) {
      int[] cuts = random.ints(1, SIZE + 2).distinct().limit(4).sorted().toArray();
      int middle = random.nextBoolean() ? cuts[1] : cuts[2];
      double before = sequence.cost();
      twin.load(sequence.toSchedule());
      twin.exchange(cuts[0], cuts[1], middle, cuts[3], Double.POSITIVE_INFINITY);
      double after = EverySchedule.scoreOf(stage.instance.model, twin.toSchedule()).get(1);
      double allowed = random.nextInt(-20, 40) + 0.25;

      assertThat(sequence.exchange(cuts[0], cuts[1], middle, cuts[3], allowed))
          .isEqualTo(after - before <= allowed);
      assertThat(twin.cost()).isCloseTo(after, within(1e-9));
    }
  }

  private static Model oneMachine(SplittableRandom random) {
    List<Setups.Changeover> changeovers =
        IntStream.range(0, 16)
            .mapToObj(pair -> new Setups.Changeover(pair / 4, pair % 4, random.nextInt(6)))
            .toList();
    Machine machine =
        new Machine(
            "M",
            List.of(),
            WorkingTime.ALWAYS,
            List.of(),
            new Setups(changeovers, random.nextInt(-1, 4)));
    List<Task> tasks = new ArrayList<>();
    List<Order> orders = new ArrayList<>();
    for (int task = 0; task < SIZE; task++) {
      long due = random.nextInt(-5, 50);
      Cost late = new PowerCost(0, random.nextInt(4), random.nextInt(1, 3));
      tasks.add(
          new Task(
              "",
              task,
              List.of(new Mode(0, random.nextInt(1, 9))),
              WorkingTime.ALWAYS,
              random.nextInt(-1, 4),
              true,
              Limits.NONE,
              new Target(due, due, DueOn.END, Cost.NONE, late, 0),
              null));
      orders.add(new Order("", task, task, Limits.NONE));
    }
    return Model.ofShop(
        TimeGrid.WHOLE,
        Goal.of(Objective.TOTAL_PENALTY),
        List.of(machine),
        orders,
        tasks,
        List.of());
  }
}
