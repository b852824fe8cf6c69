package dev.termin.quote.solver;

import dev.termin.jobshop.solver.common.Routes;
import dev.termin.jobshop.solver.floor.Floor;
import dev.termin.quote.solver.Gaps.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The enquiry's first operations in their places, and what of that can matter to the rest.
 * Immutable.
 */
final class PartialRoute {
  static final PartialRoute EMPTY = new PartialRoute(null, List.of(), List.of());

  /** The places alone, last first, so that all else about earlier steps can be forgotten. */
  private record Trail(Place place, @Nullable Trail earlier) {}

  private final @Nullable Trail trail;

  /** The last place on each machine whose gap a later operation could share. */
  private final List<Place> shareable;

  /** The places to which a later operation has a link. */
  private final List<Place> awaited;

  private PartialRoute(@Nullable Trail trail, List<Place> shareable, List<Place> awaited) {
    this.trail = trail;
    this.shareable = shareable;
    this.awaited = awaited;
  }

  long end() {
    return trail == null ? 0 : trail.place.end();
  }

  /** The first start that the route and the links within it allow the next operation. */
  long readyTime(Floor floor, int op) {
    long ready = end();
    for (Place place : awaited) {
      for (Routes.Link link : floor.linksFrom[floor.operation[place.way()]]) {
        ready = link.after() == op ? Math.max(ready, place.end() + link.lag()) : ready;
      }
    }
    return ready;
  }

  @Nullable Place lastOn(Floor floor, int machine) {
    for (Place place : shareable) {
      if (floor.machine[place.way()] == machine) {
        return place;
      }
    }
    return null;
  }

  /** This with one more operation; null if some planned work can then never get its setup. */
  @Nullable PartialRoute then(Place place, Gaps gaps) {
    Floor floor = gaps.floor;
    int op = floor.operation[place.way()];
    int machine = floor.machine[place.way()];
    List<Place> stillShareable = new ArrayList<>();
    for (Place old : shareable) {
      int its = floor.machine[old.way()];
      if (its == machine && old.next() == place.next()) {
        continue;
      }
      if (gaps.isVisitedAfter(its, op) && place.end() < gaps.endOfGap(old)) {
        stillShareable.add(old);
      } else if (!old.leavesSetup()) {
        return null;
      }
    }
    if (gaps.isVisitedAfter(machine, op)) {
      stillShareable.add(place);
    }
    List<Place> stillAwaited =
        Stream.concat(awaited.stream(), Stream.of(place))
            .filter(
                old ->
                    Stream.of(floor.linksFrom[floor.operation[old.way()]])
                        .anyMatch(link -> link.after() > op))
            .toList();
    return new PartialRoute(new Trail(place, trail), stillShareable, stillAwaited);
  }

  /** Whether it needs a later operation to mend a setup. */
  boolean owesSetup() {
    return shareable.stream().anyMatch(place -> !place.leavesSetup());
  }

  /** Routes of one length with equal keys leave the same families in the same gaps. */
  List<Integer> key(Floor floor) {
    List<Integer> key = new ArrayList<>();
    for (Place place : shareable) {
      key.add(floor.machine[place.way()]);
      key.add(floor.family(floor.operation[place.way()]));
      key.add(place.next());
    }
    return key;
  }

  /** Whether all that can follow the other, which has the same key, can follow this as soon. */
  boolean isAsGoodAs(PartialRoute other) {
    return end() <= other.end()
        && endsNoLater(shareable, other.shareable)
        && endsNoLater(awaited, other.awaited);
  }

  /** Writes the places into a schedule's arrays. */
  void writeTo(Floor floor, long[] starts, int[] alternatives) {
    for (Trail step = trail; step != null; step = step.earlier) {
      int way = step.place.way();
      starts[floor.operation[way]] = step.place.start();
      alternatives[floor.operation[way]] = floor.alternative[way];
    }
  }

  private static boolean endsNoLater(List<Place> these, List<Place> those) {
    for (int i = 0; i < these.size(); i++) {
      if (these.get(i).end() > those.get(i).end()) {
        return false;
      }
    }
    return true;
  }
}
