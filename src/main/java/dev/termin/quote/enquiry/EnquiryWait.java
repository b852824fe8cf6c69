package dev.termin.quote.enquiry;

import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.explain.Wait;
import dev.termin.scheduling.explain.Waits;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The time from when an operation of the enquiry is ready until it starts.
 *
 * @param from when its releases, its route and its precedences would let it start
 * @param causes they add up to that time, and so do the three parts below
 */
public record EnquiryWait(int operation, long from, long to, List<Wait> causes) {
  /** The enquiry's waits in a valid schedule, in the sequence of its route. */
  public static List<EnquiryWait> of(Enquiry enquiry, Execution work) {
    Waits waits = new Waits(work);
    return IntStream.rangeClosed(enquiry.first(), enquiry.last())
        .filter(task -> work.duration(task) > 0 && work.start(task) > waits.readyTime(task))
        .mapToObj(
            task ->
                new EnquiryWait(task, waits.readyTime(task), work.start(task), waits.ofTask(task)))
        .toList();
  }

  /**
   * Working time in which the machine does other work or has no gap that fits, or something is
   * lacking.
   */
  public long queueing() {
    return to - from - nonWorking() - setup();
  }

  /** Working time in which the machine is set up for this operation. */
  public long setup() {
    return causes.stream()
        .filter(it -> it.cause() == Wait.Cause.SETUP)
        .mapToLong(Wait::duration)
        .sum();
  }

  /** Breaks and downtime. */
  public long nonWorking() {
    return to - from - causes.stream().mapToLong(Wait::working).sum();
  }
}
