package dev.termin.quote.promise;

import dev.termin.core.Bisection;
import dev.termin.core.Budget;
import dev.termin.quote.promise.Gaps.Place;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.timing.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The earliest end of the enquiry if no other work moves.
 *
 * <p>Giving each operation the gap in which it ends soonest is optimal, and takes one pass over the
 * gaps, unless the route can come back to a machine with setups or has lags. Two operations in one
 * gap change each other's setups, so a later gap or a slower machine may then pay off.
 *
 * <p>So this is a dynamic program over the route, whose states are the {@link PartialRoute}s that
 * no other dominates and that could still beat the best end. It runs as a beam search of growing
 * width, from 1. It has a proof once it meets the bound of {@link Gaps#soonestEnd}, or once a beam
 * has dropped nothing. The states can grow exponentially with the machines that are revisited.
 */
final class GapSearch {
  static final String METHOD = "GAP_SEARCH";

  private static final int WIDENING = 8;

  /** Larger beams must ask for their memory. */
  private static final long FREE_BYTES = 256 << 10;

  private static final int BYTES_PER_STATE = 400;
  private static final int BYTES_PER_STEP = 80;
  private static final int WIDEST = 1 << 18;

  private static final Comparator<PartialRoute> MOST_PROMISING =
      Comparator.comparing(PartialRoute::owesSetup).thenComparingLong(PartialRoute::end);

  /**
   * What the search found, in ticks.
   *
   * @param end of the enquiry in the schedule; {@link Instance#OPEN} without one
   * @param bound it cannot end sooner; {@link Instance#OPEN} if it fits nowhere
   */
  record Fit(@Nullable Schedule schedule, long end, long bound) {
    boolean isImpossible() {
      return bound >= Instance.OPEN;
    }
  }

  private final Instance instance;
  private final Gaps gaps;
  private final Schedule planned;
  private final Budget budget;
  private boolean dropped;

  private GapSearch(Gaps gaps, Schedule planned, Budget budget) {
    this.instance = gaps.instance;
    this.gaps = gaps;
    this.planned = planned;
    this.budget = budget;
  }

  /**
   * Whether machines and precedences are all the rules, and the enquiry's operations run as listed.
   */
  static boolean canTake(Instance instance, int first) {
    return instance.isDisjunctive()
        && IntStream.range(first + 1, instance.size)
            .allMatch(
                op ->
                    instance.routeBefore[op] == op - 1
                        || Arrays.stream(instance.arcsInto[op])
                            .anyMatch(arc -> arc.before() == op - 1));
  }

  /**
   * Fits the enquiry in. The first, narrowest pass runs whatever the budget says.
   *
   * @param planned valid for the operations below {@code first}; the others' times do not matter
   * @param busy the machines whose planned work is in the way
   */
  static Fit fit(Instance instance, int first, Schedule planned, IntPredicate busy, Budget budget) {
    return new GapSearch(new Gaps(instance, first, planned, busy), planned, budget).search();
  }

  private Fit search() {
    long bound = 0;
    for (int op = gaps.first; op < instance.size && bound < Instance.OPEN; op++) {
      bound = gaps.soonestEnd(op, bound);
    }
    PartialRoute best = null;
    long end = Instance.OPEN;
    for (int width = 1; bound < end && (width == 1 || canAfford(width)); width *= WIDENING) {
      dropped = false;
      PartialRoute found = pass(width, lastEndsToBeat(end));
      if (found != null) {
        best = found;
        end = found.end();
      }
      bound = dropped ? bound : end;
    }
    return new Fit(best == null ? null : scheduleWith(best), end, bound);
  }

  private boolean canAfford(int width) {
    long steps = (long) instance.size - gaps.first;
    long bytes = width * (3L * BYTES_PER_STATE + steps * BYTES_PER_STEP);
    return width <= WIDEST && !budget.isOver() && (bytes <= FREE_BYTES || budget.reserve(bytes));
  }

  /** By step of the route: an operation that ends after this cannot lead to a sooner end. */
  private long[] lastEndsToBeat(long end) {
    long[] lastEnds = new long[instance.size - gaps.first];
    Arrays.fill(lastEnds, end - 1);
    for (int step = lastEnds.length - 1; step > 0 && end < Instance.OPEN; step--) {
      int op = gaps.first + step;
      long limit = lastEnds[step];
      lastEnds[step - 1] =
          Bisection.first(0, limit + 1, ready -> gaps.soonestEnd(op, ready) > limit) - 1;
    }
    return lastEnds;
  }

  private @Nullable PartialRoute pass(int width, long[] lastEnds) {
    List<PartialRoute> beam = List.of(PartialRoute.EMPTY);
    for (int op = gaps.first; op < instance.size && !beam.isEmpty(); op++) {
      List<PartialRoute> longer = new ArrayList<>();
      for (PartialRoute route : beam) {
        extend(route, op, lastEnds[op - gaps.first], width == 1, longer);
        longer = longer.size() > 2 * width ? bestOf(longer, width) : longer;
        if (width > 1 && !budget.spend(1)) {
          dropped = true;
          return null;
        }
      }
      beam = bestOf(longer, width);
    }
    return beam.isEmpty() ? null : beam.get(0);
  }

  /**
   * Adds the route with each place of the next operation that could be of use.
   *
   * @param hasty a mode's first place that stands on its own will do
   */
  private void extend(
      PartialRoute route, int op, long lastEnd, boolean hasty, List<PartialRoute> longer) {
    long ready = route.readyTime(instance, op);
    for (int mode = instance.firstMode[op]; mode < instance.firstMode[op + 1]; mode++) {
      Place earlier = route.lastOn(instance, instance.machine[mode]);
      Place place = gaps.firstPlace(mode, ready, lastEnd, earlier);
      while (place != null) {
        PartialRoute next = route.then(place, gaps);
        if (next != null) {
          longer.add(next);
        }
        if (place.next() == instance.none || !gaps.isVisitedAfter(instance.machine[mode], op)) {
          break;
        }
        if (hasty && place.leavesSetup()) {
          dropped = true;
          break;
        }
        place = gaps.firstPlace(mode, gaps.endOfGap(place), lastEnd, earlier);
      }
    }
  }

  private List<PartialRoute> bestOf(List<PartialRoute> routes, int width) {
    routes.sort(MOST_PROMISING);
    Map<List<Integer>, List<PartialRoute>> byKey = new HashMap<>();
    List<PartialRoute> kept = new ArrayList<>();
    for (PartialRoute route : routes) {
      List<PartialRoute> rivals =
          byKey.computeIfAbsent(route.key(instance), key -> new ArrayList<>());
      if (rivals.stream().anyMatch(rival -> rival.isAsGoodAs(route))) {
        continue;
      }
      if (kept.size() == width || (width > 1 && budget.isOutOfTime())) {
        dropped = true;
        break;
      }
      rivals.add(route);
      kept.add(route);
    }
    return kept;
  }

  private Schedule scheduleWith(PartialRoute route) {
    long[] starts = Arrays.copyOf(planned.starts(), instance.size);
    int[] alternatives = Arrays.copyOf(planned.modes(), instance.size);
    route.writeTo(instance, starts, alternatives);
    return new Schedule(starts, alternatives);
  }
}
