package dev.termin.cpsat;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.termin.core.Budget;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * CP-SAT in a bounded pool of warm child processes. One is kept ready from the start. More are
 * started, one at a time, when a run finds none free, and then stay within their {@link
 * ChildMemory}. Thread-safe.
 */
public final class ChildPool implements CpSat, AutoCloseable {
  private static final System.Logger LOG = System.getLogger(ChildPool.class.getName());

  /** One failed start can be bad luck, such as a kill. */
  private static final int FAILED_STARTS_TO_GIVE_UP = 2;

  private static final Duration LONGEST_PAUSE = Duration.ofHours(1);

  /** A search takes only a few megabytes in this time. */
  private static final long MEMORY_POLL_MILLIS = 20;

  /** How many children are free and how many at work, and how many have died since the start. */
  public record Census(int idle, int busy, long lost) {}

  private final int mostChildren;
  private final ChildMemory memory;
  private final Path temporaryFiles;
  private final Function<Path, ProcessBuilder> command;
  private final Set<Child> ready = new HashSet<>();
  private final Deque<Child> idle = new ArrayDeque<>();

  /** When each child's last run ended, by {@link System#nanoTime}. */
  private final Map<Child, Long> lastUsed = new HashMap<>();

  /** Those that are being killed for their memory. */
  private final Set<Child> retired = new HashSet<>();

  private final ScheduledExecutorService memoryWatch =
      Executors.newSingleThreadScheduledExecutor(task -> Child.daemon(task, "cpsat-memory"));
  private boolean starting;
  private int failedStarts;
  private long lost;
  private boolean closed;

  ChildPool(
      int mostChildren,
      ChildMemory memory,
      Path temporaryFiles,
      Function<Path, ProcessBuilder> command) {
    this.mostChildren = memory.children(mostChildren);
    this.temporaryFiles = temporaryFiles;
    this.memory = memory;
    this.command = command;
    grow();
    var unused =
        memoryWatch.scheduleWithFixedDelay(
            this::keepWithinMemory, 0, MEMORY_POLL_MILLIS, MILLISECONDS);
  }

  /** Returns at once, while the first child starts. */
  public static ChildPool start(int mostChildren, ChildMemory memory) {
    Path temporaryFiles = Path.of(System.getProperty("java.io.tmpdir"));
    return new ChildPool(mostChildren, memory, temporaryFiles, ChildCommand::unpackingInto);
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
    memoryWatch.shutdown();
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

  /** Native memory is not given back, so a child that holds too much is replaced. */
  private synchronized void keepWithinMemory() {
    Map<Child, Long> held = new HashMap<>();
    ready.stream()
        .filter(child -> !retired.contains(child))
        .forEach(child -> held.put(child, child.residentBytes()));
    long total = held.values().stream().mapToLong(Long::longValue).sum();
    boolean tooMuch = total > memory.totalBytes();
    for (Child child : idle) {
      Long used = lastUsed.get(child);
      if (used != null
          && held.getOrDefault(child, 0L) > memory.idleBytes()
          && (tooMuch || System.nanoTime() - used >= memory.idleTime().toNanos())) {
        retire(child);
        return;
      }
    }
    if (tooMuch) {
      held.entrySet().stream()
          .filter(child -> !idle.contains(child.getKey()))
          .max(Map.Entry.comparingByValue())
          .ifPresent(
              largest -> {
                LOG.log(
                    Level.WARNING,
                    "CP-SAT holds {0} MB and may have {1}, so its largest run is ended",
                    total >> 20,
                    memory.totalBytes() >> 20);
                lost++;
                retire(largest.getKey());
              });
    }
  }

  private void retire(Child child) {
    idle.remove(child);
    retired.add(child);
    child.kill();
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
    } else {
      lastUsed.put(child, System.nanoTime());
    }
    if (closed) {
      child.kill();
    } else if (!retired.contains(child)) {
      idle.addLast(child);
    }
  }

  private synchronized void onDeath(Child child, String lastWords) {
    idle.remove(child);
    lastUsed.remove(child);
    if (!ready.remove(child)) {
      onFailedStart(lastWords);
    } else if (retired.remove(child)) {
      grow();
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
