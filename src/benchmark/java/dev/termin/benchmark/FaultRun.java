package dev.termin.benchmark;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.termin.faults.Client;
import dev.termin.faults.JobTable;
import dev.termin.faults.Replicas;
import dev.termin.faults.Submission;
import dev.termin.run.jobs.TestPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.springframework.util.FileSystemUtils;

/**
 * Submits 200 jobs while replicas of the packaged jar are killed and their database restarts, and
 * fails unless each job completes exactly once. Arguments: {@code postgres} (two replicas) or
 * {@code h2} (one), and a seed. After {@code h2} and the seed may come a folder on a small file
 * system: it then holds the H2 file, and is filled for a while. The seed fixes the jobs and the
 * faults, but not where in its work a fault finds a process.
 */
public final class FaultRun {
  private static final int JOBS = 200;
  private static final int KILLS = 5;
  private static final int SUBMITTERS = 4;
  private static final Duration TIME_FULL = Duration.ofSeconds(30);
  private static final Duration TIME_TO_DRAIN = Duration.ofMinutes(3);

  private final Random random;
  private final Replicas replicas;
  private final Client client;
  private final Optional<TestPostgres> postgres;
  private final Optional<Path> smallDisk;
  private final ExecutorService threads = Executors.newCachedThreadPool();

  /** Each fault lets more jobs in just before it strikes, so that it meets submissions. */
  private final Semaphore released = new Semaphore(0);

  private volatile boolean disturbing = true;
  private int killedSolves;

  private FaultRun(
      long seed,
      Replicas replicas,
      Client client,
      Optional<TestPostgres> postgres,
      Optional<Path> smallDisk) {
    this.smallDisk = smallDisk;
    this.random = new Random(seed);
    this.replicas = replicas;
    this.client = client;
    this.postgres = postgres;
  }

  public static void main(String[] args)
      throws IOException, InterruptedException, ExecutionException, SQLException {
    boolean fills = args.length == 3 && args[0].equals("h2");
    if (!fills && (args.length != 2 || !List.of("postgres", "h2").contains(args[0]))) {
      throw new IllegalArgumentException(
          "Give postgres or h2, a seed, and for h2 perhaps a folder on a small disk.");
    }
    Optional<Path> smallDisk = Optional.empty();
    if (fills) {
      Ballast.requireSmall(Path.of(args[2]));
      smallDisk = Optional.of(Files.createTempDirectory(Path.of(args[2]).toAbsolutePath(), "jobs"));
    }
    long seed = Long.parseLong(args[1]);
    Path folder = Files.createTempDirectory("termin-fault-run");
    System.out.println("The logs are in " + folder + ", and stay if the run fails.");
    Optional<TestPostgres> postgres =
        args[0].equals("postgres") ? Optional.of(TestPostgres.start()) : Optional.empty();
    Optional<String> url = postgres.map(TestPostgres::newDatabaseUrl);
    int count = postgres.isPresent() ? 2 : 1;
    List<String> settings = new ArrayList<>();
    settings.add("--termin.jobs.workers=" + 6 / count);
    settings.add("--termin.jobs.heartbeat=1s");
    Path data = smallDisk.orElse(folder.resolve("data"));
    settings.add("--termin.jobs.directory=" + data);
    url.ifPresent(present -> settings.add("--spring.datasource.url=" + present));

    List<String> faults;
    try (Replicas replicas = new Replicas(count, folder, settings);
        Client client = new Client(replicas)) {
      IntStream.range(0, count).parallel().forEach(replicas::start);
      JobTable table = url.isPresent() ? JobTable.audited(url.get()) : JobTable.inFile(data);
      faults = new FaultRun(seed, replicas, client, postgres, smallDisk).run(count);
      IntStream.range(0, count).forEach(replicas::kill);
      faults.addAll(table.verdict(client.accepted()));
    }
    faults.forEach(System.out::println);
    System.out.println("Broken promises: " + faults.size());
    if (faults.isEmpty()) {
      FileSystemUtils.deleteRecursively(data);
      FileSystemUtils.deleteRecursively(folder);
    }
    System.exit(faults.isEmpty() ? 0 : 1);
  }

  private List<String> run(int count) throws IOException, InterruptedException, ExecutionException {
    Instant began = Instant.now();
    List<Submission> jobs =
        IntStream.range(0, JOBS).mapToObj(number -> Submission.number(number, random)).toList();
    try {
      List<Future<?>> submitters = new ArrayList<>();
      for (int first = 0; first < SUBMITTERS; first++) {
        submitters.add(submit(jobs, first));
      }
      Future<?> watcher = threads.submit(this::watch);
      disturb(count);
      for (Future<?> submitter : submitters) {
        submitter.get();
      }
      disturbing = false;
      watcher.get();
    } finally {
      threads.shutdownNow();
    }
    long seconds = Duration.between(began, Instant.now()).toSeconds();
    List<String> faults = client.verdict();
    if (client.accepted().size() != JOBS) {
      faults.add(JOBS + " keys gave " + client.accepted().size() + " jobs");
    }
    System.out.printf(
        "Jobs: %d in %d s. Attempts to submit: %d. Kills: %d, which hit %d solves. "
            + "Jobs seen with a schedule before their end: %d. Callbacks: %d.%n",
        client.accepted().size(),
        seconds,
        client.attempts(),
        KILLS,
        killedSolves,
        client.seenUnderWay(),
        client.callbacks());
    return faults;
  }

  /** Every job is sent twice, as by a client that missed the first answer. */
  private Future<?> submit(List<Submission> jobs, int first) {
    return threads.submit(
        () -> {
          for (int number = first; number < JOBS; number += SUBMITTERS) {
            released.acquire();
            client.submit("job-" + number, jobs.get(number));
            MILLISECONDS.sleep(200);
            client.submit("job-" + number, jobs.get(number));
          }
          return null;
        });
  }

  private Void watch() throws InterruptedException {
    while (disturbing) {
      client.watch();
      MILLISECONDS.sleep(500);
    }
    Instant deadline = Instant.now().plus(TIME_TO_DRAIN);
    while (!client.watch() && Instant.now().isBefore(deadline)) {
      MILLISECONDS.sleep(500);
    }
    return null;
  }

  private void disturb(int count) throws IOException, InterruptedException {
    for (int kill = 0; kill < KILLS; kill++) {
      if (kill == KILLS / 2 && postgres.isPresent()) {
        letJobsIn();
        postgres.get().stop();
        // Long enough for both replicas to be presumed dead while they still search.
        MILLISECONDS.sleep(8000);
        postgres.get().resume();
      }
      if (kill == KILLS / 2 && smallDisk.isPresent()) {
        fill(smallDisk.get());
      }
      letJobsIn();
      int victim = kill % count;
      killedSolves += replicas.solves(victim);
      replicas.kill(victim);
      replicas.start(victim);
    }
    released.release(JOBS);
  }

  private void fill(Path disk) throws IOException, InterruptedException {
    letJobsIn();
    int secondsDown = 0;
    Ballast ballast = new Ballast(disk);
    try (ballast) {
      for (int second = 0; second < TIME_FULL.toSeconds(); second++) {
        released.release();
        MILLISECONDS.sleep(1000);
        secondsDown += replicas.hasDatabase(0) ? 0 : 1;
      }
    }
    System.out.printf("The database was down for %d s of that.%n", secondsDown);
    if (secondsDown == 0) {
      throw new IllegalStateException("The full disk failed no write, so the run shows nothing.");
    }
  }

  private void letJobsIn() throws InterruptedException {
    released.release(JOBS / (KILLS + 1));
    MILLISECONDS.sleep(random.nextInt(1500, 4000));
  }
}
