package dev.termin.quote.enquiry;

import dev.termin.core.WorkingTime;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.timing.Instance;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The time from when an operation of the enquiry is ready until it starts. Its three parts add up.
 *
 * @param from when its releases, its route and its precedences would let it start
 * @param queueing working time in which the machine does other work, has no gap that fits, or lacks
 *     a resource or a material
 * @param setup working time in which the machine is set up for this operation
 * @param nonWorking breaks and downtime
 */
public record EnquiryWait(
    int operation, long from, long to, long queueing, long setup, long nonWorking) {

  /** The enquiry's waits in a valid schedule, in the sequence of its route. */
  public static List<EnquiryWait> of(Enquiry enquiry, Execution work) {
    int first = enquiry.first();
    long[] ready =
        IntStream.rangeClosed(first, enquiry.last())
            .mapToLong(enquiry.model()::releaseOf)
            .toArray();
    for (Link link : enquiry.model().links()) {
      int step = link.after() - first;
      if (step >= 0 && link.isOrdering()) {
        ready[step] = Math.max(ready[step], work.end(link.before()) + link.lag());
      }
    }
    if (enquiry.model().links().stream()
        .anyMatch(link -> link.after() >= first && !link.isOrdering())) {
      Instance instance = new Instance(enquiry.model());
      int[] modes = instance.modes(work.schedule());
      long[] starts = work.schedule().starts();
      long[] ends = work.tasks().mapToLong(work::end).toArray();
      Arrays.setAll(
          ready,
          step ->
              Math.max(
                  ready[step], instance.lags.readyTime(modes[first + step], starts, ends, modes)));
    }
    return IntStream.rangeClosed(first, enquiry.last())
        .filter(task -> work.duration(task) > 0 && work.start(task) > ready[task - first])
        .mapToObj(task -> since(ready[task - first], task, work))
        .toList();
  }

  private static EnquiryWait since(long ready, int task, Execution work) {
    WorkingTime time = work.openTime(task);
    long start = work.start(task);
    long working = time.workBefore(start) - time.workBefore(ready);
    long setup = Math.min(working, work.setup(task));
    return new EnquiryWait(task, ready, start, working - setup, setup, start - ready - working);
  }
}
