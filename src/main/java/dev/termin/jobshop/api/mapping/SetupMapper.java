package dev.termin.jobshop.api.mapping;

import dev.termin.files.UserText;
import dev.termin.jobshop.api.request.ShopMachine;
import dev.termin.jobshop.api.request.ShopSetup;
import dev.termin.planning.mapping.TimingMapper;
import dev.termin.scheduling.model.Setups;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Hints;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remarks;
import dev.termin.web.request.RequestTimes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks the setups of a request, and numbers their families. */
final class SetupMapper {
  /** Each machine with setups keeps a table with a row for every family. */
  private static final long MAX_TABLE_ROWS = 5_000_000;

  private final List<ShopMachine> machines;
  private final Faults faults;

  /** The families that a setup names come first, which keeps the tables small. */
  private final Map<String, Integer> numbers = new LinkedHashMap<>();

  private final Map<String, Double> longestInto = new HashMap<>();
  private final Set<String> ofOperations = new LinkedHashSet<>();
  private final boolean tooMany;
  private final Set<String> inSetups;
  private double longestDefault;

  SetupMapper(List<ShopMachine> machines, Faults faults) {
    this.machines = machines;
    this.faults = faults;
    long tables = 0;
    for (int machine = 0; machine < machines.size(); machine++) {
      check(machine);
      tables += listedOn(machine).isEmpty() ? 0 : 1;
    }
    inSetups = new LinkedHashSet<>(numbers.keySet());
    tooMany = tables * numbers.size() > MAX_TABLE_ROWS;
    if (tooMany) {
      faults.add(
          ShopPlaces.MACHINES,
          "%s machines have setups between %s families, and the product must be at most %s. Use the same names for families on different machines."
              .formatted(tables, numbers.size(), MAX_TABLE_ROWS));
    }
  }

  /** The most time that any machine needs before an operation of the family. */
  double longestInto(@Nullable String family) {
    return Math.max(longestDefault, family == null ? 0 : longestInto.getOrDefault(family, 0.0));
  }

  /** Notes that an operation has the family, and gives its number. */
  int enter(@Nullable String family) {
    if (family != null) {
      ofOperations.add(family);
    }
    return numberOf(family);
  }

  Setups setupsOf(int machine, TimingMapper timing) {
    long byDefault = timing.ticks(RequestTimes.Kind.SETUP, machines.get(machine).defaultSetup());
    if (tooMany || (listedOn(machine).isEmpty() && byDefault == 0)) {
      return Setups.NONE;
    }
    return new Setups(
        listedOn(machine).stream()
            .filter(setup -> setup.from() != null && setup.to() != null)
            .map(
                setup ->
                    new Setups.Changeover(
                        numberOf(setup.from()),
                        numberOf(setup.to()),
                        timing.ticks(RequestTimes.Kind.SETUP, setup.duration())))
            .toList(),
        numberOf(machines.get(machine).initialFamily()),
        byDefault);
  }

  SetupTables tables() {
    return new SetupTables(machines, List.copyOf(numbers.keySet()));
  }

  /** Warns once of each family that looks misspelt. All operations must have been entered. */
  void warnOfUnused(Remarks warnings) {
    Set<String> passed = new HashSet<>(ofOperations);
    machines.stream()
        .map(ShopMachine::initialFamily)
        .filter(Objects::nonNull)
        .filter(inSetups::contains)
        .forEach(passed::add);
    for (int machine = 0; machine < machines.size(); machine++) {
      List<ShopSetup> setups = listedOn(machine);
      for (int i = 0; i < setups.size(); i++) {
        Pointer at = ShopPlaces.setupsOf(machine).at(i);
        warnIfNew(setups.get(i).from(), at.at("from"), passed, warnings);
        warnIfNew(setups.get(i).to(), at.at("to"), passed, warnings);
      }
      String initial = machines.get(machine).initialFamily();
      if (initial != null
          && !setups.isEmpty()
          && machines.get(machine).defaultSetup() == null
          && !passed.contains(initial)) {
        warnings.add(
            ShopPlaces.MACHINES.at(machine).at("initialFamily"),
            () ->
                "No setup leads from %s, so the first operation needs none. %s"
                    .formatted(UserText.quoted(initial), Hints.forUnknown(initial, inSetups)));
      }
    }
  }

  private void warnIfNew(
      @Nullable String family, Pointer at, Set<String> passed, Remarks warnings) {
    if (family != null && passed.add(family)) {
      warnings.add(
          at,
          () ->
              "No operation has the family %s, so its setups are never needed. %s"
                  .formatted(UserText.quoted(family), Hints.forUnknown(family, ofOperations)));
    }
  }

  private void check(int machine) {
    List<ShopSetup> setups = listedOn(machine);
    Pointer list = ShopPlaces.setupsOf(machine);
    Double byDefault = machines.get(machine).defaultSetup();
    longestDefault =
        byDefault != null && byDefault <= RequestTimes.MAX_TIME
            ? Math.max(longestDefault, byDefault)
            : longestDefault;
    Map<List<String>, Integer> positions = new HashMap<>();
    for (int i = 0; i < setups.size(); i++) {
      String from = named(setups.get(i).from(), list.at(i).at("from"));
      String to = named(setups.get(i).to(), list.at(i).at("to"));
      Double duration = setups.get(i).duration();
      if (duration == null) {
        faults.missing(list.at(i).at("duration"));
      } else if (to != null && duration <= RequestTimes.MAX_TIME) {
        longestInto.merge(to, Math.max(0, duration), Math::max);
      }
      Integer first =
          from == null || to == null ? null : positions.putIfAbsent(List.of(from, to), i);
      if (first != null) {
        faults.add(
            list.at(i),
            () -> "Repeats the pair of families in " + list.at(first) + ". Keep one of them.");
      }
    }
  }

  private @Nullable String named(@Nullable String family, Pointer at) {
    if (family == null) {
      faults.missing(at);
    } else {
      numbers.putIfAbsent(family, numbers.size());
    }
    return family;
  }

  private int numberOf(@Nullable String family) {
    return family == null
        ? Setups.NO_FAMILY
        : numbers.computeIfAbsent(family, first -> numbers.size());
  }

  private List<ShopSetup> listedOn(int machine) {
    return Objects.requireNonNullElse(machines.get(machine).setups(), List.of());
  }
}
