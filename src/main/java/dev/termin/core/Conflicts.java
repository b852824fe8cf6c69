package dev.termin.core;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Narrows constraints that cannot all hold down to a few, by the method of Junker, "QuickXplain:
 * preferred explanations and relaxations for over-constrained problems" (2004): about k log(n / k)
 * tests for a conflict of k among n.
 */
public final class Conflicts {
  private Conflicts() {}

  /**
   * A subset that still cannot hold, in the given sequence. Nothing in it is innocent, unless the
   * test gave up on some subset.
   *
   * @param clashing constraints that are known to clash
   * @param provedToClash true only with a proof; false is always safe
   */
  public static <C> List<C> narrow(List<C> clashing, Predicate<List<C>> provedToClash) {
    return narrow(new ArrayList<>(), true, clashing, provedToClash);
  }

  private static <C> List<C> narrow(
      List<C> assumed, boolean assumedGrew, List<C> suspects, Predicate<List<C>> provedToClash) {
    if (assumedGrew && provedToClash.test(assumed)) {
      return List.of();
    }
    if (suspects.size() <= 1) {
      return suspects;
    }
    List<C> front = suspects.subList(0, suspects.size() / 2);
    List<C> back = suspects.subList(front.size(), suspects.size());
    List<C> ofBack = narrowAssuming(assumed, front, back, provedToClash);
    List<C> conflict = new ArrayList<>(narrowAssuming(assumed, ofBack, front, provedToClash));
    conflict.addAll(ofBack);
    return conflict;
  }

  private static <C> List<C> narrowAssuming(
      List<C> assumed, List<C> more, List<C> suspects, Predicate<List<C>> provedToClash) {
    assumed.addAll(more);
    List<C> conflict = narrow(assumed, !more.isEmpty(), suspects, provedToClash);
    assumed.subList(assumed.size() - more.size(), assumed.size()).clear();
    return conflict;
  }
}
