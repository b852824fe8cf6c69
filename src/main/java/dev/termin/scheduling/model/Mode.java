package dev.termin.scheduling.model;

import java.util.List;

/**
 * One way to do a task. With a duration of 0 it needs no working time, no time on its machine and
 * no resources.
 *
 * @param machine it is kept from the start to the end; {@link #NO_MACHINE} if there is none
 * @param duration in working time
 * @param demands at most one for each resource, each above 0; held only while the work proceeds
 */
public record Mode(int machine, long duration, List<Demand> demands) {
  public static final int NO_MACHINE = -1;

  /** How much of a resource the work holds. */
  public record Demand(int resource, long amount) {}

  public Mode {
    demands = duration == 0 ? List.of() : List.copyOf(demands);
  }

  /** Work that needs its machine alone. */
  public Mode(int machine, long duration) {
    this(machine, duration, List.of());
  }

  public boolean occupiesMachine() {
    return machine != NO_MACHINE && duration > 0;
  }

  /** How much of the resource it holds. */
  public long demandFor(int resource) {
    return demands.stream().filter(it -> it.resource == resource).mapToLong(Demand::amount).sum();
  }

  public Mode withDemands(List<Demand> newDemands) {
    return new Mode(machine, duration, newDemands);
  }
}
