package dev.termin.project.solver.population;

import dev.termin.core.Budget;
import dev.termin.project.solver.network.TaskNetwork;

/** Takes the needless waiting out of a schedule that a method for proofs has left in it. */
public final class LeftJustification {
  private LeftJustification() {}

  /** Valid starts, none of them later than the given valid ones. */
  public static long[] of(TaskNetwork network, long[] starts, Budget budget) {
    Candidate rebuilt = new ScheduleBuilder(Plan.of(network), budget).rebuild(starts);
    return rebuilt == null ? starts : rebuilt.starts();
  }
}
