package dev.termin.jobshop.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds every rule that a schedule breaks. Shares no code with the solvers, so it can catch them.
 */
public final class ScheduleChecker {
  /** The rules of a job shop. */
  public enum Rule {
    TIME_STEP,
    RELEASE,
    DEADLINE,
    ROUTE,
    PRECEDENCE,
    MACHINE_SEQUENCE,
    MACHINE_OVERLAP
  }

  /** A broken rule and the operations that break it. */
  public record Violation(Rule rule, List<Integer> operations) {}

  private final JobShop shop;
  private final ShopSchedule schedule;
  private final List<Violation> violations = new ArrayList<>();

  private ScheduleChecker(JobShop shop, ShopSchedule schedule) {
    this.shop = shop;
    this.schedule = schedule;
  }

  public static List<Violation> violations(JobShop shop, ShopSchedule schedule) {
    ScheduleChecker checker = new ScheduleChecker(shop, schedule);
    checker.checkOperations();
    checker.checkOrders();
    checker.checkPrecedences();
    checker.checkSequences();
    checker.checkOverlaps();
    return List.copyOf(checker.violations);
  }

  private void checkOperations() {
    for (int operation = 0; operation < shop.operations().size(); operation++) {
      if (schedule.start(operation) % shop.grid().step() != 0) {
        report(Rule.TIME_STEP, operation);
      }
      checkLimits(shop.operations().get(operation).limits(), operation, operation);
    }
  }

  private void checkOrders() {
    for (Order order : shop.orders()) {
      checkLimits(order.limits(), order.first(), order.last());
      for (int operation = order.first(); operation < order.last(); operation++) {
        checkWait(Rule.ROUTE, operation, operation + 1, 0);
      }
    }
  }

  private void checkPrecedences() {
    for (Precedence precedence : shop.precedences()) {
      checkWait(Rule.PRECEDENCE, precedence.before(), precedence.after(), precedence.lag());
    }
  }

  private void checkSequences() {
    for (Machine machine : shop.machines()) {
      List<Integer> sequence = machine.sequence();
      for (int i = 1; i < sequence.size(); i++) {
        checkWait(Rule.MACHINE_SEQUENCE, sequence.get(i - 1), sequence.get(i), 0);
      }
    }
  }

  private void checkOverlaps() {
    List<Integer> byMachineAndStart =
        IntStream.range(0, shop.operations().size())
            .filter(operation -> shop.operations().get(operation).duration() > 0)
            .boxed()
            .sorted(Comparator.comparingInt(this::machine).thenComparingLong(schedule::start))
            .toList();
    int holder = -1;
    for (int operation : byMachineAndStart) {
      boolean sameMachine = holder >= 0 && machine(holder) == machine(operation);
      if (sameMachine) {
        checkWait(Rule.MACHINE_OVERLAP, holder, operation, 0);
      }
      if (!sameMachine || end(operation) > end(holder)) {
        holder = operation;
      }
    }
  }

  private void checkLimits(Limits limits, int first, int last) {
    if (schedule.start(first) < Math.max(0, limits.release())) {
      report(Rule.RELEASE, first);
    }
    if (end(last) > limits.deadline()) {
      report(Rule.DEADLINE, last);
    }
  }

  private void checkWait(Rule rule, int before, int after, long lag) {
    if (schedule.start(after) < end(before) + lag) {
      report(rule, before, after);
    }
  }

  private void report(Rule rule, Integer... operations) {
    violations.add(new Violation(rule, List.of(operations)));
  }

  private int machine(int operation) {
    return shop.operations().get(operation).machine();
  }

  private long end(int operation) {
    return schedule.start(operation) + shop.operations().get(operation).duration();
  }
}
