package dev.termin.jobshop.model;

import dev.termin.core.Cost;
import dev.termin.core.PiecewiseCost;
import dev.termin.core.PiecewiseCost.Point;
import dev.termin.core.PowerCost;
import dev.termin.core.TimeGrid;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded job shops for tests and benchmarks. */
public final class RandomShops {
  private static final List<TimeGrid> GRIDS =
      List.of(TimeGrid.WHOLE, TimeGrid.WHOLE, new TimeGrid(10, 1), new TimeGrid(1, 2));

  private final Random random;
  private final Cost sharedEarliness;
  private final Cost sharedTardiness;
  private final int sharing;

  private RandomShops(long seed) {
    random = new Random(seed);
    sharedEarliness = cost();
    sharedTardiness = cost();
    sharing = random.nextInt(5);
  }

  /** A shop of up to so many operations that mixes every feature, and may be infeasible. */
  public static JobShop mixed(long seed, int mostOperations) {
    return new RandomShops(seed).mixed(mostOperations);
  }

  /** Every order visits every machine once. Under a due date objective, each has a target. */
  public static JobShop classic(long seed, int orderCount, int machineCount, Objective objective) {
    Random random = new Random(seed);
    List<Order> orders = new ArrayList<>();
    List<Operation> operations = new ArrayList<>();
    List<Integer> route = new ArrayList<>(IntStream.range(0, machineCount).boxed().toList());
    for (int order = 0; order < orderCount; order++) {
      Collections.shuffle(route, random);
      long due =
          Math.round(55.0 * Math.max(orderCount, machineCount) * random.nextDouble(0.6, 1.2));
      Cost early = Cost.linear(random.nextInt(1, 4));
      Target target = new Target(due, due, DueOn.END, early, Cost.linear(random.nextInt(1, 11)), 0);
      int first = operations.size();
      for (int step = 1; step <= machineCount; step++) {
        boolean targeted = step == machineCount && objective != Objective.MAKESPAN;
        operations.add(
            new Operation(
                "" + step,
                order,
                route.get(step - 1),
                random.nextInt(1, 100),
                Limits.NONE,
                targeted ? target : null));
      }
      orders.add(new Order("O" + order, first, operations.size() - 1, Limits.NONE));
    }
    return new JobShop(
        TimeGrid.WHOLE, objective, freeMachines(machineCount), orders, operations, List.of());
  }

  private static List<Machine> freeMachines(int count) {
    return IntStream.range(0, count).mapToObj(i -> new Machine("M" + i, List.of())).toList();
  }

  private JobShop mixed(int mostOperations) {
    int size = Math.max(random.nextInt(1, mostOperations + 1), random.nextInt(mostOperations + 1));
    int machineCount = size > 6 ? 3 : random.nextInt(1, 4);
    List<Order> orders = new ArrayList<>();
    List<Operation> operations = new ArrayList<>();
    while (operations.size() < size) {
      int first = operations.size();
      int last = Math.min(size - 1, first + random.nextInt(3));
      for (int op = first; op <= last; op++) {
        operations.add(
            new Operation(
                "" + op,
                orders.size(),
                random.nextInt(machineCount),
                chance(0.08) ? 0 : random.nextInt(1, 8),
                limits(0.05, size),
                op == 0 || chance(op == last ? 0.9 : 0.3) ? target(size) : null));
      }
      orders.add(new Order("O" + orders.size(), first, last, limits(0.25, size)));
    }
    List<Precedence> precedences = new ArrayList<>();
    while (size > 1 && chance(0.4)) {
      int after = random.nextInt(1, size);
      precedences.add(new Precedence(random.nextInt(after), after, chance(0.5) ? 0 : 3));
    }
    List<Machine> machines = new ArrayList<>(freeMachines(machineCount));
    if (chance(0.2)) {
      List<Integer> sequence =
          IntStream.range(0, size)
              .filter(op -> operations.get(op).first().machine() == 0)
              .boxed()
              .toList();
      machines.set(0, new Machine("M0", sequence));
    }
    Objective objective =
        chance(0.7)
            ? Objective.MAX_PENALTY
            : chance(0.5) ? Objective.MAKESPAN : Objective.MAX_LATENESS;
    TimeGrid grid = GRIDS.get(random.nextInt(GRIDS.size()));
    return new JobShop(grid, objective, machines, orders, operations, precedences);
  }

  private Limits limits(double chance, int size) {
    return new Limits(
        chance(chance) ? random.nextInt(8) : 0,
        chance(chance) ? random.nextInt(5, 10 + 3 * size) : Limits.NO_DEADLINE);
  }

  private Target target(int size) {
    long due = random.nextInt(2, 8 + 2 * size);
    return new Target(
        chance(0.3) ? due - 3 : due,
        due,
        chance(0.2) ? DueOn.START : DueOn.END,
        sharing <= 1 ? sharedEarliness : cost(),
        sharing == 0 ? sharedTardiness : cost(),
        sharing > 1 && chance(0.15) ? random.nextInt(4) : 0);
  }

  private Cost cost() {
    return switch (random.nextInt(9)) {
      case 0 -> Cost.NONE;
      case 1 -> new PowerCost(4, random.nextInt(2), 1);
      case 2 -> new PowerCost(0, 0.5, chance(0.5) ? 2 : 0.5);
      case 3 ->
          new PiecewiseCost(
              List.of(new Point(2, random.nextInt(7)), new Point(5, random.nextInt(6, 12))));
      default -> Cost.linear(random.nextInt(1, 6));
    };
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
