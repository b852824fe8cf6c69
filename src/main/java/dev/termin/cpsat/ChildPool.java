package dev.termin.cpsat;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.termin.core.Budget;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * CP-SAT in a bounded pool of warm child processes. One is kept ready from the start. More are
 * started, one at a time, when a run finds none free, and then stay. Thread-safe.
 */
public final class ChildPool implements CpSat, AutoCloseable {
  private static final System.Logger LOG = System.getLogger(ChildPool.class.getName());

  /** One failed start can be bad luck, such as a kill. */
  private static final int FAILED_STARTS_TO_GIVE_UP = 2;

  private static final Duration LONGEST_PAUSE = Duration.ofHours(1);

  /** How many children are free and how many at work, and how many have died since the start. */
  public record Census(int idle, int busy, long lost) {}

  private final int mostChildren;
  private final Path temporaryFiles;
  private final Function<Path, ProcessBuilder> command;
  private final Set<Child> ready = new HashSet<>();
  private final Deque<Child> idle = new ArrayDeque<>();
  private boolean starting;
  private int failedStarts;
  private long lost;
  private boolean closed;

  ChildPool(int mostChildren, Path temporaryFiles, Function<Path, ProcessBuilder> command) {
    this.mostChildren = mostChildren;
    this.temporaryFiles = temporaryFiles;
    this.command = command;
    grow();
  }

  /** Returns at once, while the first child starts. */
  public static ChildPool start(int mostChildren) {
    Path temporaryFiles = Path.of(System.getProperty("java.io.tmpdir"));
    return new ChildPool(mostChildren, temporaryFiles, ChildCommand::unpackingInto);
  }

  @Override
  public synchronized Optional<String> unavailability() {
    if (closed) {
      return Optional.of("CP-SAT has been shut down.");
    }
    return ready.isEmpty() && failedStarts >= FAILED_STARTS_TO_GIVE_UP
        ? Optional.of("CP-SAT cannot be loaded on this server, whose log says why.")
        : Optional.empty();
  }

  @Override
  public Outcome solve(
      SatModel model, Budget budget, int workers, Listener listener, BooleanSupplier stop) {
    return run(model, budget, workers, listener, stop, true);
  }

  @Override
  public CpSat withoutWaiting() {
    return new CpSat() {
      @Override
      public Optional<String> unavailability() {
        return ChildPool.this.unavailability();
      }

      @Override
      public Outcome solve(
          SatModel model, Budget budget, int workers, Listener listener, BooleanSupplier stop) {
        return run(model, budget, workers, listener, stop, false);
      }
    };
  }

  public synchronized Census census() {
    return new Census(idle.size(), ready.size() - idle.size(), lost);
  }

  /** Kills the children. Runs that are under way end as failed. */
  @Override
  public synchronized void close() {
    closed = true;
    idle.clear();
    // One that is still unpacking clears up first, and halts when it finds the service gone.
    ready.forEach(Child::kill);
  }

  private Outcome run(
      SatModel model,
      Budget budget,
      int workers,
      Listener listener,
      BooleanSupplier stop,
      boolean mayWait) {
    try {
      while (!budget.isOver() && !stop.getAsBoolean() && unavailability().isEmpty()) {
        Child child = take();
        if (child != null) {
          return new Run(budget, listener, stop).on(child, model, workers);
        }
        if (!mayWait) {
          break;
        }
        MILLISECONDS.sleep(1);
      }
      return Outcome.NOT_RUN;
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return Outcome.STOPPED;
    }
  }

  private synchronized @Nullable Child take() {
    if (idle.isEmpty()) {
      grow();
    }
    return idle.pollLast();
  }

  private synchronized void grow() {
    if (!starting && !closed && ready.size() < mostChildren) {
      starting = true;
      Child.daemon(this::raiseChild, "cpsat-reader").start();
    }
  }

  /** Sees one child through its whole life. */
  private void raiseChild() {
    try {
      Child child = new Child(temporaryFiles, command);
      onDeath(child, child.listen(() -> onIdle(child)));
    } catch (IOException | RuntimeException failure) {
      onFailedStart(failure.toString());
    }
  }

  private synchronized void onIdle(Child child) {
    if (ready.add(child)) {
      if (failedStarts >= FAILED_STARTS_TO_GIVE_UP) {
        LOG.log(Level.INFO, "CP-SAT has loaded after all");
      }
      starting = false;
      failedStarts = 0;
    }
    if (closed) {
      child.kill();
    } else {
      idle.addLast(child);
    }
  }

  private synchronized void onDeath(Child child, String lastWords) {
    idle.remove(child);
    if (!ready.remove(child)) {
      onFailedStart(lastWords);
    } else if (!closed) {
      lost++;
      LOG.log(Level.WARNING, "A CP-SAT child died or overran, and is replaced: {0}", lastWords);
      grow();
    }
  }

  /** Tries again after a pause that doubles, since the cause may be a full disk or low memory. */
  private synchronized void onFailedStart(String cause) {
    if (++failedStarts == FAILED_STARTS_TO_GIVE_UP && !closed) {
      LOG.log(Level.WARNING, "CP-SAT cannot be loaded, so solves go without it: {0}", cause);
    }
    long pause = Math.min(LONGEST_PAUSE.toMillis(), 250L << Math.min(failedStarts - 1, 20));
    CompletableFuture.delayedExecutor(pause, MILLISECONDS, Runnable::run).execute(this::retry);
  }

  private synchronized void retry() {
    starting = false;
    grow();
  }
}
