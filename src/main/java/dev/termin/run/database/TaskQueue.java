package dev.termin.run.database;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.jdbc.DefaultJdbcCustomization;
import com.github.kagkarlsson.scheduler.serializer.Serializer;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.ExecutionHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import tools.jackson.databind.json.JsonMapper;

/**
 * Work of one kind, which db-scheduler hands to one replica at a time and takes back from a replica
 * whose heartbeats stop. A replica takes no more than it has free threads for.
 *
 * @param <T> the data of a task, stored as JSON
 */
public final class TaskQueue<T> {
  private static final Duration POLL_PAUSE = Duration.ofMillis(500);
  private static final Duration PAUSE_AFTER_FAILURE = Duration.ofSeconds(1);
  private static final Duration SHUTDOWN_WAIT = Duration.ofSeconds(15);
  private static final int MISSED_HEARTBEATS = 4;

  private final String name;
  private final String table;
  private final Class<T> dataType;
  private final Database database;
  private final Duration heartbeat;
  private final SchedulerClient client;
  private volatile @Nullable Scheduler scheduler;
  private @Nullable Ticker supervisor;

  /** The queue in the table {@code <name>_execution}. */
  public TaskQueue(String name, Class<T> dataType, Database database, DatabaseSettings settings) {
    this.name = name;
    this.table = name + "_execution";
    this.dataType = dataType;
    this.database = database;
    this.heartbeat = settings.heartbeat();
    this.client =
        SchedulerClient.Builder.create(new TransactionAwareDataSourceProxy(database.pool()))
            .tableName(table)
            .serializer(new JsonData())
            .jdbcCustomization(new SkipLocked())
            .build();
  }

  /** Adds a task in the calling thread's transaction. Call {@link #wake} after the commit. */
  public void add(String id, @Nullable T data) {
    client.scheduleIfNotExists(new TaskInstance<>(name, id, data), Instant.now());
  }

  /** Removes a task in the calling thread's transaction, even if a replica holds it. */
  public void remove(String id) {
    database.call(
        sql ->
            sql.sql("delete from " + table + " where task_name = ? and task_instance = ?")
                .params(name, id)
                .update());
  }

  /** Makes this replica look for work now. */
  public void wake() {
    Scheduler running = scheduler;
    if (running != null) {
      running.triggerCheckForDueExecutions();
    }
  }

  /** Starts to take tasks, as soon as the database is there. One that throws is tried again. */
  public synchronized void start(int threads, ExecutionHandler<T> handler) {
    Task<T> task =
        Tasks.custom(name, dataType)
            .onFailure(
                (failed, it) -> it.reschedule(failed, Instant.now().plus(PAUSE_AFTER_FAILURE)))
            .onDeadExecution(
                (dead, it) -> {
                  // During an outage the living could send no heartbeats either.
                  if (!database.wasAwayWithin(heartbeat.multipliedBy(MISSED_HEARTBEATS))) {
                    it.reschedule(dead, dead.getExecution().executionTime);
                  }
                })
            .execute(completingPatiently(handler));
    supervisor = new Ticker(name + "-queue", Duration.ofMillis(100), () -> follow(task, threads));
  }

  /** Takes no more tasks, and waits for those under way. */
  public synchronized void stop() {
    if (supervisor != null) {
      supervisor.close();
      supervisor = null;
    }
    if (scheduler != null) {
      scheduler.stop();
      scheduler = null;
    }
  }

  public synchronized boolean isRunning() {
    return supervisor != null;
  }

  /** A task whose completion is dropped counts as held, until it is found dead and runs again. */
  private ExecutionHandler<T> completingPatiently(ExecutionHandler<T> handler) {
    return (task, context) -> {
      CompletionHandler<T> completion = handler.execute(task, context);
      return (done, operations) ->
          database.patiently(
              () -> {
                completion.complete(done, operations);
                return true;
              },
              context.getSchedulerState()::isShuttingDown);
    };
  }

  /** Keeps the scheduler polling just while the database is up. */
  private synchronized void follow(Task<T> task, int threads) {
    if (scheduler == null) {
      if (isRunning() && database.isUp()) {
        releaseOwnTasks();
        Scheduler made = newScheduler(task, threads);
        made.start();
        scheduler = made;
      }
    } else if (database.isUp()) {
      scheduler.resume();
    } else {
      scheduler.pause();
    }
  }

  /** Whoever held a task in an embedded database is dead: no need to wait for heartbeats. */
  private void releaseOwnTasks() {
    if (database.isEmbedded()) {
      database.call(
          sql ->
              sql.sql("update " + table + " set picked = false, version = version + 1 where picked")
                  .update());
    }
  }

  private Scheduler newScheduler(Task<T> task, int threads) {
    String host = Objects.requireNonNullElse(System.getenv("HOSTNAME"), "termin");
    return Scheduler.create(database.pool(), task)
        .schedulerName(new SchedulerName.Fixed(ProcessHandle.current().pid() + "@" + host))
        .tableName(table)
        .serializer(new JsonData())
        .jdbcCustomization(new SkipLocked())
        .threads(threads)
        // Looks for more as soon as one thread is free, and never takes more than can run.
        .pollUsingLockAndFetch(Math.nextDown(1.0), 1)
        .pollingInterval(POLL_PAUSE)
        .heartbeatInterval(heartbeat)
        .missedHeartbeatsLimit(MISSED_HEARTBEATS)
        .shutdownMaxWait(SHUTDOWN_WAIT)
        .build();
  }

  /**
   * One dialect for both databases. db-scheduler's default for H2 queues up candidates in memory on
   * every poll for as long as all threads are busy, which with jobs can be a day.
   */
  private static final class SkipLocked extends DefaultJdbcCustomization {
    SkipLocked() {
      super(true);
    }

    @Override
    public boolean supportsGenericLockAndFetch() {
      return true;
    }

    @Override
    public String createGenericSelectForUpdateQuery(
        String table, int limit, String andCondition, boolean byPriority) {
      return createSelectDueQuery(table, limit, andCondition, byPriority)
          + " for update skip locked";
    }
  }

  private static final class JsonData implements Serializer {
    @Override
    public byte[] serialize(@Nullable Object data) {
      return JsonMapper.shared().writeValueAsBytes(data);
    }

    @Override
    public <D> D deserialize(Class<D> type, byte[] json) {
      return JsonMapper.shared().readValue(json, type);
    }
  }
}
