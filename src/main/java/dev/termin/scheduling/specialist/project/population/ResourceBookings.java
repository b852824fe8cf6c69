package dev.termin.scheduling.specialist.project.population;

import dev.termin.scheduling.specialist.project.network.Outage;
import dev.termin.scheduling.specialist.project.network.TaskNetwork;
import java.util.Arrays;

/**
 * The resources of a schedule under construction. For one thread.
 *
 * <p>In a large project, each task would search the same crowded past in vain, which takes
 * quadratic time. So a task that had to pass over many steps closes the older ones for its
 * resources. That never closes a moment after its own start, so a list in the order of a schedule
 * still gives one that is no worse.
 */
final class ResourceBookings {
  /** How many steps of a profile stay open behind a task that has passed over them. */
  private static final int OPEN_STEPS = 512;

  private static final int MAX_SLOTS_PER_TASK = 12;

  private final TaskNetwork network;
  private final PackedDemands packed;
  private final Profile[] profiles;
  private final boolean closesThePast;
  private final long[] openFrom;
  private final long[] heldToTheEnd;

  /** Each task's demand if all resources share one word; otherwise empty. */
  private final long[] soleDemand;

  ResourceBookings(TaskNetwork network, PackedDemands packed) {
    this.network = network;
    this.packed = packed;
    closesThePast = network.size > OPEN_STEPS;
    openFrom = new long[network.capacity.length];
    profiles = new Profile[packed.guards.length];
    heldToTheEnd = new long[profiles.length];
    boolean slots = !closesThePast && network.horizon <= (long) MAX_SLOTS_PER_TASK * network.size;
    for (int word = 0; word < profiles.length; word++) {
      // Missed reservations can double a pass, and its end can be a release in the next.
      profiles[word] =
          slots
              ? new SlotProfile(packed.guards[word], packed.idle[word], 4 * (int) network.horizon)
              : new EventProfile(packed.guards[word], packed.idle[word]);
    }
    soleDemand = new long[profiles.length == 1 && !closesThePast ? network.size : 0];
    Arrays.setAll(soleDemand, task -> packed.words[task].length == 0 ? 0 : packed.demands[task][0]);
  }

  void clear() {
    for (Profile profile : profiles) {
      profile.clear();
    }
    Arrays.fill(openFrom, 0);
    Arrays.fill(heldToTheEnd, 0);
  }

  /** Books the downtime, before any task. */
  void bookDowntime() {
    for (Outage span : network.outages.all) {
      takeAway(span, span.from(), span.to());
    }
  }

  /** Books the downtime before the end, in time that runs back from there. */
  void bookDowntimeBackFrom(long end) {
    for (int i = network.outages.all.length - 1; i >= 0; i--) {
      Outage span = network.outages.all[i];
      if (span.from() < end) {
        takeAway(span, Math.max(0, end - span.to()), end - span.from());
      }
    }
  }

  /** Books the task as soon as it fits, but not before it is ready, and returns its start. */
  long book(int task, long ready) {
    if (soleDemand.length > 0) {
      long demand = soleDemand[task];
      return demand == 0 ? ready : profiles[0].bookFirstFit(ready, network.duration[task], demand);
    }
    return closesThePast ? bookInOpenTime(task, ready) : bookInAllWords(task, ready);
  }

  /**
   * The first start from which the task can run for ever, beside all that is booked and the tasks
   * that were passed here before.
   */
  long holdToTheEnd(int task) {
    long start = 0;
    for (int i = 0; i < packed.words[task].length; i++) {
      int word = packed.words[task][i];
      heldToTheEnd[word] += packed.demands[task][i];
      start = Math.max(start, profiles[word].freeFrom(heldToTheEnd[word]));
    }
    return start;
  }

  private void takeAway(Outage span, long from, long to) {
    profiles[packed.wordOf[span.resource()]].book(
        from, to - from, span.amount() << packed.shiftOf[span.resource()]);
  }

  private long bookInOpenTime(int task, long ready) {
    long from = ready;
    for (int resource : network.resources[task]) {
      from = Math.max(from, openFrom[resource]);
    }
    long start = bookInAllWords(task, from);
    long closed = 0;
    for (int i = 0; start > from && i < packed.words[task].length; i++) {
      closed = Math.max(closed, profiles[packed.words[task][i]].stepsBefore(start, OPEN_STEPS));
    }
    if (closed > from) {
      for (int resource : network.resources[task]) {
        openFrom[resource] = closed;
      }
    }
    return start;
  }

  private long bookInAllWords(int task, long ready) {
    int[] words = packed.words[task];
    long[] demands = packed.demands[task];
    long duration = network.duration[task];
    if (words.length == 1) {
      return profiles[words[0]].bookFirstFit(ready, duration, demands[0]);
    }
    long start = ready;
    for (int i = 0, agreed = 0; agreed < words.length; i = i + 1 == words.length ? 0 : i + 1) {
      long fit = profiles[words[i]].firstFit(start, duration, demands[i]);
      agreed = fit == start ? agreed + 1 : 1;
      start = fit;
    }
    for (int i = 0; i < words.length; i++) {
      profiles[words[i]].book(start, duration, demands[i]);
    }
    return start;
  }
}
