package dev.termin.benchmark;

import dev.termin.PackagedService;
import dev.termin.benchmark.instances.Workload;
import dev.termin.web.RawConnection;
import dev.termin.web.ServiceTest.Answer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.springframework.util.FileSystemUtils;

/**
 * Offers the packaged service, with its 512 MB heap, ten times as many callers as it admits solves.
 * A quarter of them submit jobs. It fails unless every answer is a 2xx or a 429 with {@code
 * Retry-After}, every probe is a 200, and every accepted job is still there in the end. While the
 * disk is full, a job may get a 503 with {@code Retry-After}.
 */
public final class Overload {
  private static final int CAPACITY = 32;
  private static final int CALLERS = 10 * CAPACITY;
  private static final int LIMIT_SECONDS = 3;
  private static final int PAUSE_MILLIS = 1_000;
  private static final int PROBE_PAUSE_MILLIS = 100;
  private static final String PROBE = "probe";

  private final Map<String, Map<String, Integer>> outcomes = new TreeMap<>();
  private final List<Double> probeSeconds = Collections.synchronizedList(new ArrayList<>());
  private final List<String> jobs;
  private final int port;
  private final long end;

  private Overload(int port, Duration length, List<String> jobs) {
    this.jobs = jobs;
    this.port = port;
    this.end = System.nanoTime() + length.toNanos();
  }

  /**
   * The arguments are the length of each wave in seconds, by default 10, and perhaps a folder on a
   * small file system. That then holds the H2 file, and is full during a further wave.
   */
  public static void main(String[] args) throws Exception {
    Duration length = Duration.ofSeconds(args.length == 0 ? 10 : Integer.parseInt(args[0]));
    List<Kind> kinds =
        List.of(
            new Kind("tiny", Workload.tiny(), 4),
            new Kind("long", Workload.hard(), 4),
            new Kind("large", Workload.large(), 2));
    Path folder = Files.createTempDirectory("overload");
    boolean fills = args.length > 1;
    Path disk = fills ? Path.of(args[1]).toAbsolutePath() : folder;
    if (fills) {
      Ballast.requireSmall(disk);
    }
    Path data = Files.createTempDirectory(disk, "jobs");
    List<String> jobs = Collections.synchronizedList(new ArrayList<>());
    try (PackagedService service =
        new PackagedService(
            PackagedService.JAR,
            folder,
            "--termin.executor.max-solves=" + CAPACITY,
            "--termin.jobs.directory=" + data)) {
      // In the mix, small requests take most of the room. Alone, the large ones fill the heap.
      for (List<Kind> wave : List.of(kinds.subList(2, 3), kinds)) {
        Overload run = new Overload(service.port(), length, jobs);
        run.offer(wave);
        run.report(service.log(), false);
      }
      if (fills) {
        Ballast ballast = new Ballast(disk);
        try (ballast) {
          Overload run = new Overload(service.port(), length, jobs);
          run.offer(kinds);
          run.report(service.log(), true);
        }
      }
      requireAll(jobs, service);
    } finally {
      FileSystemUtils.deleteRecursively(data);
      FileSystemUtils.deleteRecursively(folder);
    }
  }

  private static void requireAll(List<String> jobs, PackagedService service) {
    PackagedService.eventually(() -> service.metric("termin_jobs_database_up") == 1);
    List<String> lost = jobs.stream().filter(job -> isLost(service.get(job))).toList();
    System.out.printf(
        "Of %d accepted jobs, %d are lost or have failed%n", jobs.size(), lost.size());
    if (jobs.isEmpty() || !lost.isEmpty()) {
      throw new IllegalStateException("No job was accepted, or these are lost: " + lost);
    }
  }

  private static boolean isLost(Answer job) {
    return job.status() != 200 || job.ok().get("state").asString().equals("FAILED");
  }

  /** Requests of one size, and how many of every ten callers send them. */
  private record Kind(String name, List<Workload> loads, int callersInTen) {}

  private void offer(List<Kind> kinds) throws Exception {
    List<Callable<Void>> callers = new ArrayList<>();
    callers.add(() -> probe("liveness"));
    callers.add(() -> probe("readiness"));
    for (Kind kind : kinds) {
      for (int i = 0; i < kind.callersInTen() * CALLERS / 10; i++) {
        Random random = new Random(callers.size() * 7919L);
        String verb = i % 4 == 0 ? "jobs" : "solve";
        callers.add(() -> call(kind, verb, random));
      }
    }
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      for (Future<Void> caller : threads.invokeAll(callers)) {
        caller.get();
      }
    } finally {
      threads.shutdownNow();
    }
  }

  /** Waits less than {@code Retry-After} asks, as an impatient caller would. */
  private Void call(Kind kind, String verb, Random random) throws Exception {
    try (Caller caller = new Caller(port)) {
      Thread.sleep(random.nextInt(PAUSE_MILLIS));
      while (System.nanoTime() < end) {
        Workload load = kind.loads().get(random.nextInt(kind.loads().size()));
        boolean chunked = random.nextBoolean();
        count(
            kind.name() + " " + verb,
            caller,
            to -> to.post(load.path(verb, LIMIT_SECONDS), load.body(), chunked));
        Thread.sleep(random.nextInt(PAUSE_MILLIS));
      }
    }
    return null;
  }

  /** On a new connection each time, as an orchestrator does. */
  private Void probe(String name) throws Exception {
    while (System.nanoTime() < end) {
      long began = System.nanoTime();
      try (Caller caller = new Caller(port)) {
        count(PROBE, caller, to -> to.get("/actuator/health/" + name));
      }
      probeSeconds.add((System.nanoTime() - began) / 1e9);
      Thread.sleep(PROBE_PAUSE_MILLIS);
    }
    return null;
  }

  private void count(String kind, Caller caller, Caller.Call call) {
    String outcome;
    try {
      RawConnection.Reply reply = caller.call(call);
      if (reply.status() == 202) {
        jobs.add(reply.headers().get("location"));
      }
      boolean lacksAdvice =
          (reply.status() == 429 || reply.status() == 503)
              && !reply.headers().containsKey("retry-after");
      outcome = reply.status() + (lacksAdvice ? " without Retry-After" : "");
    } catch (IOException lost) {
      outcome = lost.toString();
    }
    synchronized (outcomes) {
      outcomes.computeIfAbsent(kind, first -> new TreeMap<>()).merge(outcome, 1, Integer::sum);
    }
  }

  private void report(String log, boolean diskIsFull) {
    outcomes.forEach((kind, counts) -> System.out.println(kind + ": " + counts));
    Collections.sort(probeSeconds);
    System.out.printf(
        "Probes took %.3f s in the median, and %.2f s at worst%n",
        probeSeconds.get(probeSeconds.size() / 2), probeSeconds.get(probeSeconds.size() - 1));
    if (diskIsFull && outcomes.values().stream().noneMatch(counts -> counts.containsKey("503"))) {
      throw new IllegalStateException("The full disk failed no write, so the wave shows nothing.");
    }
    boolean answered =
        outcomes.entrySet().stream()
            .allMatch(
                kind -> {
                  String allowed =
                      diskIsFull && kind.getKey().endsWith("jobs") ? "202|429|503" : "2\\d\\d|429";
                  return kind.getValue().keySet().stream()
                      .allMatch(outcome -> outcome.matches(allowed));
                });
    if (!answered
        || !outcomes.get(PROBE).keySet().equals(Set.of("200"))
        || log.contains("OutOfMemoryError")) {
      log.lines().limit(200).forEach(System.out::println);
      throw new IllegalStateException("The service did not hold");
    }
  }
}
