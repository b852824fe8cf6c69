package dev.termin.jobshop.model;

import dev.termin.scheduling.check.Evaluation;

/**
 * What a schedule is worth, in the caller's units and from its start times alone. Shares no code
 * with the solvers.
 */
public final class ScheduleScore {
  private final Evaluation score;

  public ScheduleScore(ScheduledWork work) {
    score = new Evaluation(work.execution);
  }

  public ScheduleScore(JobShop shop, ShopSchedule schedule) {
    this(new ScheduledWork(shop, schedule));
  }

  public double objective() {
    return score.objective();
  }

  public double makespan() {
    return score.makespan();
  }

  public double totalPenalty() {
    return score.totalPenalty();
  }

  public double start(int operation) {
    return score.start(operation);
  }

  public double end(int operation) {
    return score.end(operation);
  }

  /** How long before its target window the operation is; 0 without a target. */
  public double earliness(int operation) {
    return score.earliness(operation);
  }

  /** How long after its target window the operation is; 0 without a target. */
  public double tardiness(int operation) {
    return score.tardiness(operation);
  }

  public double penalty(int operation) {
    return score.penalty(operation);
  }
}
