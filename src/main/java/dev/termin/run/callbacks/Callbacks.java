package dev.termin.run.callbacks;

import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.ExecutionContext;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import dev.termin.run.database.Database;
import dev.termin.run.database.DatabaseSettings;
import dev.termin.run.database.TaskQueue;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/** Delivers each callback at least once, from whichever replica is free. */
@Component
public final class Callbacks implements SmartLifecycle {
  private static final Logger LOG = LoggerFactory.getLogger(Callbacks.class);
  private static final int THREADS = 4;
  private static final String HMAC = "HmacSHA256";

  /**
   * It holds all that delivery needs, so it outlives a job that is deleted.
   *
   * @param owner whose secrets sign it; null in those that an older release stored
   */
  record Callback(String url, String body, @Nullable String owner) {}

  private final CallbackSettings settings;
  private final TaskQueue<Callback> queue;
  private final Supplier<HttpClient> client;
  private final Counter delivered;
  private final Counter retried;
  private final Counter abandoned;

  Callbacks(
      CallbackSettings settings,
      Database database,
      DatabaseSettings storage,
      MeterRegistry registry) {
    this.settings = settings;
    this.queue = new TaskQueue<>("callback", Callback.class, database, storage);
    this.client =
        SingletonSupplier.of(
            () ->
                HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .followRedirects(HttpClient.Redirect.NEVER)
                    .connectTimeout(settings.timeout())
                    .build());
    this.delivered = counter("delivered", registry);
    this.retried = counter("retried", registry);
    this.abandoned = counter("abandoned", registry);
  }

  /** Stores a callback in the calling thread's transaction. Call {@link #wake} after the commit. */
  public void add(String jobId, String owner, String url, String json) {
    queue.add(jobId, new Callback(url, json, owner));
  }

  public void wake() {
    queue.wake();
  }

  @Override
  public void start() {
    queue.start(THREADS, this::deliver);
  }

  @Override
  public void stop() {
    queue.stop();
  }

  @Override
  public boolean isRunning() {
    return queue.isRunning();
  }

  /** Stops after the executor and the jobs, so that a slow receiver holds up neither. */
  @Override
  public int getPhase() {
    return DEFAULT_PHASE - 1;
  }

  private CompletionHandler<Callback> deliver(
      TaskInstance<Callback> task, ExecutionContext context) {
    Callback callback = task.getData();
    // An objection counts as one failed try: while new settings roll out, another replica has none.
    Optional<String> failure =
        settings.objectionTo(callback.url(), callback.owner()).or(() -> post(callback));
    if (failure.isEmpty()) {
      delivered.increment();
      return new CompletionHandler.OnCompleteRemove<>();
    }
    int failures = context.getExecution().consecutiveFailures + 1;
    if (failures >= settings.maxTries()) {
      return abandon(task.getId(), failure.get());
    }
    LOG.info("Try {} of the callback of job {} failed: {}", failures, task.getId(), failure.get());
    retried.increment();
    Instant now = Instant.now();
    return (done, it) ->
        it.reschedule(
            ExecutionComplete.failure(done.getExecution(), now, now, null),
            now.plus(settings.pauseAfter(failures)));
  }

  private CompletionHandler<Callback> abandon(String jobId, String reason) {
    LOG.warn("The callback of job {} is abandoned: {}", jobId, reason);
    abandoned.increment();
    return new CompletionHandler.OnCompleteRemove<>();
  }

  /** What went wrong, if anything did. */
  private Optional<String> post(Callback callback) {
    String timestamp = Long.toString(Instant.now().getEpochSecond());
    try {
      HttpRequest request =
          HttpRequest.newBuilder(URI.create(callback.url()))
              .timeout(settings.timeout())
              .header("Content-Type", "application/json")
              .header("Termin-Timestamp", timestamp)
              .header("Termin-Signature", signatures(timestamp, callback))
              .POST(HttpRequest.BodyPublishers.ofString(callback.body()))
              .build();
      // The answer's body is closed unread: the timeout does not cover it, and it may be endless.
      HttpResponse<InputStream> answer =
          client.get().send(request, HttpResponse.BodyHandlers.ofInputStream());
      answer.body().close();
      int status = answer.statusCode();
      return status / 100 == 2 ? Optional.empty() : Optional.of("HTTP " + status);
    } catch (IOException | InterruptedException | IllegalArgumentException failure) {
      // Only its kind, since the message may quote the receiver or a token in the URL.
      return Optional.of(failure.getClass().getSimpleName());
    }
  }

  private String signatures(String timestamp, Callback callback) {
    return settings.secretsOf(callback.owner()).stream()
        .map(secret -> "sha256=" + sign(timestamp + "." + callback.body(), secret))
        .collect(Collectors.joining(","));
  }

  private static String sign(String text, String secret) {
    try {
      Mac mac = Mac.getInstance(HMAC);
      mac.init(new SecretKeySpec(secret.getBytes(StandardCharsets.UTF_8), HMAC));
      return HexFormat.of().formatHex(mac.doFinal(text.getBytes(StandardCharsets.UTF_8)));
    } catch (GeneralSecurityException everyJvmHasIt) {
      throw new IllegalStateException(everyJvmHasIt);
    }
  }

  private static Counter counter(String outcome, MeterRegistry registry) {
    return Counter.builder("termin.jobs.callbacks")
        .description("Tries to deliver a callback")
        .tag("outcome", outcome)
        .register(registry);
  }
}
