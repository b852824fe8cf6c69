package dev.termin.jobshop.model;

import dev.termin.core.Span;
import dev.termin.core.WorkingTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;

/**
 * Seeded shops with alternatives, shifts, downtime, setups and pinned work, for tests and
 * benchmarks.
 */
public final class RandomFloors {
  /** Every order of a mixed floor must end by then, so that all its starts can be tried. */
  public static final int HORIZON = 44;

  private static final int FAMILIES = 3;

  private RandomFloors() {}

  /** A shop from {@link RandomShops#mixed}, with a share of every feature. It may be infeasible. */
  public static JobShop mixed(long seed, int mostOperations) {
    JobShop plain = RandomShops.mixed(seed, mostOperations);
    Random random = new Random(~seed * 31);
    long horizon = Math.max(HORIZON, 8L * mostOperations);
    return new JobShop(
        plain.grid(),
        plain.objective(),
        plain.machines().stream().map(machine -> machine(machine, random)).toList(),
        plain.orders().stream()
            .map(
                order ->
                    new Order(
                        order.id(),
                        order.first(),
                        order.last(),
                        new Limits(
                            order.limits().release(),
                            Math.min(
                                horizon,
                                order.limits().deadline() == Limits.NO_DEADLINE
                                    ? horizon
                                    : order.limits().deadline() + 6))))
            .toList(),
        plain.operations().stream()
            .map(operation -> operation(operation, plain.machines().size(), random))
            .toList(),
        plain.precedences());
  }

  /** Works for the first ticks of every period. */
  public static WorkingTime shifts(long period, long work) {
    return new WorkingTime(
        until ->
            LongStream.rangeClosed(0, until / period)
                .mapToObj(i -> new Span(i * period, i * period + work))
                .toList(),
        period,
        1_000 * period);
  }

  private static Machine machine(Machine plain, Random random) {
    int from = random.nextInt(20);
    List<Setups.Changeover> changeovers = new ArrayList<>();
    for (int pair = 0; pair < FAMILIES * FAMILIES; pair++) {
      changeovers.add(
          new Setups.Changeover(
              pair / FAMILIES, pair % FAMILIES, random.nextInt(3) == 0 ? 0 : random.nextInt(6)));
    }
    return new Machine(
        plain.id(),
        plain.sequence(),
        random.nextInt(3) == 0 ? shifts(10, random.nextInt(6, 10)) : WorkingTime.ALWAYS,
        random.nextInt(3) == 0 ? List.of(new Span(from, from + random.nextInt(1, 5))) : List.of(),
        random.nextInt(5) < 2
            ? new Setups(changeovers, random.nextInt(-1, FAMILIES))
            : Setups.NONE);
  }

  private static Operation operation(Operation plain, int machines, Random random) {
    List<Alternative> alternatives = new ArrayList<>(plain.alternatives());
    if (machines > 1 && plain.first().duration() > 0 && random.nextInt(3) == 0) {
      alternatives.add(
          new Alternative((plain.first().machine() + 1) % machines, random.nextInt(1, 8)));
    }
    Plan plan =
        random.nextInt(4) == 0
            ? new Plan(
                random.nextInt(25), random.nextInt(alternatives.size()), random.nextInt(3) == 0)
            : null;
    return new Operation(
        plain.id(),
        plain.order(),
        alternatives,
        random.nextInt(-1, FAMILIES),
        random.nextInt(4) > 0,
        plain.limits(),
        plain.target(),
        plan);
  }
}
