package dev.termin.run.jobs;

import org.jspecify.annotations.Nullable;

/**
 * Who submits a job, and on what terms.
 *
 * @param owner the only one who sees the job
 * @param idempotencyKey makes a repeated submission give the first job
 * @param callbackUrl gets the job when it ends
 * @param prefix of the path by which the owner reaches the service, for the link in a callback
 */
public record Submission(
    String owner, @Nullable String idempotencyKey, @Nullable String callbackUrl, String prefix) {}
