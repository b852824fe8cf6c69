package dev.termin.web.jobs;

import dev.termin.run.database.DatabaseAwayException;
import dev.termin.run.database.Ticker;
import dev.termin.run.jobs.Job;
import dev.termin.run.jobs.JobSettings;
import dev.termin.run.jobs.Jobs;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.springframework.context.SmartLifecycle;
import org.springframework.http.MediaType;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

/**
 * The open event streams. One thread polls the database for all of them, so it does not matter
 * which replica runs a job. A stream takes a thread only while it is written to, so a client that
 * stops reading holds up no other.
 */
@Component
final class JobEvents implements SmartLifecycle {
  private static final Duration POLL_PAUSE = Duration.ofMillis(200);

  /** Keeps proxies from closing a quiet stream, and finds the clients that have gone. */
  private static final Duration HEARTBEAT = Duration.ofSeconds(10);

  private static final long NO_TIMEOUT = -1;

  static final class TooManyStreamsException extends RuntimeException {
    TooManyStreamsException() {
      super("Too many event streams are open.", null, false, false);
    }
  }

  private final Jobs jobs;
  private final int maxStreams;
  private final Set<EventStream> streams = ConcurrentHashMap.newKeySet();
  private final ExecutorService writers;
  private @Nullable Ticker poller;

  JobEvents(Jobs jobs, JobSettings settings, MeterRegistry registry) {
    this.jobs = jobs;
    this.maxStreams = settings.maxStreams();
    CustomizableThreadFactory threads = new CustomizableThreadFactory("job-event-writer-");
    threads.setDaemon(true);
    this.writers = Executors.newCachedThreadPool(threads);
    Gauge.builder("termin.jobs.streams", streams::size)
        .description("Open event streams")
        .register(registry);
  }

  synchronized SseEmitter open(Job job, String prefix) {
    EventStream stream = new EventStream(job.id(), prefix);
    if (!job.state().hasEnded()) {
      if (streams.size() >= maxStreams || !isRunning()) {
        throw new TooManyStreamsException();
      }
      streams.add(stream);
    }
    // This cannot block: the emitter keeps the event until the response is open.
    stream.write(job);
    return stream.emitter;
  }

  @Override
  public synchronized void start() {
    poller = new Ticker("job-events", POLL_PAUSE, this::poll);
  }

  /**
   * Closes the streams, for which the web server would wait. Clients reconnect to another replica.
   */
  @Override
  public synchronized void stop() {
    if (poller != null) {
      poller.close();
      poller = null;
    }
    streams.forEach(stream -> writers.execute(stream::close));
  }

  @Override
  public synchronized boolean isRunning() {
    return poller != null;
  }

  private void poll() {
    List<EventStream> idle = streams.stream().filter(stream -> !stream.writing).toList();
    Map<String, Job> latest = new HashMap<>();
    try {
      jobs.refresh(idle.stream().map(stream -> stream.jobId).distinct().toList())
          .forEach(job -> latest.put(job.id(), job));
    } catch (DatabaseAwayException away) {
      idle.forEach(stream -> latest.put(stream.jobId, stream.sent));
    }
    for (EventStream stream : idle) {
      Job job = latest.get(stream.jobId);
      if (job == null || !job.equals(stream.sent) || stream.isQuiet()) {
        stream.writing = true;
        writers.execute(job == null ? stream::close : () -> stream.write(job));
      }
    }
  }

  private final class EventStream {
    final SseEmitter emitter = new SseEmitter(NO_TIMEOUT);
    final String jobId;
    final String prefix;

    /** Clearing it publishes the two fields below. */
    volatile boolean writing = true;

    @Nullable Job sent;
    long sentAt;

    EventStream(String jobId, String prefix) {
      this.jobId = jobId;
      this.prefix = prefix;
      emitter.onCompletion(() -> streams.remove(this));
    }

    boolean isQuiet() {
      return System.nanoTime() - sentAt >= HEARTBEAT.toNanos();
    }

    /** Sends the job if it has changed, and else a heartbeat. */
    void write(Job job) {
      try {
        emitter.send(
            job.equals(sent)
                ? SseEmitter.event().comment("alive")
                : SseEmitter.event().data(job.under(prefix), MediaType.APPLICATION_JSON));
      } catch (IOException | IllegalStateException clientGone) {
        streams.remove(this);
        return;
      }
      sent = job;
      sentAt = System.nanoTime();
      if (job.state().hasEnded()) {
        close();
      } else {
        writing = false;
      }
    }

    void close() {
      streams.remove(this);
      emitter.complete();
    }
  }
}
