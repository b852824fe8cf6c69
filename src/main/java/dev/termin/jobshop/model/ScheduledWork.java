package dev.termin.jobshop.model;

import dev.termin.core.Span;
import dev.termin.core.WorkingTime;
import dev.termin.scheduling.check.Execution;
import java.util.List;

/**
 * What a schedule means on the machines: when each operation ends, what comes before it, and its
 * setup.
 */
public final class ScheduledWork {
  /** Stands before a machine's first operation. */
  public static final int NOTHING = -1;

  private final JobShop shop;
  private final ShopSchedule schedule;
  final Execution execution;

  public ScheduledWork(JobShop shop, ShopSchedule schedule) {
    this.shop = shop;
    this.schedule = schedule;
    execution = new Execution(ShopTranslation.toModel(shop), ShopTranslation.toModel(schedule));
  }

  public JobShop shop() {
    return shop;
  }

  public ShopSchedule schedule() {
    return schedule;
  }

  public WorkingTime workingTime(int machine) {
    return execution.workingTime(machine);
  }

  public int machine(int operation) {
    return execution.machine(operation);
  }

  public long duration(int operation) {
    return execution.duration(operation);
  }

  public long start(int operation) {
    return schedule.start(operation);
  }

  /** When its work is done, if it pauses over every break. */
  public long end(int operation) {
    return execution.end(operation);
  }

  /** Of the operations that start sooner on its machine, the one that ends last. */
  public int previous(int operation) {
    return execution.previous(operation);
  }

  /** The working time that the setup before it takes. */
  public long setup(int operation) {
    return execution.setup(operation);
  }

  /** The last moment at which its setup can begin; its start if it has none. */
  public long setupStart(int operation) {
    return execution.setupStart(operation);
  }

  /** The spans in which it is worked on; none if it takes no time. */
  public List<Span> pieces(int operation) {
    return execution.pieces(operation);
  }
}
