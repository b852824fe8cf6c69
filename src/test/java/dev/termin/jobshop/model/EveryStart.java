package dev.termin.jobshop.model;

import dev.termin.core.PrecedenceGraph;
import dev.termin.core.Sorting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The optimum of a tiny floor whose orders all have deadlines: every alternative and every start of
 * every operation, judged by the checker alone. It assumes nothing about best schedules.
 */
public final class EveryStart {
  private record Option(int alternative, int machine, long start, long end, double cost) {}

  private final JobShop shop;
  private final PrecedenceGraph precedences;
  private final List<List<Option>> options = new ArrayList<>();
  private final int[] sequence;
  private final Option[] chosen;
  private double best = Double.POSITIVE_INFINITY;

  private EveryStart(JobShop shop) {
    this.shop = shop;
    precedences = shop.precedenceGraph();
    chosen = new Option[shop.operations().size()];
    for (int op = 0; op < chosen.length; op++) {
      options.add(optionsOf(op));
    }
    sequence = Sorting.ascending(options.stream().mapToLong(List::size).toArray());
  }

  /** Infinity if the shop is infeasible. */
  public static double optimum(JobShop shop) {
    EveryStart search = new EveryStart(shop);
    search.extend(0);
    return search.best;
  }

  private void extend(int placed) {
    if (placed == chosen.length) {
      ShopSchedule schedule =
          new ShopSchedule(
              Arrays.stream(chosen).mapToLong(Option::start).toArray(),
              Arrays.stream(chosen).mapToInt(Option::alternative).toArray());
      if (ScheduleChecker.violations(shop, schedule).isEmpty()) {
        best = Math.min(best, new ScheduleScore(shop, schedule).objective());
      }
      return;
    }
    int op = sequence[placed];
    for (Option option : options.get(op)) {
      chosen[op] = option;
      if (bound() < best
          && IntStream.range(0, placed)
              .allMatch(i -> agree(op, sequence[i]) && agree(sequence[i], op))) {
        extend(placed + 1);
      }
    }
    chosen[op] = null;
  }

  private double bound() {
    DoubleStream costs =
        IntStream.range(0, chosen.length)
            .mapToDouble(op -> chosen[op] != null ? chosen[op].cost : options.get(op).get(0).cost);
    return shop.objective() == Objective.TOTAL_PENALTY ? costs.sum() : costs.max().orElseThrow();
  }

  private boolean agree(int one, int other) {
    Option first = chosen[one];
    Option second = chosen[other];
    boolean overlap =
        first.machine == second.machine
            && Math.max(first.start, second.start) < Math.min(first.end, second.end);
    return !overlap
        && (first.end <= second.start
            || IntStream.of(precedences.successors(one)).noneMatch(next -> next == other));
  }

  /** What the operation could do alone in the shop, cheapest first. */
  private List<Option> optionsOf(int op) {
    Operation given = shop.operations().get(op);
    boolean scored = given.target() != null || shop.objective() != Objective.MAX_LATENESS;
    JobShop alone =
        new JobShop(
            shop.grid(),
            shop.objective(),
            shop.machines().stream()
                .map(
                    machine ->
                        new Machine(
                            machine.id(), List.of(), machine.workingTime(), List.of(), Setups.NONE))
                .toList(),
            List.of(new Order("", 0, 0, shop.orders().get(given.order()).limits())),
            List.of(
                new Operation(
                    "",
                    0,
                    given.alternatives(),
                    given.family(),
                    given.pausable(),
                    given.limits(),
                    given.target(),
                    given.plan())),
            List.of());
    List<Option> found = new ArrayList<>();
    for (int alternative = 0; alternative < given.alternatives().size(); alternative++) {
      for (long start = 0;
          start <= RandomFloors.HORIZON
              && shop.sequencesAllow(shop.listedOn()[op], given.alternatives().get(alternative));
          start++) {
        ScheduledWork work =
            new ScheduledWork(alone, new ShopSchedule(new long[] {start}, new int[] {alternative}));
        if (ScheduleChecker.violations(work).isEmpty()) {
          found.add(
              new Option(
                  alternative,
                  work.machine(0),
                  start,
                  work.end(0),
                  scored ? new ScheduleScore(work).objective() : Double.NEGATIVE_INFINITY));
        }
      }
    }
    found.sort(Comparator.comparingDouble(Option::cost));
    return found;
  }
}
