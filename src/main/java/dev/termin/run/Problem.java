package dev.termin.run;

/**
 * One kind of scheduling question. Each is a bean, and the executor, the jobs and the metrics serve
 * all of them through this interface.
 *
 * @param <Q> its request record
 * @param <R> its result record
 */
public interface Problem<Q extends SolveRequest, R extends SolveResult> {
  /** Its path under {@code /api/v1}, which also names it in jobs and metrics. */
  String name();

  Class<Q> requestType();

  Class<R> resultType();

  /** Whether a solve goes on with {@link SolveResult#ties} once its objective is proved. */
  default boolean breaksTies() {
    return false;
  }

  /** Validates the request and builds its model, without searching. Throws with all its faults. */
  Solve<R> prepare(Q request);
}
