package dev.termin.quote.promise;

import dev.termin.quote.promise.Gaps.Place;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.PrecedenceNetwork;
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
  long readyTime(Instance instance, int op) {
    long ready = end();
    for (Place place : awaited) {
      for (PrecedenceNetwork.Arc link : instance.arcsFrom[instance.taskOf[place.mode()]]) {
        ready = link.after() == op ? Math.max(ready, place.end() + link.lag()) : ready;
      }
    }
    return ready;
  }

  @Nullable Place lastOn(Instance instance, int machine) {
    for (Place place : shareable) {
      if (instance.machine[place.mode()] == machine) {
        return place;
      }
    }
    return null;
  }

  /** This with one more operation; null if some planned work can then never get its setup. */
  @Nullable PartialRoute then(Place place, Gaps gaps) {
    Instance instance = gaps.instance;
    int op = instance.taskOf[place.mode()];
    int machine = instance.machine[place.mode()];
    List<Place> stillShareable = new ArrayList<>();
    for (Place old : shareable) {
      int its = instance.machine[old.mode()];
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
                    Stream.of(instance.arcsFrom[instance.taskOf[old.mode()]])
                        .anyMatch(link -> link.after() > op))
            .toList();
    return new PartialRoute(new Trail(place, trail), stillShareable, stillAwaited);
  }

  /** Whether it needs a later operation to mend a setup. */
  boolean owesSetup() {
    return shareable.stream().anyMatch(place -> !place.leavesSetup());
  }

  /** Routes of one length with equal keys leave the same families in the same gaps. */
  List<Integer> key(Instance instance) {
    List<Integer> key = new ArrayList<>();
    for (Place place : shareable) {
      key.add(instance.machine[place.mode()]);
      key.add(instance.family(instance.taskOf[place.mode()]));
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
  void writeTo(Instance instance, long[] starts, int[] alternatives) {
    for (Trail step = trail; step != null; step = step.earlier) {
      int mode = step.place.mode();
      starts[instance.taskOf[mode]] = step.place.start();
      alternatives[instance.taskOf[mode]] = instance.listedAs[mode];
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
