package dev.termin.scheduling.specialist.project.modes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.core.TimeGrid;
import dev.termin.core.WorkingTime;
import dev.termin.scheduling.check.Checker;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.model.Goal;
import dev.termin.scheduling.model.Limits;
import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.model.Material;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.model.Resource;
import dev.termin.scheduling.model.Setups;
import dev.termin.scheduling.model.Task;
import dev.termin.scheduling.timing.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ActivityListTest {
  private static final int SIZE = 12;

  @Property(tries = 300, seed = "1")
  void theSerialSchemeKeepsEveryRuleInBothDirections(@ForAll long seed) {
    Model model = project(new SplittableRandom(seed));
    Instance instance = new Instance(model);
    ModeTable table = new ModeTable(instance);
    ModeChoice modes = new ModeChoice(table, new SplittableRandom(seed));
    ActivityList list = new ActivityList(table, modes, 1);

    assertThat(list.load(IntStream.range(0, SIZE).toArray(), 0)).isTrue();
    for (int turn = 0; turn < 4; turn++) {
      Execution work = new Execution(model, instance.toSchedule(list.starts(), modes.mode));
      assertThat(Checker.violations(work)).isEmpty();
      assertThat(work.makespan()).isEqualTo(list.makespan * table.slot);
      assertThat(list.turnAround(0)).isTrue();
    }
  }

  @Property(tries = 100, seed = "2")
  void noChangeOfModesOverspendsTheBudget(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    ModeTable table = new ModeTable(new Instance(project(random)));
    ModeChoice modes = new ModeChoice(table, random);

    for (int change = 0; change < 50; change++) {
      if (modes.propose(random.nextInt(SIZE))) {
        modes.keep();
      }
      assertThat(Arrays.stream(modes.mode).mapToLong(mode -> table.spending[mode][0]).sum())
          .isLessThanOrEqualTo(table.budget[0]);
    }
  }

  /** The budget and the store are just enough for the first modes in the listed sequence. */
  private static Model project(SplittableRandom random) {
    List<Task> tasks = new ArrayList<>();
    List<Link> links = new ArrayList<>();
    long spent = 0;
    long level = 0;
    long lowest = 0;
    for (int task = 0; task < SIZE; task++) {
      Mode.Use parts = new Mode.Use(1, random.nextInt(4), random.nextInt(task == 0 ? 1 : 0, 4));
      List<Mode> modes = List.of(mode(random, parts), mode(random, parts));
      spent += modes.get(0).useOf(0).consumed();
      lowest = Math.min(lowest, level - parts.consumed());
      level += parts.net();
      tasks.add(
          new Task(
              "",
              task,
              modes,
              WorkingTime.ALWAYS,
              Setups.NO_FAMILY,
              true,
              Limits.NONE,
              null,
              null));
      if (task > 0 && random.nextBoolean()) {
        links.add(Link.precedence(random.nextInt(task), task, 0));
      }
    }
    List<Material> materials =
        List.of(new Material("money", spent, List.of()), new Material("parts", -lowest, List.of()));
    return Model.ofProject(
        TimeGrid.WHOLE,
        Goal.of(Objective.MAKESPAN),
        List.of(new Resource("", 4, List.of())),
        materials,
        tasks,
        links);
  }

  private static Mode mode(SplittableRandom random, Mode.Use parts) {
    return new Mode(
        "",
        Mode.NO_MACHINE,
        2L * random.nextInt(1, 5),
        List.of(new Mode.Demand(0, random.nextInt(1, 5))),
        List.of(new Mode.Use(0, random.nextInt(1, 5), 0), parts),
        0);
  }
}
