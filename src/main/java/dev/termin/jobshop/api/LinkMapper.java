package dev.termin.jobshop.api;

import dev.termin.core.IntList;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.Machine;
import dev.termin.jobshop.model.Operation;
import dev.termin.jobshop.model.Order;
import dev.termin.jobshop.model.Precedence;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remarks;
import dev.termin.web.request.IdTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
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

  /** For each resolved precedence, its position in the request. */
  private final IntList precedencePositions = new IntList();

  LinkMapper(ShopPlaces places, IdTable orderIds, List<IdTable> operationIds, Faults faults) {
    this.places = places;
    this.orderIds = orderIds;
    this.operationIds = operationIds;
    this.faults = faults;
  }

  List<Precedence> precedences(List<ShopPrecedence> given, TimingMapper timing) {
    List<Precedence> precedences = new ArrayList<>();
    for (int i = 0; i < given.size(); i++) {
      Pointer at = ShopPlaces.PRECEDENCES.at(i);
      int before = find(given.get(i).before(), at.at("before"), Order::last);
      int after = find(given.get(i).after(), at.at("after"), Order::first);
      if (before != UNKNOWN && after != UNKNOWN) {
        precedences.add(new Precedence(before, after, timing.atLeast(given.get(i).lag())));
        precedencePositions.add(i);
      }
    }
    return precedences;
  }

  List<Machine> machines(List<ShopMachine> given, List<String> ids, Remarks warnings) {
    int[] workOn = new int[given.size()];
    for (Operation operation : places.operations()) {
      if (operation.first().machine() != UNKNOWN && operation.first().duration() > 0) {
        workOn[operation.first().machine()]++;
      }
    }
    BitSet listed = new BitSet();
    List<Machine> machines = new ArrayList<>();
    for (int machine = 0; machine < given.size(); machine++) {
      List<OperationRef> references =
          Objects.requireNonNullElse(given.get(machine).sequence(), List.of());
      List<Integer> sequence = sequence(machine, references, listed, warnings);
      if (!references.isEmpty() && sequence.size() < workOn[machine]) {
        reportUnlisted(machine, workOn[machine] - sequence.size(), listed);
      }
      machines.add(new Machine(ids.get(machine), sequence));
    }
    return machines;
  }

  /** Reports a cycle at one of its precedences or, if it has none, at one of its sequences. */
  void checkForCycle(JobShop shop) {
    if (shop.precedences().isEmpty()
        && shop.machines().stream().allMatch(machine -> machine.sequence().isEmpty())) {
      return;
    }
    List<Integer> cycle = shop.precedenceGraph().findCycle();
    if (!cycle.isEmpty()) {
      faults.cycle(linkOn(cycle, shop), cycle, places::nameOf);
    }
  }

  private Pointer linkOn(List<Integer> cycle, JobShop shop) {
    int[] next = new int[shop.operations().size()];
    Arrays.fill(next, UNKNOWN);
    for (int i = 0; i < cycle.size(); i++) {
      next[cycle.get(i)] = cycle.get((i + 1) % cycle.size());
    }
    for (int i = shop.precedences().size() - 1; i >= 0; i--) {
      Precedence precedence = shop.precedences().get(i);
      if (next[precedence.before()] == precedence.after()) {
        return ShopPlaces.PRECEDENCES.at(precedencePositions.get(i));
      }
    }
    // Routes only lead to higher indices, so the way back is a sequence's.
    int turn =
        cycle.stream().filter(operation -> next[operation] < operation).findFirst().orElseThrow();
    return ShopPlaces.sequenceOf(shop.operations().get(turn).first().machine());
  }

  private List<Integer> sequence(
      int machine, List<OperationRef> references, BitSet listed, Remarks warnings) {
    List<Integer> sequence = new ArrayList<>();
    for (int i = 0; i < references.size(); i++) {
      Pointer at = ShopPlaces.sequenceOf(machine).at(i);
      int index = find(references.get(i), at, order -> onlyVisit(order, machine, at));
      if (index == UNKNOWN || places.operations().get(index).first().machine() == UNKNOWN) {
        continue;
      }
      Operation operation = places.operations().get(index);
      if (operation.first().machine() != machine) {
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
            .filter(operation -> places.operations().get(operation).first().machine() == machine)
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

  private void reportUnlisted(int machine, int count, BitSet listed) {
    List<Operation> all = places.operations();
    faults.add(
        ShopPlaces.sequenceOf(machine),
        () -> {
          String names =
              IntStream.range(0, all.size())
                  .filter(
                      i ->
                          all.get(i).first().machine() == machine
                              && all.get(i).first().duration() > 0
                              && !listed.get(i))
                  .limit(MAX_NAMED)
                  .mapToObj(places::nameOf)
                  .collect(Collectors.joining(", "));
          return "Must list all the machine's operations that take time, but lacks "
              + names
              + (count > MAX_NAMED ? " and " + (count - MAX_NAMED) + " more." : ".");
        });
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
