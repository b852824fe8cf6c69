package dev.termin.quote.model;

import dev.termin.core.WorkingTime;
import dev.termin.jobshop.model.Precedence;
import dev.termin.jobshop.model.ScheduledWork;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The time from when an operation of the enquiry is ready until it starts. Its three parts add up.
 *
 * @param from when its releases, its route and its precedences would let it start
 * @param queueing working time in which the machine does other work, or has no gap that fits
 * @param setup working time in which the machine is set up for this operation
 * @param nonWorking breaks and downtime
 */
public record Wait(int operation, long from, long to, long queueing, long setup, long nonWorking) {
  /** The enquiry's waits in a valid schedule, in the sequence of its route. */
  public static List<Wait> of(Quote quote, ScheduledWork work) {
    int first = quote.first();
    long[] ready = new long[quote.last() + 1 - first];
    for (int op = first; op <= quote.last(); op++) {
      ready[op - first] = Math.max(quote.shop().releaseOf(op), op == first ? 0 : work.end(op - 1));
    }
    for (Precedence link : quote.shop().precedences()) {
      int step = link.after() - first;
      if (step >= 0) {
        ready[step] = Math.max(ready[step], work.end(link.before()) + link.lag());
      }
    }
    return IntStream.rangeClosed(first, quote.last())
        .filter(op -> work.duration(op) > 0 && work.start(op) > ready[op - first])
        .mapToObj(op -> since(ready[op - first], op, work))
        .toList();
  }

  private static Wait since(long ready, int op, ScheduledWork work) {
    WorkingTime time = work.workingTime(work.machine(op));
    long start = work.start(op);
    long working = time.workBefore(start) - time.workBefore(ready);
    long setup = Math.min(working, work.setup(op));
    return new Wait(op, ready, start, working - setup, setup, start - ready - working);
  }
}
