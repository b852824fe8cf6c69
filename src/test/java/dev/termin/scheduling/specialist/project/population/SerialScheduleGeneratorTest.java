package dev.termin.scheduling.specialist.project.population;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.core.Budget;
import dev.termin.project.model.CheckedProject;
import dev.termin.project.model.Project;
import dev.termin.project.model.ProjectSchedule;
import dev.termin.project.model.RandomProjects;
import dev.termin.scheduling.specialist.Networks;
import dev.termin.scheduling.specialist.project.network.TaskNetwork;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SerialScheduleGeneratorTest {
  private static final Budget BUDGET = Budget.ofSteps(1, 0);

  @Property(tries = 300, seed = "1")
  void slotsEventsAndSeveralWordsGiveTheSameSchedule(@ForAll long seed) {
    Project project = RandomProjects.mixed(seed, 40);
    int[] list = new PriorityLists(Networks.of(project)).sample(new SplittableRandom(seed));
    long[] inSlots = requireNonNull(builder(project).buildForward(list, null)).starts();

    for (long amount : new long[] {1, 100_000_000_000L}) {
      SerialScheduleGenerator scaled = builder(Variants.scaled(project, 1_000, amount));
      assertThat(requireNonNull(scaled.buildForward(list, null)).starts())
          .isEqualTo(Arrays.stream(inSlots).map(start -> 1_000 * start).toArray());
    }
  }

  @Property(tries = 300, seed = "2")
  void aScheduleBreaksNoRuleButDeadlinesAndThenIsLate(@ForAll long seed) {
    Project free = RandomProjects.chains(seed, 6, 10);
    long[] anywhere = new SplittableRandom(seed).longs(60, 0, 300).sorted().toArray();
    Project project = Variants.limitedAround(free, anywhere, 100, seed);
    TaskNetwork network = Networks.of(project);
    Candidate schedule = requireNonNull(builder(project).buildForward(network.order, null));
    CheckedProject checked = new CheckedProject(project, new ProjectSchedule(schedule.starts()));

    assertThat(checked.violations()).allMatch(each -> each.rule() == CheckedProject.Rule.DEADLINE);
    assertThat(checked.violations().isEmpty()).isEqualTo(schedule.lateness() == 0);
  }

  @Property(tries = 5, seed = "3")
  void justifyingNeverLengthensALargeSchedule(@ForAll long seed) {
    Project project = RandomProjects.wide(seed, 4_000);
    SerialScheduleGenerator builder = builder(project);
    int[] list = new PriorityLists(Networks.of(project)).endingAt(1_000_000);
    Candidate schedule = requireNonNull(builder.build(list));
    for (int round = 0; round < 4; round++) {
      Candidate justified = requireNonNull(builder.justify(schedule));
      assertThat(justified.makespan()).isLessThanOrEqualTo(schedule.makespan());
      schedule = justified;
    }

    assertThat(new CheckedProject(project, new ProjectSchedule(schedule.starts())).violations())
        .isEmpty();
  }

  private static SerialScheduleGenerator builder(Project project) {
    return new SerialScheduleGenerator(SearchContext.of(Networks.of(project)), BUDGET);
  }
}
