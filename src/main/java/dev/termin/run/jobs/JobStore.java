package dev.termin.run.jobs;

import dev.termin.run.database.Database;
import dev.termin.run.database.DatabaseSettings;
import dev.termin.run.database.TaskQueue;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads, adds and removes jobs. What changes a job as it runs is in {@link JobTransitions}. */
@Component
final class JobStore {
  static final String REQUEST = "request";
  static final String RESULT = "result";
  private static final String PREFIX = "prefix";

  /** A document, and its job's row at the same moment. */
  record Stored(JobRow row, Document document) {}

  /** The jobs that wait. */
  record Backlog(int jobs, @Nullable OffsetDateTime oldest) {}

  private final Database database;
  private final TaskQueue<Void> queue;

  JobStore(Database database, DatabaseSettings settings) {
    this.database = database;
    this.queue = new TaskQueue<>("job", Void.class, database, settings);
  }

  /** It has a task for just those jobs that have not ended. */
  TaskQueue<Void> queue() {
    return queue;
  }

  /**
   * Stores a job, its request and its task, all or none.
   *
   * @throws DuplicateKeyException if the owner has used the idempotency key
   */
  Job add(Submission terms, String problem, Document request, String fingerprint, int maxQueued) {
    String id = UUID.randomUUID().toString();
    return database.inTransaction(
        sql -> {
          sql.sql(
                  """
                  insert into job (id, owner, problem, idempotency_key, fingerprint, callback_url,
                                   state, submitted_at)
                  values (?, ?, ?, ?, ?, ?, 'QUEUED', ?)""")
              .params(id, terms.owner(), problem)
              .param(terms.idempotencyKey())
              .param(fingerprint)
              .param(terms.callbackUrl())
              .param(JobRow.now())
              .update();
          put(id, REQUEST, request);
          if (terms.callbackUrl() != null && !terms.prefix().isEmpty()) {
            put(id, PREFIX, Document.of(terms.prefix()));
          }
          queue.add(id, null);
          // Last, so that the lock is not held while a large request is written.
          sql.sql("select id from job_queue_lock for update").query(Integer.class).single();
          if (backlog().jobs() > maxQueued) {
            throw new QueueFullException();
          }
          return find(id).orElseThrow().job();
        });
  }

  /** Adds or replaces a document. Call it in a transaction that has locked the job's row. */
  void put(String id, String kind, Document document) {
    database.call(
        sql -> {
          sql.sql("delete from job_document where job_id = ? and kind = ?")
              .params(id, kind)
              .update();
          return sql.sql(
                  "insert into job_document (job_id, kind, format_version, content) values (?, ?, ?, ?)")
              .params(id, kind, document.version(), document.content())
              .update();
        });
  }

  Optional<JobRow> find(String id) {
    return where("id = ?", List.of(id)).stream().findAny();
  }

  Optional<JobRow> find(String owner, String id) {
    return where("owner = ? and id = ?", List.of(owner, id)).stream().findAny();
  }

  Optional<JobRow> findByKey(String owner, String key) {
    return where("owner = ? and idempotency_key = ?", List.of(owner, key)).stream().findAny();
  }

  List<JobRow> findAll(Collection<String> ids) {
    String marks = String.join(", ", Collections.nCopies(ids.size(), "?"));
    return ids.isEmpty() ? List.of() : where("id in (" + marks + ")", List.copyOf(ids));
  }

  /** The owner's newest jobs below a serial number. A null filter lets all pass. */
  List<JobRow> newest(
      String owner, @Nullable JobState state, @Nullable String problem, long below, int limit) {
    StringBuilder condition = new StringBuilder("owner = ? and serial_number < ?");
    List<Object> values = new ArrayList<>(List.of(owner, below));
    if (state != null) {
      condition.append(" and state = ?");
      values.add(state.name());
    }
    if (problem != null) {
      condition.append(" and problem = ?");
      values.add(problem);
    }
    values.add(limit);
    return where(condition + " order by serial_number desc limit ?", values);
  }

  Optional<Stored> load(String id, String kind) {
    return database.call(
        sql ->
            sql.sql("select * from job join job_document on job_id = id where id = ? and kind = ?")
                .params(id, kind)
                .query(
                    (row, index) ->
                        new Stored(
                            JobRow.read(row, index),
                            new Document(row.getInt("format_version"), row.getBytes("content"))))
                .optional());
  }

  /** The path prefix under which a job with a callback was submitted. */
  String prefixOf(String id) {
    return load(id, PREFIX).map(stored -> stored.document().toText()).orElse("");
  }

  Backlog backlog() {
    return database.call(
        sql ->
            sql.sql("select count(*), min(submitted_at) from job where state = 'QUEUED'")
                .query(
                    (row, index) ->
                        new Backlog(row.getInt(1), row.getObject(2, OffsetDateTime.class)))
                .single());
  }

  /** Forgets a job that has ended. */
  void delete(String id) {
    database.call(sql -> sql.sql("delete from job where id = ?").param(id).update());
  }

  /** Forgets old jobs, a bounded number at a time so that no transaction is long. */
  int deleteSomeEndedBefore(OffsetDateTime time) {
    List<JobRow> old = where("finished_at < ? limit 100", List.of(time));
    old.forEach(row -> delete(row.job().id()));
    return old.size();
  }

  private List<JobRow> where(String condition, List<?> values) {
    return database.call(
        sql ->
            sql.sql("select * from job where " + condition)
                .params(values)
                .query(JobRow::read)
                .list());
  }
}
