package dev.termin.jobshop.solver.common;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.jobshop.model.ShopSchedule;
import java.util.List;

/** A portfolio of methods for one kind of job shop. Other threads may use it while it runs. */
public interface ShopSearch {
  /** Takes up the machines and sequences of a valid schedule. */
  void startFrom(ShopSchedule schedule);

  /** Searches until the optimum is proved or the budget is over. */
  void run(Budget budget);

  /** The best schedule, not yet tidied, and the bound. */
  Incumbent.Standing<ShopSchedule> standing();

  /** The operations that set the objective of a valid schedule, in their sequence. */
  List<Integer> criticalPath(ShopSchedule schedule, double objective);

  /** What to credit with the proof that there is no schedule. */
  ShopMethod prover();

  /** What kept the method from doing its part. */
  default List<String> warnings() {
    return List.of();
  }
}
