package dev.termin.scheduling.engine;

import dev.termin.core.Incumbent;
import dev.termin.scheduling.model.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * Passes schedules and bounds between a stage and a specialist that keeps an incumbent of its own,
 * in its own form. Thread-safe.
 *
 * @param <S> the specialist's form of a schedule
 */
public final class Relay<S> {
  /** A translation costs a pass or two, so a large instance gets one only every few turns. */
  private static final int TASKS_PER_SKIPPED_TURN = 1_000;

  /** Translates between the two forms. It must not ask a budget, as it runs under a lock. */
  public interface Translation<S> {
    /** Offers the stage what the specialist has found. */
    void handOver(Incumbent.Found<S> found);

    /** Offers the specialist the stage's best schedule. */
    void takeOver(Incumbent.Found<Schedule> found);

    /** What a bound of the specialist proves about the stage. */
    double bound(double own);
  }

  private final Stage stage;
  private final Incumbent<S> own;
  private final Translation<S> translation;
  private Incumbent.@Nullable Found<S> handedOver;
  private double takenOver = Double.POSITIVE_INFINITY;
  private int skipped;

  public Relay(Stage stage, Incumbent<S> own, Translation<S> translation) {
    this.stage = stage;
    this.own = own;
    this.translation = translation;
  }

  /** To be called after each turn. */
  public synchronized void afterTurn() {
    if (own.isClosed()
        || stage.incumbent.best() == null
        || ++skipped > stage.instance.size / TASKS_PER_SKIPPED_TURN) {
      exchange();
    }
  }

  /** Brings both sides up to date. */
  public synchronized void exchange() {
    skipped = 0;
    Incumbent.Standing<S> standing = own.standing();
    Incumbent.Found<S> found = standing.best();
    double before = stage.incumbent.objective();
    if (found != null && !found.equals(handedOver)) {
      translation.handOver(found);
      handedOver = found;
    }
    Incumbent.Found<Schedule> best = stage.incumbent.best();
    if (best != null && best.objective() < takenOver) {
      takenOver = best.objective();
      if (takenOver == before) {
        translation.takeOver(best);
      }
    }
    stage.incumbent.raiseBound(translation.bound(standing.lowerBound()));
  }
}
