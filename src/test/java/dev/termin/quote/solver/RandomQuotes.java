package dev.termin.quote.solver;

import dev.termin.core.Cost;
import dev.termin.core.TimeGrid;
import dev.termin.core.WorkingTime;
import dev.termin.jobshop.model.Alternative;
import dev.termin.jobshop.model.DueOn;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.Limits;
import dev.termin.jobshop.model.Machine;
import dev.termin.jobshop.model.Objective;
import dev.termin.jobshop.model.Operation;
import dev.termin.jobshop.model.Order;
import dev.termin.jobshop.model.Plan;
import dev.termin.jobshop.model.Precedence;
import dev.termin.jobshop.model.RandomFloors;
import dev.termin.jobshop.model.Setups;
import dev.termin.jobshop.model.Target;
import dev.termin.quote.model.Quote;
import dev.termin.quote.model.QuoteMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;

/** Seeded quotes whose plans are valid, and whose orders all have deadlines. */
final class RandomQuotes {
  private static final int FAMILIES = 3;

  private RandomQuotes() {}

  /** A floor that mixes every feature, with its last order as the enquiry. */
  static Quote mixed(long seed, int mostOperations, QuoteMode mode) {
    return firstPlannable(
        seed, mode, random -> RandomFloors.mixed(random.nextLong(), mostOperations));
  }

  /** An enquiry that comes back to two machines, whose setups are long and far from a metric. */
  static Quote returning(long seed, int planned, int steps, QuoteMode mode) {
    return firstPlannable(seed, mode, random -> returning(random, planned, steps));
  }

  private static Quote firstPlannable(long seed, QuoteMode mode, Function<Random, JobShop> shops) {
    Random random = new Random(seed);
    while (true) {
      JobShop shop = shops.apply(random);
      int first = shop.orders().get(shop.orders().size() - 1).first();
      for (int attempt = 0; attempt < 30 && first > 0; attempt++) {
        Quote quote = new Quote(withRandomPlan(shop, first, random), mode);
        if (quote.brokenRules().isEmpty()) {
          return quote;
        }
      }
    }
  }

  private static JobShop withRandomPlan(JobShop shop, int first, Random random) {
    List<Operation> operations = new ArrayList<>(shop.operations());
    int spread = random.nextInt(4, 25);
    long ready = 0;
    for (int op = 0; op < first; op++) {
      Operation given = operations.get(op);
      int alternative = random.nextInt(given.alternatives().size());
      ready = shop.orders().get(given.order()).first() == op ? 0 : ready;
      long start = Math.max(ready, shop.releaseOf(op)) + random.nextInt(spread);
      start = shop.grid().stepsCovering(start) * shop.grid().step();
      ready = start + given.alternatives().get(alternative).duration();
      Plan plan = new Plan(start, alternative, random.nextInt(6) == 0);
      operations.set(op, given.with(given.limits(), given.target(), plan));
    }
    return new JobShop(
        shop.grid(),
        shop.objective(),
        shop.machines(),
        shop.orders(),
        operations,
        shop.precedences());
  }

  private static JobShop returning(Random random, int planned, int steps) {
    List<Order> orders = new ArrayList<>();
    List<Operation> operations = new ArrayList<>();
    for (int order = 0; order <= planned; order++) {
      int length = order == planned ? steps : 1;
      Limits limits = new Limits(0, RandomFloors.HORIZON - random.nextInt(15));
      orders.add(new Order("O" + order, order, order + length - 1, limits));
      for (int step = 0; step < length; step++) {
        operations.add(operation(random, order, step));
      }
    }
    List<Precedence> lags =
        random.nextInt(3) == 0
            ? List.of(new Precedence(planned, planned + steps - 1, random.nextInt(12)))
            : List.of();
    return new JobShop(
        TimeGrid.WHOLE,
        Objective.MAX_PENALTY,
        List.of(machine("M0", random), machine("M1", random)),
        orders,
        operations,
        lags);
  }

  private static Operation operation(Random random, int order, int step) {
    int machine = random.nextInt(2);
    List<Alternative> ways = new ArrayList<>();
    for (int i = random.nextInt(2); i >= 0; i--) {
      ways.add(new Alternative((machine + i) % 2, random.nextInt(1, 4)));
    }
    int due = random.nextInt(RandomFloors.HORIZON);
    return new Operation(
        "" + step,
        order,
        ways,
        random.nextInt(FAMILIES),
        random.nextBoolean(),
        Limits.NONE,
        new Target(due, due, DueOn.END, Cost.NONE, Cost.linear(1), 0),
        null);
  }

  private static Machine machine(String id, Random random) {
    List<Setups.Changeover> changeovers = new ArrayList<>();
    for (int pair = 0; pair < FAMILIES * FAMILIES; pair++) {
      int duration = random.nextBoolean() ? 0 : random.nextInt(14);
      changeovers.add(new Setups.Changeover(pair / FAMILIES, pair % FAMILIES, duration));
    }
    return new Machine(
        id,
        List.of(),
        random.nextInt(3) == 0 ? RandomFloors.shifts(10, 8) : WorkingTime.ALWAYS,
        List.of(),
        new Setups(changeovers, random.nextInt(FAMILIES)));
  }
}
