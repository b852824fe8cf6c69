package dev.termin.jobshop.model;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What a schedule is worth, in the caller's units and from its start times alone. Shares no code
 * with the solvers.
 */
public final class ScheduleScore {
  private final JobShop shop;
  private final ScheduledWork work;

  public ScheduleScore(ScheduledWork work) {
    this.shop = work.shop();
    this.work = work;
  }

  public ScheduleScore(JobShop shop, ShopSchedule schedule) {
    this(new ScheduledWork(shop, schedule));
  }

  public double objective() {
    return switch (shop.objective()) {
      case MAX_PENALTY -> penalties().max().orElse(0);
      case TOTAL_PENALTY -> totalPenalty();
      case MAKESPAN -> makespan();
      case MAX_LATENESS -> operations().mapToDouble(this::lateness).max().orElseThrow();
    };
  }

  public double makespan() {
    return operations().mapToDouble(this::end).max().orElse(0);
  }

  public double totalPenalty() {
    return penalties().sum();
  }

  public double start(int operation) {
    return shop.grid().time(work.start(operation));
  }

  public double end(int operation) {
    return shop.grid().time(moment(operation, DueOn.END));
  }

  /** How long before its target window the operation is; 0 without a target. */
  public double earliness(int operation) {
    Target target = shop.operations().get(operation).target();
    return target == null
        ? 0
        : shop.grid().time(Math.max(0, target.dueFrom() - moment(operation, target.dueOn())));
  }

  /** How long after its target window the operation is; 0 without a target. */
  public double tardiness(int operation) {
    return Math.max(0, lateness(operation));
  }

  public double penalty(int operation) {
    Target target = shop.operations().get(operation).target();
    if (target == null) {
      return 0;
    }
    double early = target.earliness().at(earliness(operation));
    double late = target.tardiness().at(tardiness(operation));
    return target.baseCost() + Math.max(early, late);
  }

  private double lateness(int operation) {
    Target target = shop.operations().get(operation).target();
    return target == null
        ? Double.NEGATIVE_INFINITY
        : shop.grid().time(moment(operation, target.dueOn()) - target.due());
  }

  private long moment(int operation, DueOn side) {
    return side == DueOn.START ? work.start(operation) : work.end(operation);
  }

  private DoubleStream penalties() {
    return operations().mapToDouble(this::penalty);
  }

  private IntStream operations() {
    return IntStream.range(0, shop.operations().size());
  }
}
