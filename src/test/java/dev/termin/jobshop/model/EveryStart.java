package dev.termin.jobshop.model;

import dev.termin.core.PrecedenceGraph;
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
  private final long[][] wait;
  private final List<List<Option>> options = new ArrayList<>();

  private final Option[] chosen;
  private double best = Double.POSITIVE_INFINITY;

  private EveryStart(JobShop given) {
    List<Machine> machines =
        given.machines().stream()
            .map(
                machine ->
                    new Machine(
                        machine.id(),
                        machine.sequence(),
                        machine.workingTime(),
                        List.of(),
                        machine.setups()))
            .toList();
    shop =
        new JobShop(
            given.grid(),
            given.objective(),
            machines,
            given.orders(),
            given.operations(),
            given.precedences());
    int size = shop.operations().size();
    PrecedenceGraph precedences = shop.precedenceGraph();
    wait = new long[size][size];
    for (int op = 0; op < size; op++) {
      Arrays.fill(wait[op], Integer.MIN_VALUE);
      for (int next : precedences.successors(op)) {
        wait[op][next] = 0;
      }
    }
    for (Precedence link : shop.precedences()) {
      wait[link.before()][link.after()] = Math.max(wait[link.before()][link.after()], link.lag());
    }
    chosen = new Option[shop.operations().size()];
    for (int op = 0; op < chosen.length; op++) {
      options.add(optionsOf(op));
    }
  }

  /** Infinity if the shop is infeasible. */
  public static double optimum(JobShop shop) {
    EveryStart search = new EveryStart(shop);
    search.extend(search.options);
    return search.best;
  }

  /**
   * Chooses for the operation that has the fewest options left, and drops what clashes with that.
   */
  private void extend(List<List<Option>> left) {
    if (left.stream().anyMatch(List::isEmpty) || bound(left) >= best) {
      return;
    }
    int op =
        IntStream.range(0, chosen.length)
            .filter(i -> chosen[i] == null)
            .boxed()
            .min(Comparator.comparingInt(i -> left.get(i).size()))
            .orElse(-1);
    if (op < 0) {
      judge();
      return;
    }
    for (Option option : left.get(op)) {
      chosen[op] = option;
      extend(
          IntStream.range(0, chosen.length)
              .mapToObj(
                  other ->
                      other == op
                          ? List.of(option)
                          : left.get(other).stream()
                              .filter(its -> agree(op, option, other, its))
                              .toList())
              .toList());
    }
    chosen[op] = null;
  }

  private void judge() {
    ShopSchedule schedule =
        new ShopSchedule(
            Arrays.stream(chosen).mapToLong(Option::start).toArray(),
            Arrays.stream(chosen).mapToInt(Option::alternative).toArray());
    if (ScheduleChecker.violations(shop, schedule).isEmpty()) {
      best = Math.min(best, new ScheduleScore(shop, schedule).objective());
    }
  }

  private double bound(List<List<Option>> left) {
    DoubleStream costs = left.stream().mapToDouble(its -> its.get(0).cost);
    return shop.objective() == Objective.TOTAL_PENALTY ? costs.sum() : costs.max().orElseThrow();
  }

  private boolean agree(int op, Option option, int other, Option its) {
    boolean overlap =
        option.machine == its.machine
            && Math.max(option.start, its.start) < Math.min(option.end, its.end);
    return !overlap
        && option.end + wait[op][other] <= its.start
        && its.end + wait[other][op] <= option.start;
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
