package dev.termin.scheduling.model;

import java.util.List;

/**
 * One way to do a task. With a duration of 0 it needs no working time, no time on its machine and
 * no resources.
 *
 * @param id what the caller names it; empty if the task lists no modes
 * @param machine it is kept from the start to the end; {@link #NO_MACHINE} if there is none
 * @param duration in working time
 * @param demands at most one for each resource, each above 0; held only while the work proceeds
 * @param uses at most one for each material
 * @param cost of choosing it
 */
public record Mode(
    String id, int machine, long duration, List<Demand> demands, List<Use> uses, double cost) {
  public static final int NO_MACHINE = -1;

  /** How much of a resource the work holds. */
  public record Demand(int resource, long amount) {}

  /** How much of a material the work takes at its start, and gives at its end. */
  public record Use(int material, long consumed, long produced) {
    /** What it adds to the level in the end. */
    public long net() {
      return produced - consumed;
    }
  }

  public Mode {
    demands = duration == 0 ? List.of() : List.copyOf(demands);
    uses = List.copyOf(uses);
  }

  /** Work that needs no material, and costs nothing. */
  public Mode(int machine, long duration, List<Demand> demands) {
    this("", machine, duration, demands, List.of(), 0);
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

  /** What it takes and gives of the material, which may be nothing. */
  public Use useOf(int material) {
    return uses.stream()
        .filter(it -> it.material == material)
        .findAny()
        .orElse(new Use(material, 0, 0));
  }

  public Mode with(List<Demand> newDemands, List<Use> newUses) {
    return new Mode(id, machine, duration, newDemands, newUses, cost);
  }
}
