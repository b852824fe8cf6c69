package dev.termin.jobshop.model;

import dev.termin.core.WorkingTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds every rule that a schedule breaks. Shares no code with the solvers, so it can catch them.
 */
public final class ScheduleChecker {
  /** The rules of a job shop. */
  public enum Rule {
    TIME_STEP,
    RELEASE,
    DEADLINE,
    PIN,
    /** It starts in a break, or its machine never works long enough. */
    WORKING_TIME,
    /** It runs over a break, though it may not. */
    PAUSE,
    ROUTE,
    PRECEDENCE,
    /** Two are out of the fixed sequence, or one is on the wrong side of being listed in it. */
    MACHINE_SEQUENCE,
    MACHINE_OVERLAP,
    /** Too little working time lies before it, since the previous operation or since time 0. */
    SETUP
  }

  /** A broken rule and the operations that break it, in the sequence that the rule wants. */
  public record Violation(Rule rule, List<Integer> operations) {}

  private final JobShop shop;
  private final ScheduledWork work;
  private final List<Violation> violations = new ArrayList<>();

  private final Set<Integer> reportedEarly = new HashSet<>();

  private ScheduleChecker(ScheduledWork work) {
    this.shop = work.shop();
    this.work = work;
  }

  public static List<Violation> violations(JobShop shop, ShopSchedule schedule) {
    return violations(new ScheduledWork(shop, schedule));
  }

  public static List<Violation> violations(ScheduledWork work) {
    ScheduleChecker checker = new ScheduleChecker(work);
    for (int operation = 0; operation < work.shop().operations().size(); operation++) {
      checker.checkTimes(operation);
      if (work.duration(operation) > 0) {
        checker.checkWorkingTime(operation);
        checker.checkMachineIsFree(operation);
      }
    }
    checker.checkOrders();
    checker.checkPrecedences();
    checker.checkSequences();
    return List.copyOf(checker.violations);
  }

  private void checkTimes(int index) {
    Operation operation = shop.operations().get(index);
    Plan pin = operation.pin();
    if (pin == null && work.start(index) % shop.grid().step() != 0) {
      report(Rule.TIME_STEP, index);
    }
    if (pin != null
        && (work.start(index) != pin.start()
            || work.schedule().alternative(index) != pin.alternative())) {
      report(Rule.PIN, index);
    }
    checkLimits(operation.limits(), index, index);
  }

  private void checkWorkingTime(int operation) {
    long start = work.start(operation);
    long end = work.end(operation);
    if (end >= WorkingTime.NEVER
        || work.workingTime(work.machine(operation)).nextWorking(start) != start) {
      report(Rule.WORKING_TIME, operation);
    } else if (!shop.operations().get(operation).pausable()
        && end - start > work.duration(operation)) {
      report(Rule.PAUSE, operation);
    }
  }

  private void checkMachineIsFree(int operation) {
    int previous = work.previous(operation);
    boolean needsSetup = work.setup(operation) > 0;
    if (previous == ScheduledWork.NOTHING) {
      if (needsSetup && work.setupStart(operation) < 0) {
        report(Rule.SETUP, operation);
      }
    } else if (work.start(operation) < work.end(previous)) {
      report(Rule.MACHINE_OVERLAP, previous, operation);
    } else if (needsSetup && work.setupStart(operation) < work.end(previous)) {
      report(Rule.SETUP, previous, operation);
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
    int[] listedOn = shop.listedOn();
    for (int operation = 0; operation < listedOn.length; operation++) {
      if (!shop.sequencesAllow(
          listedOn[operation],
          new Alternative(work.machine(operation), work.duration(operation)))) {
        report(Rule.MACHINE_SEQUENCE, operation);
      }
    }
    for (Machine machine : shop.machines()) {
      List<Integer> sequence = machine.sequence();
      for (int i = 1; i < sequence.size(); i++) {
        checkWait(Rule.MACHINE_SEQUENCE, sequence.get(i - 1), sequence.get(i), 0);
      }
    }
  }

  private void checkLimits(Limits limits, int first, int last) {
    if (work.start(first) < Math.max(0, limits.release())) {
      report(Rule.RELEASE, first);
    }
    if (work.end(last) > limits.deadline()) {
      report(Rule.DEADLINE, last);
    }
  }

  private void checkWait(Rule rule, int before, int after, long lag) {
    if (work.start(after) < work.end(before) + lag) {
      report(rule, before, after);
    }
  }

  private void report(Rule rule, Integer... operations) {
    Violation violation = new Violation(rule, List.of(operations));
    // An order's limit and its operation's may be the same one, as time 0 always is.
    if (rule != Rule.RELEASE || reportedEarly.add(operations[0])) {
      violations.add(violation);
    }
  }
}
