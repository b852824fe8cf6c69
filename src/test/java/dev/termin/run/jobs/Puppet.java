package dev.termin.run.jobs;

import dev.termin.PackagedService;
import dev.termin.core.Budget;
import dev.termin.core.Score;
import dev.termin.core.Status;
import dev.termin.run.Problem;
import dev.termin.run.Solve;
import dev.termin.run.SolveLimits;
import dev.termin.run.SolveRequest;
import dev.termin.run.SolveResult;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;

/** A problem whose solves do what a test tells them, for as long as it likes. */
final class Puppet implements Problem<Puppet.Request, Puppet.Result> {
  record Request(String label, long millis) implements SolveRequest {
    @Override
    public SolveLimits limits() {
      return SolveLimits.of(Duration.ofMillis(millis));
    }
  }

  record Result(Status status, Double objective, Double lowerBound, Double gap, String method)
      implements SolveResult {
    /** The shorter name of a method wins a tie. */
    @Override
    public Score ties() {
      return Score.of(method.length());
    }
  }

  /** One attempt's search. */
  static final class Search implements Solve<Result> {
    final CompletableFuture<Result> end = new CompletableFuture<>();
    volatile Result best;
    volatile Result resumedFrom;
    volatile Duration granted;
    volatile boolean returned;

    @Override
    public Result run(Budget budget) {
      granted = budget.timeLeft();
      while (!budget.isOver() && !end.isDone()) {
        LockSupport.parkNanos(1_000_000);
      }
      returned = true;
      try {
        return end.getNow(
            best != null ? best : new Result(Status.UNKNOWN, null, null, null, "NONE"));
      } catch (CompletionException thrown) {
        if (thrown.getCause() instanceof Error error) {
          throw error;
        }
        throw thrown;
      }
    }

    @Override
    public Optional<Result> bestSoFar(Budget budget) {
      return Optional.ofNullable(best);
    }

    @Override
    public void resumeFrom(Result earlier) {
      resumedFrom = earlier;
    }
  }

  private final Map<String, List<Search>> searches = new ConcurrentHashMap<>();

  static Result feasible(double objective, double bound) {
    return new Result(Status.FEASIBLE, objective, bound, null, "PUPPET");
  }

  /** Waits until that attempt, counted from 1, searches. */
  Search search(String label, int attempt) {
    PackagedService.eventually(
        () -> attempts(label) >= attempt && searches.get(label).get(attempt - 1).granted != null);
    return searches.get(label).get(attempt - 1);
  }

  int attempts(String label) {
    return searches.getOrDefault(label, List.of()).size();
  }

  @Override
  public String name() {
    return "puppet";
  }

  @Override
  public Class<Request> requestType() {
    return Request.class;
  }

  @Override
  public Class<Result> resultType() {
    return Result.class;
  }

  @Override
  public boolean breaksTies() {
    return true;
  }

  @Override
  public Solve<Result> prepare(Request request) {
    Search search = new Search();
    searches.computeIfAbsent(request.label(), label -> new CopyOnWriteArrayList<>()).add(search);
    return search;
  }
}
