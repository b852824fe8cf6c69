package dev.termin.run.jobs;

import dev.termin.core.Status;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A row of the table {@code job}.
 *
 * @param attempt the fencing token of the worker that may write
 * @param crashes how many workers the job has lost
 * @param recentCrashes those since it last made progress
 * @param used the time that all its attempts have searched
 */
record JobRow(
    Job job,
    String owner,
    long serialNumber,
    String fingerprint,
    @Nullable String callbackUrl,
    boolean cancelWanted,
    long attempt,
    int crashes,
    int recentCrashes,
    Duration used) {

  static JobRow read(ResultSet row, int unusedIndex) throws SQLException {
    String id = row.getString("id");
    String problem = row.getString("problem");
    String status = row.getString("status");
    Standing standing =
        new Standing(
            status == null ? null : Status.valueOf(status),
            row.getObject("objective", Double.class),
            row.getObject("lower_bound", Double.class));
    Job job =
        new Job(
            id,
            problem,
            JobState.valueOf(row.getString("state")),
            Objects.requireNonNull(instant(row, "submitted_at")),
            instant(row, "started_at"),
            instant(row, "finished_at"),
            standing.status(),
            standing.objective(),
            standing.lowerBound(),
            standing.gap(),
            "/api/v1/" + problem + "/jobs/" + id + "/result",
            row.getString("error"));
    return new JobRow(
        job,
        row.getString("owner"),
        row.getLong("serial_number"),
        row.getString("fingerprint"),
        row.getString("callback_url"),
        row.getBoolean("cancel_wanted"),
        row.getLong("attempt"),
        row.getInt("crashes"),
        row.getInt("recent_crashes"),
        Duration.ofMillis(row.getLong("used_millis")));
  }

  /** The present, as a column takes it. */
  static OffsetDateTime now() {
    return OffsetDateTime.now(ZoneOffset.UTC).truncatedTo(ChronoUnit.MILLIS);
  }

  Standing standing() {
    return new Standing(job.status(), job.objective(), job.lowerBound());
  }

  boolean isHeldBy(long token) {
    return attempt == token && !job.state().hasEnded();
  }

  private static @Nullable Instant instant(ResultSet row, String column) throws SQLException {
    OffsetDateTime time = row.getObject(column, OffsetDateTime.class);
    return time == null ? null : time.toInstant();
  }
}
