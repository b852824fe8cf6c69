package dev.termin.cpsat;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SolutionCallback;
import com.google.ortools.sat.SolveWrapper;
import dev.termin.cpsat.Protocol.Kind;
import dev.termin.cpsat.Protocol.Report;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The program of a child process, and the only class that calls native code. It solves one model at
 * a time, and halts when its input closes, which happens however the service ends.
 */
public final class ChildMain {
  /** The log rounds larger numbers, so those bounds wait for the end of the run. */
  private static final Pattern LOGGED_BOUND =
      Pattern.compile("#(?:Bound|\\d+) .* next:\\[(-?\\d{1,9}),");

  private final OutputStream out = new FileOutputStream(FileDescriptor.out);
  private @Nullable SolveWrapper running;

  private ChildMain() {}

  public static void main(String[] args) throws IOException {
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) -> {
          System.err.println(failure);
          Runtime.getRuntime().halt(1);
        });
    try {
      Loader.loadNativeLibraries();
    } finally {
      // Loaded libraries need no files, and a killed process could not remove them.
      ScratchFolders.delete(Path.of(System.getProperty("java.io.tmpdir")));
    }
    ChildMain child = new ChildMain();
    child.proveItself();
    child.obey(System.in);
    Runtime.getRuntime().halt(0);
  }

  /** The loader swallows its failures, so only a solve shows that it worked. */
  private void proveItself() {
    SatModel model = new SatModel();
    SatModel.Variable first = model.variable(0, 9);
    SatModel.Variable second = model.variable(1, 9);
    model.forbidOverlap(List.of(model.interval(first, 3), model.interval(second, 2)));
    model.minimise(first);
    SolveWrapper solver = new SolveWrapper();
    solver.setParameters(Run.parameters(1).build());
    CpSolverResponse response = solver.solve(model.toProto());
    solver.delete();
    if (response.getStatus() != CpSolverStatus.OPTIMAL) {
      throw new IllegalStateException("A trial solve ended as " + response.getStatus());
    }
    report(Kind.END, response);
  }

  private void obey(InputStream in) throws IOException {
    for (int command = in.read(); command >= 0; command = in.read()) {
      if (command == Protocol.SOLVE) {
        start(SatParameters.parseDelimitedFrom(in), CpModelProto.parseDelimitedFrom(in));
      } else {
        stop();
      }
    }
  }

  /** The wrapper exists before the next command is read, and remembers a stop that comes early. */
  private synchronized void start(SatParameters parameters, CpModelProto model) {
    SolveWrapper solver = new SolveWrapper();
    solver.setParameters(
        parameters.toBuilder().setLogSearchProgress(true).setLogToStdout(false).build());
    running = solver;
    new Thread(() -> solve(solver, model), "solve").start();
  }

  private synchronized void stop() {
    if (running != null) {
      running.stopSearch();
    }
  }

  private void solve(SolveWrapper solver, CpModelProto model) {
    SolutionCallback callback =
        new SolutionCallback() {
          @Override
          public void onSolutionCallback() {
            CpSolverResponse.Builder solution = CpSolverResponse.newBuilder();
            for (int variable = 0; variable < model.getVariablesCount(); variable++) {
              solution.addSolution(solutionIntegerValue(variable));
            }
            report(Kind.SOLUTION, solution.build());
          }
        };
    solver.addSolutionCallback(callback);
    solver.addLogCallback(this::reportBoundIn);
    CpSolverResponse response = solver.solve(model);
    synchronized (this) {
      running = null;
    }
    solver.delete();
    callback.delete();
    // A run that is stopped before it has a bound says 0.
    if (response.getBestObjectiveBound() != 0
        && response.getStatus() != CpSolverStatus.INFEASIBLE) {
      reportBound(response.getBestObjectiveBound());
    }
    report(Kind.END, response.toBuilder().clearSolution().build());
  }

  /** Stands in for the best-bound callback, which crashes the JVM in OR-Tools 9.15. */
  private void reportBoundIn(String logLine) {
    Matcher bound = LOGGED_BOUND.matcher(logLine);
    if (bound.lookingAt()) {
      reportBound(Integer.parseInt(bound.group(1)));
    }
  }

  private void reportBound(double bound) {
    report(Kind.BOUND, CpSolverResponse.newBuilder().setBestObjectiveBound(bound).build());
  }

  private void report(Kind kind, CpSolverResponse response) {
    byte[] message = new Report(kind, response).toBytes();
    synchronized (out) {
      try {
        Packets.write(message, out);
      } catch (IOException serviceGone) {
        Runtime.getRuntime().halt(0);
      }
    }
  }
}
