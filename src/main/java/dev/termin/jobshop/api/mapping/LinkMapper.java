package dev.termin.jobshop.api.mapping;

import dev.termin.core.IntList;
import dev.termin.core.WorkingTime;
import dev.termin.jobshop.api.request.OperationRef;
import dev.termin.jobshop.api.request.ShopMachine;
import dev.termin.jobshop.api.request.ShopPrecedence;
import dev.termin.planning.mapping.TimingMapper;
import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Order;
import dev.termin.scheduling.model.Task;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remarks;
import dev.termin.web.request.IdTable;
import dev.termin.web.request.RequestTimes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Resolves what links operations beyond their routes: precedences and fixed sequences. */
final class LinkMapper {
  private static final int UNKNOWN = IdTable.UNKNOWN;
  private static final int MAX_NAMED = 5;

  private final ShopPlaces places;
  private final IdTable orderIds;
  private final List<IdTable> operationIds;
  private final Faults faults;
  private final MachineMapper machines;

  /** The operations whose machine is unknown, and which are not to be blamed again. */
  private final BitSet faulty;

  /** For each resolved precedence, its position in the request. */
  private final IntList precedencePositions = new IntList();

  LinkMapper(
      ShopPlaces places,
      IdTable orderIds,
      List<IdTable> operationIds,
      MachineMapper machines,
      BitSet faulty,
      Faults faults) {
    this.machines = machines;
    this.faulty = faulty;
    this.places = places;
    this.orderIds = orderIds;
    this.operationIds = operationIds;
    this.faults = faults;
  }

  List<Link> precedences(List<ShopPrecedence> given, TimingMapper timing) {
    List<Link> precedences = new ArrayList<>();
    for (int i = 0; i < given.size(); i++) {
      Pointer at = ShopPlaces.PRECEDENCES.at(i);
      int before = find(given.get(i).before(), at.at("before"), Order::last);
      int after = find(given.get(i).after(), at.at("after"), Order::first);
      Link link =
          timing.linkOf(before, after, given.get(i), RequestTimes.Kind.LAG, WorkingTime.ALWAYS, at);
      if (before != UNKNOWN && after != UNKNOWN) {
        precedences.add(link);
        precedencePositions.add(i);
      }
    }
    return precedences;
  }

  /** Each machine's fixed sequence; an empty one if it is free. */
  List<List<Integer>> sequences(List<ShopMachine> given, Remarks warnings) {
    BitSet listed = new BitSet();
    BitSet fixed = new BitSet();
    List<List<Integer>> sequences = new ArrayList<>();
    for (int machine = 0; machine < given.size(); machine++) {
      List<OperationRef> references =
          Objects.requireNonNullElse(given.get(machine).sequence(), List.of());
      sequences.add(sequence(machine, references, listed, warnings));
      fixed.set(machines.firstUnit(machine), !references.isEmpty() && machines.units(machine) == 1);
    }
    // Such work has no machine left, and is reported at the first that could do it.
    List<Task> all = places.tasks();
    IntStream.range(0, all.size())
        .filter(index -> !listed.get(index) && needsOneOf(fixed, all.get(index)))
        .boxed()
        .collect(
            Collectors.groupingBy(
                index -> machines.listedAs(all.get(index).first().machine()),
                TreeMap::new,
                Collectors.toList()))
        .forEach(this::reportUnlisted);
    return sequences;
  }

  /** Reports a cycle at one of its precedences or, if it has none, at one of its sequences. */
  void checkForCycle(Model shop) {
    if (precedencePositions.isEmpty()
        && shop.machines().stream().allMatch(machine -> machine.sequence().isEmpty())) {
      return;
    }
    List<Integer> cycle = shop.precedenceGraph().findCycle();
    if (!cycle.isEmpty()) {
      faults.cycle(linkOn(cycle, shop), cycle, places::nameOf);
    }
  }

  private Pointer linkOn(List<Integer> cycle, Model shop) {
    int[] next = new int[shop.tasks().size()];
    Arrays.fill(next, UNKNOWN);
    for (int i = 0; i < cycle.size(); i++) {
      next[cycle.get(i)] = cycle.get((i + 1) % cycle.size());
    }
    for (int i = precedencePositions.size() - 1; i >= 0; i--) {
      Link precedence = shop.links().get(i);
      if (precedence.isOrdering() && next[precedence.before()] == precedence.after()) {
        return ShopPlaces.PRECEDENCES.at(precedencePositions.get(i));
      }
    }
    // A route has no cycle, so some step is a sequence's.
    int[] listedOn = shop.listedOn();
    int turn =
        cycle.stream()
            .filter(
                operation ->
                    listedOn[operation] >= 0 && listedOn[operation] == listedOn[next[operation]])
            .min(Comparator.comparing(operation -> next[operation] > operation))
            .orElseThrow();
    return ShopPlaces.sequenceOf(machines.listedAs(listedOn[turn]));
  }

  private List<Integer> sequence(
      int machine, List<OperationRef> references, BitSet listed, Remarks warnings) {
    List<Integer> sequence = new ArrayList<>();
    for (int i = 0; i < references.size(); i++) {
      Pointer at = ShopPlaces.sequenceOf(machine).at(i);
      int index = find(references.get(i), at, order -> onlyVisit(order, machine, at));
      if (index == UNKNOWN || faulty.get(index)) {
        continue;
      }
      Task operation = places.tasks().get(index);
      if (!canUse(index, machine)) {
        faults.add(at, () -> "Names " + places.nameOf(index) + ", which runs on another machine.");
      } else if (listed.get(index)) {
        faults.add(at, () -> "Names " + places.nameOf(index) + " a second time.");
      } else if (operation.first().duration() == 0) {
        warnings.add(at, "Is ignored: an operation of duration 0 needs no machine time.");
      } else {
        listed.set(index);
        sequence.add(index);
      }
    }
    return sequence;
  }

  private int onlyVisit(Order order, int machine, Pointer at) {
    int[] visits =
        IntStream.rangeClosed(order.first(), order.last())
            .filter(operation -> canUse(operation, machine))
            .limit(2)
            .toArray();
    if (visits.length == 1) {
      return visits[0];
    }
    faults.add(
        at.at("operation"),
        "Is required, unless the order has exactly one operation on this machine.");
    return UNKNOWN;
  }

  private boolean canUse(int operation, int machine) {
    return places.tasks().get(operation).modes().stream()
        .anyMatch(mode -> mode.machine() == machines.firstUnit(machine));
  }

  private static boolean needsOneOf(BitSet fixed, Task operation) {
    return !fixed.isEmpty()
        && operation.modes().stream()
            .allMatch(
                choice ->
                    choice.machine() != UNKNOWN
                        && choice.duration() > 0
                        && fixed.get(choice.machine()));
  }

  private void reportUnlisted(int machine, List<Integer> unlisted) {
    int more = unlisted.size() - MAX_NAMED;
    faults.add(
        ShopPlaces.sequenceOf(machine),
        () ->
            "Must list all the machine's operations that take time, but lacks "
                + unlisted.stream()
                    .limit(MAX_NAMED)
                    .map(places::nameOf)
                    .collect(Collectors.joining(", "))
                + (more > 0 ? " and " + more + " more." : "."));
  }

  private int find(@Nullable OperationRef reference, Pointer at, ToIntFunction<Order> byDefault) {
    if (reference == null) {
      faults.missing(at);
      return UNKNOWN;
    }
    int index = orderIds.find(reference.order(), at.at("order"));
    if (index == UNKNOWN) {
      return UNKNOWN;
    }
    Order order = places.orders().get(index);
    if (order.last() < order.first()) {
      return UNKNOWN;
    }
    if (reference.operation() == null) {
      return byDefault.applyAsInt(order);
    }
    int step = operationIds.get(index).find(reference.operation(), at.at("operation"));
    return step == UNKNOWN ? UNKNOWN : order.first() + step;
  }
}
