package dev.termin.jobshop.solver.floor;

import dev.termin.jobshop.model.ShopSchedule;

/**
 * Which way each operation takes, and the sequences on the machines. Nobody changes the arrays.
 *
 * @param order all operations, in an order that keeps the precedences
 * @param ways by operation
 */
@SuppressWarnings("ArrayRecordComponent") // Copies would cost too much, and nobody compares these.
public record Arrangement(int[] order, int[] ways) {
  public static Arrangement of(Floor floor, ShopSchedule schedule) {
    return new Arrangement(floor.orderBy(schedule.starts()), floor.ways(schedule));
  }
}
