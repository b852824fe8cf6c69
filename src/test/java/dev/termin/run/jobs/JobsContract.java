package dev.termin.run.jobs;

import static dev.termin.PackagedService.eventually;
import static dev.termin.run.jobs.Puppet.feasible;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.termin.core.Status;
import dev.termin.run.HeapRoom;
import dev.termin.run.RunningSolve;
import dev.termin.run.SolveExecutor;
import dev.termin.run.SolveLimits;
import dev.termin.run.database.Database;
import dev.termin.run.database.DatabaseAwayException;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.json.JsonMapper;

/** What jobs promise, on any database. Each test has a fresh one. */
abstract class JobsContract {
  private static final long HOUR = Duration.ofHours(1).toMillis();
  private static final String OWNER = "erp";
  private static final String NO_WORKERS = "termin.jobs.workers=0";
  private static final String SECRET = "termin.callbacks.secret=s3cret";

  private final Puppet puppet = new Puppet();
  private final List<Replica> replicas = new ArrayList<>();

  /** The settings that lead to this test's database. */
  abstract List<String> database();

  /** The way to this test's database that passes the service by. */
  abstract JdbcClient ownConnection();

  /** Breaks all connections, and refuses new ones until the result is closed. */
  abstract AutoCloseable outage() throws Exception;

  @AfterEach
  void stopReplicas() {
    replicas.parallelStream().forEach(Replica::close);
  }

  @Test
  void anyReplicaReportsAndCancelsAndTheBestResultStays() {
    Replica front = replica(NO_WORKERS);
    replica();
    Job job = submit(front, "a");
    Puppet.Search search = puppet.search("a", 1);
    assertThat(result(front, job)).isEmpty();
    search.best = feasible(20, 5);
    eventually(() -> Objects.equals(now(front, job).objective(), 20.0));
    assertThat(now(front, job).gap()).isEqualTo(0.75);

    Job cancelled = front.get(Jobs.class).cancel(job).orElseThrow();

    assertThat(cancelled.state()).isEqualTo(JobState.CANCELLED);
    eventually(() -> search.returned);
    assertThat(result(front, job).orElseThrow().result()).isEqualTo(feasible(20, 5));
    assertThat(front.get(Jobs.class).cancel(job)).contains(cancelled);
    assertThat(count(front, "job_execution")).isZero();
  }

  @Test
  void aStoppedReplicaHandsBackAndTheNextGoesOnWithoutLosingGround() {
    Replica first = replica("termin.jobs.max-crashes=1");
    Job job = submit(first, "a");
    puppet.search("a", 1).best = feasible(20, 15);
    eventually(() -> row(first, job).used().toMillis() >= 1000);
    first.close();

    Replica second = replica("termin.jobs.max-crashes=1");
    Puppet.Search resumed = puppet.search("a", 2);
    assertThat(resumed.resumedFrom).isEqualTo(feasible(20, 15));
    assertThat(resumed.granted.toMillis()).isLessThanOrEqualTo(HOUR - 1000);
    resumed.end.complete(feasible(25, 3));

    Job ended = awaitEnd(second, job);
    assertThat(ended.state()).isEqualTo(JobState.COMPLETED);
    assertThat(ended.lowerBound()).isEqualTo(15);
    assertThat(result(second, job).orElseThrow().result().objective()).isEqualTo(20);
    assertThat(row(second, job).crashes()).isZero();
  }

  @Test
  void aProvedJobKeepsItsBetterTiesAndGoesOnWithThemAfterAStop() {
    Replica first = replica();
    Job job = submit(first, "a");
    puppet.search("a", 1).best = new Puppet.Result(Status.OPTIMAL, 9.0, 9.0, 0.0, "UNTIDY");
    eventually(() -> result(first, job).isPresent());
    Puppet.Result tidier = new Puppet.Result(Status.OPTIMAL, 9.0, 9.0, 0.0, "TIDY");
    puppet.search("a", 1).best = tidier;
    eventually(() -> result(first, job).orElseThrow().result().equals(tidier));
    first.close();

    replica();

    assertThat(puppet.search("a", 2).resumedFrom).isEqualTo(tidier);
  }

  @Test
  void aReplicaPresumedDeadIsReplacedStopsAndCanWriteNothing() {
    // Its heartbeats come too seldom for the other's patience.
    Replica slow = replica("termin.jobs.heartbeat=1h", "termin.jobs.workers=1");
    Job job = submit(slow, "a");
    Puppet.Search stale = puppet.search("a", 1);
    var staleLease = new JobTransitions.Lease(job.id(), row(slow, job).attempt());
    Replica heir = replica("termin.jobs.heartbeat=300ms");
    Puppet.Search current = puppet.search("a", 2);
    eventually(() -> stale.returned);

    var progress =
        new JobTransitions.Progress(
            new Standing(Status.FEASIBLE, 1.0, 0.0),
            Duration.ZERO,
            Document.of(feasible(1, 0)),
            true);
    JobTransitions transitions = slow.get(JobTransitions.class);
    assertThat(transitions.claim(staleLease)).isEmpty();
    assertThat(transitions.save(staleLease, progress)).isFalse();
    assertThat(transitions.handBack(staleLease, progress)).isFalse();
    assertThat(transitions.end(staleLease, progress, JobState.FAILED, "late")).isFalse();

    current.end.complete(feasible(9, 2));
    assertThat(awaitEnd(heir, job).state()).isEqualTo(JobState.COMPLETED);
    assertThat(result(heir, job).orElseThrow().result()).isEqualTo(feasible(9, 2));
    assertThat(row(heir, job).crashes()).isPositive();
  }

  @Test
  void aJobThatKeepsKillingItsWorkerFailsAndOneThatMakesProgressDoesNot() {
    Replica replica = replica("termin.jobs.max-crashes=2");
    Job killer = submit(replica, "killer");
    Job innocent = submit(replica, "innocent");

    crash("killer", 1);
    crash("killer", 2);
    assertThat(awaitEnd(replica, killer).error()).contains("lost its worker 2 times");
    assertThat(now(replica, killer).state()).isEqualTo(JobState.FAILED);

    crash("innocent", 1);
    puppet.search("innocent", 2);
    eventually(() -> row(replica, innocent).recentCrashes() == 0);
    crash("innocent", 2);
    puppet.search("innocent", 3).end.complete(feasible(1, 0));
    assertThat(awaitEnd(replica, innocent).state()).isEqualTo(JobState.COMPLETED);
  }

  @Test
  void aFaultOfTheSolverFailsTheJobAndKeepsItsResult() {
    Replica replica = replica();
    Job job = submit(replica, "a");
    puppet.search("a", 1).best = feasible(20, 5);
    eventually(() -> result(replica, job).isPresent());
    puppet.search("a", 1).end.completeExceptionally(new IllegalStateException("inner detail"));

    Job ended = awaitEnd(replica, job);
    assertThat(ended.state()).isEqualTo(JobState.FAILED);
    assertThat(ended.error()).doesNotContain("inner detail");
    assertThat(ended.objective()).isEqualTo(20);
  }

  @Test
  void aFullHeapOrExecutorDefersAJob() {
    Replica replica = replica("termin.executor.max-solves=1");
    MeterRegistry meters = replica.get(MeterRegistry.class);
    RunningSolve<?> other =
        replica
            .get(SolveExecutor.class)
            .submit("other", new Puppet.Search(), SolveLimits.of(Duration.ofHours(1)));
    Job job;
    try (HeapRoom.Claim most = replica.get(HeapRoom.class).open()) {
      most.growTo(Replica.HEAP_ROOM);
      job = submit(replica, "x".repeat(1 << 20));
      eventually(() -> meters.counter("termin.heap.refusals").count() > 0);
      assertThat(now(replica, job).state()).isEqualTo(JobState.QUEUED);
    }
    eventually(() -> meters.find("termin.executor.refusals").counter() != null);
    other.cancel();

    puppet.search("x".repeat(1 << 20), 1).end.complete(feasible(1, 0));
    assertThat(awaitEnd(replica, job).state()).isEqualTo(JobState.COMPLETED);
    eventually(() -> replica.get(HeapRoom.class).claimed() == 0);
  }

  @Test
  void racingReplicasMakeOneJobOfOneKeyAndKeepTheQueueBounded() {
    String bound = "termin.jobs.max-queued=5";
    List<Jobs> both =
        List.of(
            replica(NO_WORKERS, bound).get(Jobs.class), replica(NO_WORKERS, bound).get(Jobs.class));
    Puppet.Request request = new Puppet.Request("a", HOUR);
    Submission keyed = new Submission(OWNER, "key", null, "");

    List<String> twins = race(number -> both.get(number % 2).submit(puppet, request, keyed).id());
    assertThat(Set.copyOf(twins)).hasSize(1).doesNotContain("full");
    assertThatThrownBy(() -> both.get(0).submit(puppet, new Puppet.Request("b", HOUR), keyed))
        .isInstanceOf(KeyReusedException.class);
    assertThat(both.get(0).submit(puppet, request, new Submission("other", "key", null, "")).id())
        .isNotIn(twins);

    List<String> flood =
        race(
            number ->
                both.get(number % 2)
                    .submit(puppet, request, new Submission(OWNER, null, null, ""))
                    .id());
    assertThat(flood).filteredOn(id -> !id.equals("full")).hasSize(3);
    assertThat(both.get(1).submit(puppet, request, keyed).id())
        .as("a retry into a full queue")
        .isIn(twins);
    assertThat(count(replicas.get(0), "job_execution")).isEqualTo(5);
    assertThat(count(replicas.get(0), "job_document")).isEqualTo(5);
  }

  @Test
  void ownersPageThroughTheirOwnJobsUntilTheyAreDeletedOrOld() {
    Replica replica = replica(NO_WORKERS);
    Jobs jobs = replica.get(Jobs.class);
    Job a = submit(replica, "a");
    Job b = submit(replica, "b");
    Job c = submit(replica, "c");
    JobPage first = jobs.list(OWNER, null, null, null, 2);
    Job d = submit(replica, "d");

    assertThat(first.jobs()).containsExactly(c, b);
    assertThat(jobs.list(OWNER, null, "puppet", first.nextCursor(), 2))
        .isEqualTo(new JobPage(List.of(a), null));
    assertThat(jobs.list(OWNER, null, "projects", null, 9).jobs()).isEmpty();
    assertThat(jobs.list("other", null, null, null, 9).jobs()).isEmpty();
    assertThat(jobs.find("other", a.id())).isEmpty();
    Job cancelled = jobs.cancel(b).orElseThrow();
    assertThat(jobs.list(OWNER, JobState.CANCELLED, null, null, 9).jobs())
        .containsExactly(cancelled);

    jobs.delete(c);
    replica(NO_WORKERS, "termin.jobs.retention=1ms");
    eventually(() -> jobs.find(OWNER, b.id()).isEmpty());
    assertThat(jobs.list(OWNER, null, null, null, 9).jobs()).containsExactly(d, a);
    assertThat(count(replica, "job_document")).isEqualTo(2);
    assertThat(count(replica, "job_execution")).isEqualTo(2);
  }

  @Test
  void aJobOfANewerReleaseWaitsForOneAndThenFailsWithTheReason() {
    Replica front = replica(NO_WORKERS);
    Job young = submit(front, "young");
    Job old = submit(front, "old");
    Database database = front.get(Database.class);
    database.call(sql -> sql.sql("update job_document set format_version = 99").update());
    database.call(
        sql ->
            sql.sql("update job set submitted_at = ? where id = ?")
                .params(JobRow.now().minusDays(1), old.id())
                .update());
    replica();

    assertThat(awaitEnd(front, old).error()).contains("newer release", "version 99");
    eventually(
        () ->
            now(front, young).startedAt() != null && now(front, young).state() == JobState.QUEUED);
    assertThat(puppet.attempts("young")).isZero();
  }

  @Test
  void searchesOutlastAnOutageAndAReplicaCanStartDuringIt() throws Exception {
    String impatient = "spring.datasource.hikari.connection-timeout=2000";
    Replica replica = replica(impatient);
    eventually(replica.get(Database.class)::isUp);
    Job job = submit(replica, "a");
    Puppet.Search search = puppet.search("a", 1);
    Replica late;
    AutoCloseable outage = outage();
    try (outage) {
      eventually(() -> !replica.get(Database.class).isUp());
      assertThatThrownBy(() -> submit(replica, "b")).isInstanceOf(DatabaseAwayException.class);
      late = replica(NO_WORKERS, impatient);
      assertThatThrownBy(() -> now(late, job)).isInstanceOf(DatabaseAwayException.class);
      assertThat(search.returned).isFalse();
      search.end.complete(feasible(7, 1));
      eventually(() -> search.returned);
    }

    assertThat(onceBack(() -> awaitEnd(late, job)).objective()).isEqualTo(7);
    assertThat(puppet.attempts("a")).isEqualTo(1);
    onceBack(() -> submit(late, "c"));
    assertThat(puppet.search("c", 1).resumedFrom).isNull();
  }

  @Test
  void theSchemaMayHoldTheTablesOfOthers() {
    JdbcClient sql = ownConnection();
    sql.sql("create table customer as select 7 as number").update();

    Replica replica = replica(NO_WORKERS);

    assertThat(now(replica, submit(replica, "a")).state()).isEqualTo(JobState.QUEUED);
    assertThat(count(replica, "customer")).isEqualTo(1);
  }

  @Test
  void aSchemaThatCannotBeMigratedIsReportedAsDown() {
    ownConnection().sql("create table job (other integer)").update();

    assertDown(replica(NO_WORKERS));
  }

  @Test
  void aCallbackIsSignedFollowsNoRedirectAndIsRetriedAcrossARestart() throws Exception {
    try (Receiver receiver = new Receiver()) {
      String[] settings = {
        "termin.callbacks.allowed-hosts=" + receiver.hostAndPort(),
        SECRET,
        "termin.callbacks.first-retry=10ms",
        "termin.callbacks.timeout=500ms"
      };
      Replica first = replica(settings);
      receiver.status = 307;
      Job job = submitWithCallback(first, receiver);
      puppet.search("a", 1).end.complete(feasible(7, 1));
      eventually(() -> !receiver.calls.isEmpty());
      receiver.status = Receiver.SILENCE;
      eventually(() -> receiver.calls.size() >= 2);
      first.close();
      int failed = receiver.calls.size();
      receiver.status = 204;

      Replica second = replica(settings);
      eventually(() -> count(second, "callback_execution") == 0);
      assertThat(receiver.calls)
          .hasSizeGreaterThan(failed)
          .allMatch(call -> call.path().equals("/hook"));
      Receiver.Call call = receiver.calls.get(failed);
      assertThat(JsonMapper.shared().readValue(call.body(), Job.class)).isEqualTo(now(second, job));
      assertThat(call.signature()).isEqualTo(signature(call, "s3cret"));
    }
  }

  @Test
  void aCallbackOutlivesAReplicaWithOldSettingsAndIsSignedWithItsOwnersSecrets() throws Exception {
    try (Receiver receiver = new Receiver()) {
      Replica old = replica(NO_WORKERS, "termin.callbacks.first-retry=10ms");
      Submission terms = new Submission(OWNER, null, receiver.url(), "/plan");
      Job job = old.get(Jobs.class).submit(puppet, new Puppet.Request("a", HOUR), terms);
      old.get(Jobs.class).cancel(job);
      MeterRegistry meters = old.get(MeterRegistry.class);
      eventually(() -> meters.counter("termin.jobs.callbacks", "outcome", "retried").count() > 0);
      old.close();
      assertThat(receiver.calls).isEmpty();

      replica(
          NO_WORKERS,
          "termin.callbacks.allowed-hosts=" + receiver.hostAndPort(),
          SECRET,
          "termin.callbacks.secrets." + OWNER + "=first, second");

      eventually(() -> !receiver.calls.isEmpty());
      Receiver.Call call = receiver.calls.get(0);
      assertThat(call.signature())
          .isEqualTo(signature(call, "first") + "," + signature(call, "second"));
      assertThat(JsonMapper.shared().readValue(call.body(), Job.class).resultUrl())
          .isEqualTo("/plan/api/v1/puppet/jobs/" + job.id() + "/result");
    }
  }

  @Test
  void aCallbackIsAbandonedOnceItsTriesAreUsedAndNoneGoesToAHostOffTheList() throws IOException {
    try (Receiver delisted = new Receiver();
        Receiver broken = new Receiver()) {
      broken.status = 500;
      Replica replica =
          replica(
              NO_WORKERS,
              "termin.callbacks.allowed-hosts=" + broken.hostAndPort(),
              SECRET,
              "termin.callbacks.first-retry=1ms",
              "termin.callbacks.max-tries=2");
      replica.get(Jobs.class).cancel(submitWithCallback(replica, delisted));
      replica.get(Jobs.class).delete(submitWithCallback(replica, broken));

      eventually(() -> count(replica, "callback_execution") == 0);
      assertThat(delisted.calls).isEmpty();
      assertThat(broken.calls).hasSize(2);
      assertThat(
              replica
                  .get(MeterRegistry.class)
                  .counter("termin.jobs.callbacks", "outcome", "abandoned")
                  .count())
          .isEqualTo(2);
    }
  }

  Replica replica(String... settings) {
    Replica replica = new Replica(database(), puppet, settings);
    replicas.add(replica);
    return replica;
  }

  void assertDown(Replica replica) {
    assertThatThrownBy(() -> submit(replica, "refused")).isInstanceOf(DatabaseAwayException.class);
    assertThat(replica.get(MeterRegistry.class).get("termin.jobs.database.up").gauge().value())
        .isZero();
    assertThat(replica.get(HealthIndicator.class).health().getStatus().getCode()).isEqualTo("DOWN");
  }

  Puppet puppet() {
    return puppet;
  }

  Job submit(Replica replica, String label) {
    return replica
        .get(Jobs.class)
        .submit(puppet, new Puppet.Request(label, HOUR), new Submission(OWNER, null, null, ""));
  }

  private Job submitWithCallback(Replica replica, Receiver receiver) {
    return replica
        .get(Jobs.class)
        .submit(
            puppet, new Puppet.Request("a", HOUR), new Submission(OWNER, null, receiver.url(), ""));
  }

  private static String signature(Receiver.Call call, String secret)
      throws GeneralSecurityException {
    Mac mac = Mac.getInstance("HmacSHA256");
    mac.init(new SecretKeySpec(secret.getBytes(StandardCharsets.UTF_8), "HmacSHA256"));
    byte[] text = (call.timestamp() + "." + call.body()).getBytes(StandardCharsets.UTF_8);
    return "sha256=" + HexFormat.of().formatHex(mac.doFinal(text));
  }

  private void crash(String label, int attempt) {
    puppet
        .search(label, attempt)
        .end
        .completeExceptionally(new OutOfMemoryError("as the test asks"));
  }

  private Optional<StoredResult<Puppet.Result>> result(Replica replica, Job job) {
    return replica.get(Jobs.class).result(job, puppet, bytes -> {});
  }

  private static JobRow row(Replica replica, Job job) {
    return replica.get(JobStore.class).find(job.id()).orElseThrow();
  }

  private static Job now(Replica replica, Job job) {
    return row(replica, job).job();
  }

  private static Job awaitEnd(Replica replica, Job job) {
    eventually(() -> now(replica, job).state().hasEnded());
    return now(replica, job);
  }

  private static int count(Replica replica, String table) {
    return replica
        .get(Database.class)
        .call(sql -> sql.sql("select count(*) from " + table).query(Integer.class).single());
  }

  private static <T> T onceBack(Callable<T> call) {
    return await()
        .atMost(Duration.ofMinutes(1))
        .pollInSameThread()
        .ignoreException(DatabaseAwayException.class)
        .until(call, Objects::nonNull);
  }

  /** The ids that 12 simultaneous submissions give, or "full". */
  private static List<String> race(IntFunction<String> submission) {
    ExecutorService threads = Executors.newCachedThreadPool();
    List<CompletableFuture<String>> answers =
        IntStream.range(0, 12)
            .mapToObj(
                number ->
                    CompletableFuture.supplyAsync(() -> submission.apply(number), threads)
                        .exceptionally(
                            failure -> {
                              assertThat(failure).hasCauseInstanceOf(QueueFullException.class);
                              return "full";
                            }))
            .toList();
    threads.shutdown();
    return answers.stream().map(CompletableFuture::join).toList();
  }
}
