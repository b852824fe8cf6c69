package dev.termin.duedate.solver.maxtardiness;

import dev.termin.core.Budget;
import dev.termin.duedate.model.MaxTardinessProblem;
import dev.termin.duedate.model.Parameters;
import dev.termin.duedate.solver.maxtardiness.ExponentSearch.Result;
import java.util.BitSet;

/**
 * The optimal k and c for 1 | pmtn, prec, r_j, d_j = kp_j^c | Φ(k, c) + αT_max, to a relative gap
 * of 1e-9. Among equal optima it takes the least c, and then the least k.
 *
 * <p>Few orders decide the optimum. So the {@link ExponentSearch} runs on a sample of them, which
 * bounds the cost from below, and the latest order under its result joins the sample until it is
 * already there. A round takes at most O(n) besides that search.
 *
 * <p>Algorithm 10 of the survey, after Cheng and Gordon (1994), which leaves k and c open.
 */
final class WorkPower {
  private static final int FIRST_SAMPLE = 16;

  private WorkPower() {}

  static Result best(MaxTardinessProblem problem, CriticalOrders critical, Budget budget) {
    BitSet sample = new BitSet();
    for (long step = 0; step <= FIRST_SAMPLE; step++) {
      sample.set((int) (step * (critical.size() - 1) / FIRST_SAMPLE));
    }
    double bound = 0;
    while (true) {
      Result result = new ExponentSearch(problem, critical.only(sample)).run(budget);
      bound = Math.max(bound, result.lowerBound());
      double multiplier = result.parameters().multiplier();
      double exponent = result.parameters().exponent();
      int latest = critical.latest(duration -> multiplier * Math.pow(duration, exponent));
      if (result.proved() && sample.get(latest)) {
        return result;
      }
      if (!result.proved() || !budget.spend(1)) {
        double forAll = new WorkMultiple(problem).bestMultiplier(critical.curve(exponent));
        return new Result(Parameters.ofPower(forAll, exponent), bound, false);
      }
      sample.set(latest);
    }
  }
}
