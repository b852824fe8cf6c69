package dev.termin.quality;

import dev.termin.core.Cost;
import dev.termin.core.TimeGrid;
import dev.termin.jobshop.model.Alternative;
import dev.termin.jobshop.model.DueOn;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.Limits;
import dev.termin.jobshop.model.Machine;
import dev.termin.jobshop.model.Objective;
import dev.termin.jobshop.model.Operation;
import dev.termin.jobshop.model.Order;
import dev.termin.jobshop.model.RandomFloors;
import dev.termin.jobshop.model.RandomShops;
import dev.termin.jobshop.model.Setups;
import dev.termin.jobshop.model.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded shops of the families on which the searches are measured. */
final class Instances {
  private static final int CENTRES = 5;
  private static final int MACHINES_PER_CENTRE = 2;
  private static final int FAMILIES = 5;
  private static final int DAY = 1_440;

  private Instances() {}

  /** A classic shop in which each operation can also run, more slowly, on two other machines. */
  static JobShop flexible(long seed) {
    JobShop classic = RandomShops.classic(seed, 20, 10, Objective.MAKESPAN);
    Random random = new Random(seed);
    List<Operation> operations = new ArrayList<>();
    for (Operation only : classic.operations()) {
      List<Alternative> choices = new ArrayList<>(only.alternatives());
      for (int offset : new int[] {random.nextInt(1, 5), random.nextInt(5, 10)}) {
        choices.add(
            new Alternative(
                (only.first().machine() + offset) % 10,
                only.first().duration() + random.nextInt(20)));
      }
      operations.add(
          new Operation(
              only.id(), only.order(), choices, Setups.NO_FAMILY, true, Limits.NONE, null, null));
    }
    return withOperations(classic, operations);
  }

  /** A classic shop in which every operation has its own due date, and may be early or late. */
  static JobShop justInTime(long seed) {
    JobShop classic = RandomShops.classic(seed, 15, 6, Objective.TOTAL_PENALTY);
    Random random = new Random(seed);
    List<Operation> operations = new ArrayList<>();
    for (Order order : classic.orders()) {
      long due = random.nextInt(400);
      for (Operation step : classic.operations().subList(order.first(), order.last() + 1)) {
        due += step.first().duration() + random.nextInt(30);
        Cost early = Cost.linear(random.nextInt(1, 10));
        Cost late = Cost.linear(random.nextInt(1, 10));
        operations.add(
            step.with(Limits.NONE, new Target(due, due, DueOn.END, early, late, 0), null));
      }
    }
    return withOperations(classic, operations);
  }

  /** An overloaded factory in minutes: work centres of like machines, shifts and changeovers. */
  static JobShop factory(long seed, int orderCount, Objective objective) {
    Random random = new Random(seed);
    List<Machine> machines =
        IntStream.range(0, CENTRES * MACHINES_PER_CENTRE)
            .mapToObj(index -> machine(index, random))
            .toList();
    List<Order> orders = new ArrayList<>();
    List<Operation> operations = new ArrayList<>();
    for (int order = 0; order < orderCount; order++) {
      int first = operations.size();
      int family = random.nextInt(FAMILIES);
      long release = (long) DAY * random.nextInt(orderCount / 22 + 1);
      long due = release + random.nextInt(DAY / 2, 2 * DAY);
      Target target =
          new Target(due, due, DueOn.END, Cost.NONE, Cost.linear(random.nextInt(1, 4)), 0);
      for (int centre = 0; centre < CENTRES; centre++) {
        boolean last = centre == CENTRES - 1;
        if (last || random.nextInt(4) > 0) {
          operations.add(
              new Operation(
                  "" + centre,
                  order,
                  machinesOf(centre, random),
                  family,
                  true,
                  Limits.NONE,
                  last ? target : null,
                  null));
        }
      }
      orders.add(
          new Order(
              "O" + order, first, operations.size() - 1, new Limits(release, Limits.NO_DEADLINE)));
    }
    return new JobShop(TimeGrid.WHOLE, objective, machines, orders, operations, List.of());
  }

  static JobShop withOperations(JobShop shop, List<Operation> operations) {
    return new JobShop(
        shop.grid(),
        shop.objective(),
        shop.machines(),
        shop.orders(),
        operations,
        shop.precedences());
  }

  private static List<Alternative> machinesOf(int centre, Random random) {
    int duration = random.nextInt(20, 140);
    return IntStream.range(0, MACHINES_PER_CENTRE)
        .mapToObj(
            unit ->
                new Alternative(centre * MACHINES_PER_CENTRE + unit, duration + random.nextInt(15)))
        .toList();
  }

  private static Machine machine(int index, Random random) {
    List<Setups.Changeover> changeovers =
        IntStream.range(0, FAMILIES * FAMILIES)
            .filter(pair -> pair / FAMILIES != pair % FAMILIES)
            .mapToObj(
                pair ->
                    new Setups.Changeover(pair / FAMILIES, pair % FAMILIES, random.nextInt(20, 60)))
            .toList();
    return new Machine(
        "M" + index,
        List.of(),
        RandomFloors.shifts(DAY, 960),
        List.of(),
        new Setups(changeovers, Setups.NO_FAMILY));
  }
}
