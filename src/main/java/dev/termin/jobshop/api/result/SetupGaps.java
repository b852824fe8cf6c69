package dev.termin.jobshop.api.result;

import dev.termin.core.Sorting;
import dev.termin.jobshop.api.mapping.MappedShop;
import dev.termin.jobshop.api.mapping.SetupTables;
import dev.termin.jobshop.api.mapping.ShopPlaces;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.model.Machine;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Setups;
import dev.termin.web.error.Remark;
import dev.termin.web.error.Remarks;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Notices a schedule that saves a listed setup by way of a pair that the table lacks. */
final class SetupGaps {
  private SetupGaps() {}

  /** At most one warning for each machine of a valid schedule. */
  static List<Remark> in(Execution work, MappedShop mapped) {
    Model shop = work.model();
    Remarks gaps = new Remarks();
    Map<Integer, int[]> runs = new HashMap<>();
    Set<String> warnedOf = new HashSet<>();
    boolean anySetups = shop.machines().stream().anyMatch(machine -> !machine.setups().isEmpty());
    for (int task : anySetups ? Sorting.ascending(work.schedule().starts()) : new int[0]) {
      Machine machine = work.occupiesMachine(task) ? shop.machines().get(work.machine(task)) : null;
      if (machine == null || machine.setups().isEmpty() || warnedOf.contains(machine.id())) {
        continue;
      }
      int family = shop.tasks().get(task).family();
      int initial = machine.setups().initialFamily();
      // The families of the last two runs on the machine.
      int[] last =
          runs.computeIfAbsent(
              work.machine(task),
              unused ->
                  initial == Setups.NO_FAMILY
                      ? new int[] {family, family}
                      : new int[] {initial, initial});
      if (family != last[1]) {
        int listed = mapped.places().listedAs(work.machine(task));
        describe(mapped, listed, machine.setups(), last[0], last[1], family)
            .ifPresent(
                detail -> {
                  gaps.add(ShopPlaces.setupsOf(listed), detail);
                  warnedOf.add(machine.id());
                });
        last[0] = last[1];
        last[1] = family;
      }
    }
    return gaps.toList();
  }

  private static Optional<String> describe(
      MappedShop mapped, int listed, Setups setups, int from, int via, int to) {
    SetupTables tables = mapped.setups();
    boolean onTheWayIn = !tables.states(listed, from, via);
    if (setups.between(from, via) + setups.between(via, to) >= setups.between(from, to)
        || (!onTheWayIn && tables.states(listed, via, to))) {
      return Optional.empty();
    }
    return Optional.of(
        "The schedule skips the setup from %s to %s by running work of %s in between, because no setup from %s to %s is listed. List it, or give the machine a defaultSetup."
            .formatted(
                tables.nameOf(from),
                tables.nameOf(to),
                tables.nameOf(via),
                tables.nameOf(onTheWayIn ? from : via),
                tables.nameOf(onTheWayIn ? via : to)));
  }
}
