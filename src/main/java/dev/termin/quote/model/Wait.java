package dev.termin.quote.model;

import dev.termin.jobshop.model.ScheduledWork;
import dev.termin.jobshop.model.ShopTranslation;
import dev.termin.quote.enquiry.EnquiryWait;
import java.util.List;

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
    return EnquiryWait.of(quote.asEnquiry(), ShopTranslation.executionOf(work)).stream()
        .map(
            it ->
                new Wait(
                    it.operation(), it.from(), it.to(), it.queueing(), it.setup(), it.nonWorking()))
        .toList();
  }
}
