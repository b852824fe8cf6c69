package dev.termin.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpServer;
import dev.termin.web.ServiceTest.Answer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * An ERP system that submits jobs, watches them and takes their callbacks. It knows only the public
 * API. Any thread may submit, and one at a time may watch.
 */
public final class Client implements AutoCloseable {
  private final Replicas replicas;
  private final HttpServer receiver;
  private final Map<String, Submission> accepted = new ConcurrentHashMap<>();
  private final Map<String, Sightings> sightings = new ConcurrentHashMap<>();
  private final AtomicInteger attempts = new AtomicInteger();

  public Client(Replicas replicas) throws IOException {
    this.replicas = replicas;
    receiver = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    receiver.createContext(
        "/",
        exchange -> {
          JsonNode job = JsonMapper.shared().readTree(exchange.getRequestBody());
          of(job.get("id").asString()).calledBack(job);
          exchange.sendResponseHeaders(204, -1);
          exchange.close();
        });
    receiver.start();
  }

  /** Sends a job until it is accepted, and gives its id. */
  public String submit(String key, Submission submission) {
    String body =
        submission.bodyWithCallback("http://127.0.0.1:" + receiver.getAddress().getPort() + "/");
    Answer answer =
        insist(
            () -> {
              attempts.incrementAndGet();
              return replicas.post(submission.problem() + "/jobs", body, "Idempotency-Key", key);
            });
    assertThat(answer.status()).as(answer.text()).isEqualTo(202);
    String id = answer.json().get("id").asString();
    accepted.put(id, submission);
    return id;
  }

  /** Asks once after each job that it has not seen end. True if all have ended and called back. */
  public boolean watch() {
    for (String id : accepted.keySet()) {
      if (!of(id).hasEnded()) {
        replicas.get("jobs/" + id).ifPresent(answer -> note(id, answer));
      }
    }
    return accepted.keySet().stream().allMatch(id -> of(id).hasEnded() && of(id).callbacks() > 0);
  }

  /** Reads every job and its result once more, and gives all the promises that were broken. */
  public List<String> verdict() {
    List<String> faults = new ArrayList<>();
    for (String id : accepted.keySet()) {
      note(id, insist(() -> replicas.get("jobs/" + id)));
      checkResult(id, accepted.get(id));
      of(id).verdict().forEach(fault -> faults.add(id + " " + fault));
    }
    sightings.keySet().stream()
        .filter(id -> !accepted.containsKey(id))
        .forEach(id -> faults.add(id + " called back, but was never accepted"));
    return faults;
  }

  public Set<String> accepted() {
    return Set.copyOf(accepted.keySet());
  }

  /** Counts the attempts that found a replica down, too. */
  public int attempts() {
    return attempts.get();
  }

  public int callbacks() {
    return sightings.values().stream().mapToInt(Sightings::callbacks).sum();
  }

  /** How many jobs showed an objective before they ended. */
  public long seenUnderWay() {
    return sightings.values().stream().filter(Sightings::wasSeenUnderWay).count();
  }

  private void note(String id, Answer answer) {
    if (answer.status() == 200) {
      of(id).polled(answer.json());
    } else {
      of(id).fault("was answered with " + answer.status());
    }
  }

  /** The due-date problems are so small that a fresh solve gives their optimum. */
  private void checkResult(String id, Submission submission) {
    String problem = submission.problem();
    Answer answer = insist(() -> replicas.get(problem + "/jobs/" + id + "/result"));
    if (answer.status() != 200) {
      of(id).fault("has no result: " + answer.status());
      return;
    }
    JsonNode result = answer.json();
    of(id).objective(result);
    String body = submission.body();
    double expected =
        problem.startsWith("due-dates")
            ? insist(() -> replicas.post(problem + "/solve", body)).ok().get("objective").asDouble()
            : Replay.makespan(JsonMapper.shared().readTree(body), result.get("schedule"));
    double objective = result.get("objective").asDouble();
    if (Double.isNaN(expected) || Math.abs(objective - expected) > 1e-6) {
      of(id).fault("claims " + objective + " for a schedule that is worth " + expected);
    }
  }

  private Sightings of(String id) {
    return sightings.computeIfAbsent(id, unseen -> new Sightings());
  }

  private static Answer insist(Callable<Optional<Answer>> request) {
    return await()
        .atMost(Duration.ofMinutes(2))
        .pollInSameThread()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(100))
        .until(request, Optional::isPresent)
        .orElseThrow();
  }

  @Override
  public void close() {
    receiver.stop(0);
  }
}
