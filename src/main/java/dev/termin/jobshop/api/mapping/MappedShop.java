package dev.termin.jobshop.api.mapping;

import dev.termin.planning.mapping.Supplies;
import dev.termin.scheduling.model.Constraint;
import dev.termin.scheduling.model.Model;
import dev.termin.web.error.Remark;
import dev.termin.web.request.RequestTimes;
import dev.termin.web.time.RequestClock;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A valid request's model, with what it takes to answer in the request's own terms.
 *
 * @param dated the limits that the request wrote as date-times
 */
public record MappedShop(
    Model shop,
    ShopPlaces places,
    RequestClock clock,
    RequestTimes times,
    Supplies supplies,
    SetupTables setups,
    List<Remark> warnings,
    Set<Constraint> dated) {
  /** The same request with more to say about it. */
  public MappedShop warningOf(List<Remark> more) {
    return new MappedShop(
        shop,
        places,
        clock,
        times,
        supplies,
        setups,
        Stream.concat(warnings.stream(), more.stream()).toList(),
        dated);
  }
}
