package dev.termin.scheduling.specialist.project.population;

import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Good schedules that keep a distance from each other. Thread-safe, and without a lock.
 *
 * <p>A newcomer takes the place of all members that are too close to it, unless one of them is
 * better; with none close, it takes the worst member's. The distance shrinks to nothing as the
 * search proceeds, so that it is broad at first and narrow in the end.
 */
final class Population {
  /** The distance to keep at first, as a share of the first members' mean distance. */
  private static final double SPREAD = 0.5;

  private static final double MEMBERS_PER_ROOT_OF_CHILDREN = 0.15;
  private static final int FEWEST_MEMBERS = 6;
  private static final int MAX_MEMBERS = 400;

  private final int size;

  /** Best first. An array is replaced, never changed. */
  private final AtomicReference<Candidate[]> members = new AtomicReference<>(new Candidate[0]);

  /** The mean distance between the first members; negative while they are being found. */
  private volatile double firstSpread = -1;

  /** A population of the size that suits a search with so many children. */
  Population(double children) {
    int members = (int) (MEMBERS_PER_ROOT_OF_CHILDREN * Math.sqrt(children));
    size = Math.max(FEWEST_MEMBERS, Math.min(MAX_MEMBERS, members));
  }

  /** Whether the first members are complete. */
  boolean isFounded() {
    return firstSpread >= 0;
  }

  /** The members, best first. The caller must not change the array. */
  Candidate[] members() {
    return Objects.requireNonNull(members.get());
  }

  /** The member that a newcomer must at least equal, if there is no room. */
  @Nullable Candidate worst() {
    Candidate[] now = members();
    return now.length < size ? null : now[size - 1];
  }

  /** Offers a schedule, when the search has made so much progress, from 0 to 1. */
  void add(Candidate newcomer, double progress) {
    long distance = isFounded() ? 1 + (long) (SPREAD * firstSpread * (1 - progress)) : 0;
    Candidate[] before;
    Candidate[] after;
    do {
      before = members();
      after = with(before, newcomer, distance);
    } while (after != null && !members.compareAndSet(before, after));
    if (after != null && after.length == size && !isFounded()) {
      double sum = 0;
      for (int i = 1; i < size; i++) {
        sum += (double) after[i].distance(after[i - 1], Candidate.FAR);
      }
      firstSpread = sum / (size - 1);
    }
  }

  private Candidate @Nullable [] with(Candidate[] before, Candidate newcomer, long distance) {
    int better = 0;
    for (; better < before.length && before[better].isBetterThan(newcomer); better++) {
      if (newcomer.distance(before[better], distance) < distance) {
        return null;
      }
    }
    if (better == size) {
      return null;
    }
    Candidate[] after = Arrays.copyOf(before, size);
    int count = better;
    after[count++] = newcomer;
    for (int i = better; i < before.length && count < size; i++) {
      if (newcomer.distance(before[i], distance) >= distance) {
        after[count++] = before[i];
      }
    }
    return count == size ? after : Arrays.copyOf(after, count);
  }
}
