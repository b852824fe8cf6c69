package dev.termin.scheduling.timing;

import dev.termin.scheduling.model.Schedule;

/**
 * Which mode each task takes, and the sequences on the machines. Nobody changes the arrays.
 *
 * @param order all tasks, in an order that keeps the precedences
 * @param modes by task
 */
@SuppressWarnings("ArrayRecordComponent") // Copies would cost too much, and nobody compares these.
public record Selection(int[] order, int[] modes) {
  public static Selection of(Instance instance, Schedule schedule) {
    return new Selection(instance.orderBy(schedule.starts()), instance.modes(schedule));
  }
}
