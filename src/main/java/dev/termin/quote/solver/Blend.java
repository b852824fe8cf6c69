package dev.termin.quote.solver;

import dev.termin.core.IntList;
import dev.termin.core.Sorting;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.ScheduleChecker;
import dev.termin.jobshop.model.ScheduleChecker.Violation;
import dev.termin.jobshop.model.ShopSchedule;
import dev.termin.jobshop.solver.common.Routes;
import dev.termin.jobshop.solver.floor.Bookings;
import dev.termin.jobshop.solver.floor.Floor;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Takes over from a valid schedule, the model, the places of some operations, and of those that
 * then clash with them. All else stays. At worst the blend is the model, so it is always valid.
 */
final class Blend {
  private final Floor floor;
  private final JobShop rules;
  private final ShopSchedule base;
  private final ShopSchedule model;
  private final Bookings booked;
  private final long[] starts;
  private final int[] alternatives;
  private final BitSet taken = new BitSet();
  private final IntList unsettled = new IntList();

  /**
   * Prepares a blend.
   *
   * @param rules the floor's shop, or that without the enquiry, which is then left out
   * @param base valid for the operations below {@code first}, the planned ones
   */
  Blend(Floor floor, int first, JobShop rules, ShopSchedule base, ShopSchedule model) {
    this.floor = floor;
    this.rules = rules;
    this.base = base;
    this.model = model;
    starts = Arrays.copyOf(base.starts(), rules.operations().size());
    alternatives = Arrays.copyOf(base.alternatives(), starts.length);
    booked = new Bookings(floor);
    for (int op : Sorting.ascending(Arrays.copyOf(starts, first))) {
      booked.book(floor.way(op, base.alternative(op)), base.start(op));
    }
  }

  /** The blend in which the operations from one to another are as in the model. */
  ShopSchedule taking(int firstTaken, int lastTaken) {
    IntStream.rangeClosed(firstTaken, lastTaken).forEach(this::take);
    while (true) {
      while (!unsettled.isEmpty()) {
        int op = unsettled.removeLast();
        takeOverlapping(op);
        takeRouteNeighbours(op);
      }
      // Setups depend on what ends up side by side, and links are few: the checker finds both.
      ShopSchedule blend = new ShopSchedule(starts, alternatives);
      List<Violation> broken = ScheduleChecker.violations(rules, blend);
      if (broken.isEmpty()) {
        return blend;
      }
      broken.forEach(violation -> mend(violation.operations()));
      if (unsettled.isEmpty()) {
        IntStream.range(0, starts.length).forEach(this::take);
        return new ShopSchedule(starts, alternatives);
      }
    }
  }

  private void takeOverlapping(int op) {
    int machine = floor.machine[wayInModel(op)];
    if (machine == Routes.NO_MACHINE) {
      return;
    }
    for (int other = booked.before(machine, endInModel(op) - 1);
        other != floor.none && booked.end[other] > model.start(op);
        other = booked.before(machine, booked.start[other] - 1)) {
      takeIfElsewhere(other);
    }
  }

  private void takeRouteNeighbours(int op) {
    int before = floor.routeBefore[op];
    int after = floor.routeAfter[op];
    if (before != floor.none && booked.end[before] > model.start(op)) {
      takeIfElsewhere(before);
    }
    if (after != floor.none && booked.start[after] < endInModel(op)) {
      takeIfElsewhere(after);
    }
  }

  private void mend(List<Integer> clashing) {
    int waiting = unsettled.size();
    clashing.forEach(this::takeIfElsewhere);
    if (unsettled.size() > waiting) {
      return;
    }
    // They are as in the model, where other work between them shortens the setup.
    int second = clashing.get(clashing.size() - 1);
    long from = clashing.size() > 1 ? model.start(clashing.get(0)) : -1;
    for (int op = 0; op < starts.length; op++) {
      if (model.start(op) > from
          && model.start(op) < model.start(second)
          && floor.machine[wayInModel(op)] == floor.machine[wayInModel(second)]) {
        takeIfElsewhere(op);
      }
    }
  }

  private void takeIfElsewhere(int op) {
    if (!taken.get(op) && !base.agrees(model, op)) {
      take(op);
    }
  }

  private void take(int op) {
    taken.set(op);
    starts[op] = model.start(op);
    alternatives[op] = model.alternative(op);
    unsettled.add(op);
  }

  private int wayInModel(int op) {
    return floor.way(op, model.alternative(op));
  }

  private long endInModel(int op) {
    return floor.end(wayInModel(op), model.start(op));
  }
}
