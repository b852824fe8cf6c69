package dev.termin.run;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** A solve that the executor has admitted. Thread-safe. */
public final class RunningSolve<R extends SolveResult> {
  private final Solve<R> solve;
  private final SolveCores cores;
  private final CompletableFuture<R> result = new CompletableFuture<>();

  RunningSolve(Solve<R> solve, SolveCores cores) {
    this.solve = solve;
    this.cores = cores;
  }

  /**
   * The final result, or what the solve threw. When it completes, the solve's place is free and its
   * metrics are recorded. To end the search, call {@link #cancel}: the future only reports.
   */
  public CompletableFuture<R> result() {
    return result;
  }

  /** Ends the search early. The result is then the best so far. */
  public void cancel() {
    cores.cancel();
  }

  /** The best result so far, worked out on the calling thread; the final one once there is one. */
  public Optional<R> bestSoFar() {
    return result.isDone() && !result.isCompletedExceptionally()
        ? Optional.of(result.join())
        : solve.bestSoFar(cores.budget());
  }

  Duration timeLeft() {
    return cores.budget().timeLeft();
  }

  Duration elapsed() {
    return cores.budget().elapsed();
  }

  /** Searches on the calling thread, which is one of the executor's. */
  R run() {
    try {
      return cores.work(() -> solve.run(cores.budget()));
    } finally {
      cores.releaseTables();
    }
  }
}
