package dev.termin.scheduling.specialist.project.population;

import dev.termin.scheduling.specialist.project.network.TaskNetwork;

/** All that the threads read about the project, or the window of it, that they schedule. */
record SearchContext(
    TaskNetwork network, PackedDemands packed, Direction forward, Direction backward) {
  static SearchContext of(TaskNetwork network) {
    return of(network, new int[0], new int[0]);
  }

  /** A plan in which some tasks must start at 0, and some must end with the schedule. */
  static SearchContext of(TaskNetwork network, int[] opening, int[] closing) {
    return new SearchContext(
        network,
        new PackedDemands(network),
        new Direction(network, true, opening, closing),
        new Direction(network, false, closing, opening));
  }
}
