package dev.termin.jobshop.api;

import dev.termin.jobshop.model.Constraint;
import dev.termin.jobshop.model.JobShop;
import dev.termin.web.error.Remark;
import dev.termin.web.time.RequestClock;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A valid request's model, with what it takes to answer in the request's own terms.
 *
 * @param dated the limits that the request wrote as date-times
 * @param horizon no sensible schedule goes beyond it, in the caller's unit
 */
public record MappedShop(
    JobShop shop,
    RequestClock clock,
    List<Remark> warnings,
    Set<Constraint> dated,
    double horizon) {

  /** The same request with more to say about it. */
  MappedShop warningOf(List<Remark> more) {
    return new MappedShop(
        shop, clock, Stream.concat(warnings.stream(), more.stream()).toList(), dated, horizon);
  }
}
