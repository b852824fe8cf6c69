package dev.termin.web.request;

import org.jspecify.annotations.Nullable;

/**
 * The body of a {@code check}: a record with the fields {@code problem} and {@code schedule}.
 *
 * @param <Q> the problem's request record
 */
public interface CheckRequest<Q extends ProblemRequest> {
  @Nullable Q problem();
}
