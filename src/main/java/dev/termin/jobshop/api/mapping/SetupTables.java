package dev.termin.jobshop.api.mapping;

import dev.termin.files.UserText;
import dev.termin.jobshop.api.request.ShopMachine;
import dev.termin.planning.mapping.Lists;
import dev.termin.scheduling.model.Setups;
import java.util.List;

/**
 * The setups as the request states them.
 *
 * @param families their names, by their numbers in the model
 */
public record SetupTables(List<ShopMachine> machines, List<String> families) {
  /** Whether the machine at that position has a default, or lists the pair. */
  public boolean states(int machine, int from, int to) {
    ShopMachine given = machines.get(machine);
    return given.defaultSetup() != null
        || (from != Setups.NO_FAMILY
            && to != Setups.NO_FAMILY
            && Lists.orEmpty(given.setups()).stream()
                .anyMatch(
                    it ->
                        families.get(from).equals(it.from()) && families.get(to).equals(it.to())));
  }

  public String nameOf(int family) {
    return family == Setups.NO_FAMILY ? "no family" : UserText.quoted(families.get(family));
  }
}
