package dev.termin.cpsat;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.SatParameters;
import dev.termin.core.Budget;
import dev.termin.cpsat.CpSat.Listener;
import dev.termin.cpsat.CpSat.Outcome;
import dev.termin.cpsat.Protocol.Report;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One run of CP-SAT, as the solver thread that waits for it sees it. */
final class Run {
  private static final System.Logger LOG = System.getLogger(Run.class.getName());

  /** Makes a step of a work limit about as long as a move of a local search. */
  private static final double STEPS_PER_DETERMINISTIC_SECOND = 100_000;

  /** How long the caller waits for a stopped child's last reports. */
  private static final Duration PARTING = Duration.ofMillis(15);

  private final BlockingQueue<Report> reports = new LinkedBlockingQueue<>();
  private final Budget budget;
  private final Listener listener;
  private final BooleanSupplier stop;

  Run(Budget budget, Listener listener, BooleanSupplier stop) {
    this.budget = budget;
    this.listener = listener;
    this.stop = stop;
  }

  /**
   * Leaves {@code use_dynamic_precedence_in_disjunctive} off. It shortens proofs, but in OR-Tools
   * 9.15 it calls some models with optional intervals infeasible that are not.
   */
  static SatParameters.Builder parameters(int workers) {
    return SatParameters.newBuilder()
        .setNumWorkers(workers)
        // CP-SAT's signal handler would replace the JVM's.
        .setCatchSigintSignal(false)
        // A linear relaxation says little about a minimax schedule, and slows every node.
        .setLinearizationLevel(0);
  }

  Outcome on(Child child, SatModel model, int workers) throws InterruptedException {
    SatParameters.Builder parameters =
        parameters(workers)
            .setRandomSeed(Long.hashCode(budget.seed()) & Integer.MAX_VALUE)
            .setMaxTimeInSeconds(budget.timeLeft().toNanos() / 1e9);
    if (model.minimisesSum()) {
      parameters.clearLinearizationLevel();
    }
    if (budget.hasWorkLimit()) {
      parameters.setMaxDeterministicTime(budget.workLeft() / STEPS_PER_DETERMINISTIC_SECOND);
    }
    Child.Assignment assignment = child.solve(parameters.build(), model.toProto(), reports::add);
    Outcome outcome;
    try {
      outcome = follow(() -> budget.isOver() || stop.getAsBoolean());
    } finally {
      assignment.stop();
    }
    if (outcome == null) {
      outcome = follow(Budget.of(PARTING)::isOver);
    }
    return outcome == null ? Outcome.STOPPED : outcome;
  }

  /** Null if it is time to leave before the run has ended. */
  private @Nullable Outcome follow(BooleanSupplier timeToLeave) throws InterruptedException {
    while (!timeToLeave.getAsBoolean()) {
      Report report = reports.poll(1, MILLISECONDS);
      if (report == null) {
        continue;
      }
      CpSolverResponse response = report.response();
      switch (report.kind()) {
        case SOLUTION -> listener.onSolution(variable -> response.getSolution(variable.index()));
        case BOUND -> listener.onBound((long) Math.floor(response.getBestObjectiveBound()));
        case END -> {
          return outcome(response);
        }
      }
    }
    return null;
  }

  private Outcome outcome(CpSolverResponse response) {
    budget.spend(1 + (long) (response.getDeterministicTime() * STEPS_PER_DETERMINISTIC_SECOND));
    return switch (response.getStatus()) {
      case OPTIMAL -> Outcome.SOLVED;
      case INFEASIBLE -> Outcome.INFEASIBLE;
      case FEASIBLE, UNKNOWN -> Outcome.STOPPED;
      case MODEL_INVALID, UNRECOGNIZED -> {
        if (!response.getSolutionInfo().isEmpty()) {
          LOG.log(Level.WARNING, "CP-SAT rejected a model: {0}", response.getSolutionInfo());
        }
        yield Outcome.FAILED;
      }
    };
  }
}
