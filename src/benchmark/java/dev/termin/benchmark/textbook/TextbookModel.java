package dev.termin.benchmark.textbook;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/**
 * A plain CP-SAT model, as a user would write it instead of calling Termin: intervals, and default
 * settings. It takes whole times, and linear costs in hundredths.
 */
abstract class TextbookModel {

  static final int HUNDREDTHS = 100;

  static {
    Loader.loadNativeLibraries();
  }

  final CpModel model = new CpModel();
  private final Map<String, CumulativeConstraint> resources = new HashMap<>();
  private double objectiveUnit = 1;

  final Outcome solve(double seconds, int workers, long seed) {
    CpSolver solver = new CpSolver();
    solver
        .getParameters()
        .setMaxTimeInSeconds(seconds)
        .setNumWorkers(workers)
        .setRandomSeed((int) seed);
    CpSolverStatus status = solver.solve(model);
    boolean found = status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
    return new Outcome(
        found ? solver.objectiveValue() * objectiveUnit : Double.POSITIVE_INFINITY,
        status.name(),
        solver.wallTime());
  }

  final void addResources(JsonNode request) {
    for (JsonNode resource : request.path("resources")) {
      resources.put(
          resource.get("id").asString(),
          model.addCumulative(whole(resource.path("capacity").asDouble(1))));
    }
  }

  final void addDemands(JsonNode owner, IntervalVar work) {
    owner
        .path("demands")
        .forEachEntry(
            (resource, amount) ->
                resources.get(resource).addDemand(work, whole(amount.asDouble())));
  }

  static long durationOf(JsonNode way) {
    return whole(way.get("duration").asDouble());
  }

  /** In hundredths, the cost of ending before or after a date. */
  final LinearArgument missing(
      LinearArgument end, long due, double earlyRate, double lateRate, long horizon) {
    objectiveUnit = 1.0 / HUNDREDTHS;
    IntVar early = model.newIntVar(0, horizon, "");
    IntVar late = model.newIntVar(0, horizon, "");
    model.addEquality(LinearExpr.newBuilder().add(end).add(early).addTerm(late, -1), due);
    long[] rates = {whole(earlyRate * HUNDREDTHS), whole(lateRate * HUNDREDTHS)};
    return LinearExpr.weightedSum(new IntVar[] {early, late}, rates);
  }

  final void minimiseLargest(List<LinearArgument> values) {
    IntVar largest = model.newIntVar(0, Integer.MAX_VALUE * 1_000L, "");
    for (LinearArgument value : values) {
      model.addGreaterOrEqual(largest, value);
    }
    model.minimize(largest);
  }

  final void minimiseSum(List<LinearArgument> values) {
    model.minimize(LinearExpr.sum(values.toArray(LinearArgument[]::new)));
  }

  /** An absent number counts as 0. */
  static long whole(Double value) {
    long rounded = value == null ? 0 : Math.round(value);
    if (value != null && Math.abs(value - rounded) > 1e-6) {
      throw new UnsupportedOperationException("The plain model takes no such decimals: " + value);
    }
    return rounded;
  }
}
