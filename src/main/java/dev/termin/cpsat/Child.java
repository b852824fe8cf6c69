package dev.termin.cpsat;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.SatParameters;
import com.google.protobuf.MessageLite;
import dev.termin.cpsat.Protocol.Kind;
import dev.termin.cpsat.Protocol.Report;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * One child process as the service sees it. Two threads of its own read and write the pipes, so
 * that no caller ever waits on a child that hangs.
 */
final class Child {
  private static final Duration TIME_TO_START = Duration.ofSeconds(60);

  /** A child that is a little late to stop is cheaper to wait for than to replace. */
  private static final Duration TIME_TO_STOP = Duration.ofSeconds(1);

  /** The work that a child is at: its start-up, or a run. */
  final class Assignment {
    private final Consumer<Report> reports;
    private final CompletableFuture<Report> end = new CompletableFuture<>();

    private Assignment(Consumer<Report> reports) {
      this.reports = reports;
    }

    /** Asks the child to stop, and kills it if it does not. */
    void stop() {
      // Once the assignment has ended, the child may be at someone else's.
      synchronized (Child.this) {
        if (!end.isDone()) {
          send(Protocol.STOP, List.of());
          killUnlessEndedIn(TIME_TO_STOP);
        }
      }
    }

    private void killUnlessEndedIn(Duration time) {
      var unused =
          end.orTimeout(time.toMillis(), MILLISECONDS)
              .exceptionally(
                  overrun -> {
                    kill();
                    return Report.DEATH;
                  });
    }

    /** False if the end comes too late, and the child is being killed. */
    private boolean endWith(Report report) {
      synchronized (Child.this) {
        return end.complete(report);
      }
    }
  }

  private final ExecutorService writer =
      new ThreadPoolExecutor(
          1,
          1,
          0,
          MILLISECONDS,
          new LinkedBlockingQueue<>(),
          task -> daemon(task, "cpsat-writer"),
          new ThreadPoolExecutor.DiscardPolicy());
  private final Path scratch;
  private final Process process;
  private volatile Assignment assignment = new Assignment(report -> {});
  private boolean dead;

  Child(Path temporaryFiles, Function<Path, ProcessBuilder> command) throws IOException {
    scratch = ScratchFolders.createIn(temporaryFiles);
    try {
      process = command.apply(scratch).start();
    } catch (IOException failure) {
      ScratchFolders.delete(scratch);
      throw failure;
    }
    assignment.killUnlessEndedIn(TIME_TO_START);
  }

  static Thread daemon(Runnable task, String name) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    return thread;
  }

  /**
   * Passes on the child's reports until it is dead.
   *
   * @param onIdle called whenever the child becomes free for a run
   * @return its exit code and last words
   */
  String listen(Runnable onIdle) {
    Packets packets = new Packets(process.getInputStream());
    try {
      while (true) {
        Report report = Report.of(packets.read());
        Assignment current = assignment;
        // Free first, so that a caller who hears of the end finds the child for its next run.
        if (report.kind() == Kind.END && current.endWith(report)) {
          onIdle.run();
        }
        current.reports.accept(report);
      }
    } catch (IOException | RuntimeException endOrNonsense) {
      bury();
      return "exit code %d. %s".formatted(process.exitValue(), packets.strayText()).strip();
    }
  }

  /** Starts a run on an idle child. The last of its reports is always an end. */
  synchronized Assignment solve(
      SatParameters parameters, CpModelProto model, Consumer<Report> reports) {
    assignment = new Assignment(reports);
    if (dead) {
      reports.accept(Report.DEATH);
    } else {
      send(Protocol.SOLVE, List.of(parameters, model));
    }
    return assignment;
  }

  long residentBytes() {
    return ChildMemory.residentBytes(process.pid());
  }

  void kill() {
    // Process.destroy would also close the pipes, and wait for a writer that is stuck in one.
    process.toHandle().destroyForcibly();
  }

  private void bury() {
    kill();
    synchronized (this) {
      dead = true;
      assignment.endWith(Report.DEATH);
      assignment.reports.accept(Report.DEATH);
    }
    writer.shutdownNow();
    process.onExit().join();
    ScratchFolders.delete(scratch);
  }

  private void send(int command, List<MessageLite> arguments) {
    writer.execute(
        () -> {
          try {
            OutputStream out = process.getOutputStream();
            out.write(command);
            for (MessageLite argument : arguments) {
              argument.writeDelimitedTo(out);
            }
            out.flush();
          } catch (IOException brokenPipe) {
            kill();
          }
        });
  }
}
