package dev.termin.scheduling.timing;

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
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TimetableTest {
  @Test
  void aBoundedLookSkipsTheMiddleOfALongSequenceButNotItsEnd() {
    int size = 101;
    List<Task> tasks =
        IntStream.range(0, size)
            .mapToObj(
                order ->
                    new Task(
                        "",
                        order,
                        List.of(new Mode(0, 1)),
                        WorkingTime.ALWAYS,
                        Setups.NO_FAMILY,
                        true,
                        Limits.NONE,
                        null,
                        null))
            .toList();
    List<Order> orders =
        IntStream.range(0, size).mapToObj(it -> new Order("", it, it, Limits.NONE)).toList();
    Timetable table =
        new Timetable(
            new Instance(
                Model.ofShop(
                    TimeGrid.WHOLE,
                    Goal.of(Objective.MAKESPAN),
                    List.of(new Machine("", List.of())),
                    orders,
                    tasks,
                    List.of())));
    IntStream.range(1, size)
        .forEach(task -> table.book(task, task - 1L + (task > 50 ? 1 : 0) + (task > 97 ? 1 : 0)));

    assertThat(table.firstFit(0, 0)).isEqualTo(50);
    assertThat(table.firstFit(0, 45, 10)).isEqualTo(50);
    assertThat(table.firstFit(0, 0, 10)).isEqualTo(98);
  }
}
