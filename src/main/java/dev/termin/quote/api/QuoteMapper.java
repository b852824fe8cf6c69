package dev.termin.quote.api;

import dev.termin.jobshop.api.mapping.MappedShop;
import dev.termin.jobshop.api.mapping.ShopMapper;
import dev.termin.jobshop.api.request.JobShopRequest;
import dev.termin.jobshop.api.request.ShopOrder;
import dev.termin.jobshop.api.result.ShopWords;
import dev.termin.jobshop.api.result.ViolationWords;
import dev.termin.quote.enquiry.Enquiry;
import dev.termin.quote.model.QuoteMode;
import dev.termin.scheduling.check.Violation;
import dev.termin.web.error.Faults;
import dev.termin.web.error.InvalidRequestException;
import dev.termin.web.error.Remark;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Checks a request, today's plan included, and builds its model. */
final class QuoteMapper {
  private QuoteMapper() {}

  /** The model. Throws if there are faults. */
  static MappedQuote map(QuoteRequest request) {
    JobShopRequest shop = request.shop();
    ShopOrder enquiry = request.enquiry();
    Faults faults = new Faults();
    if (shop == null) {
      faults.missing(QuotePlaces.SHOP);
    }
    if (enquiry == null) {
      faults.missing(QuotePlaces.ENQUIRY);
    }
    faults.throwIfAny();
    List<ShopOrder> planned = Objects.requireNonNull(shop).orders();
    QuotePlaces places = new QuotePlaces(planned == null ? 0 : planned.size());
    try {
      MappedShop mapped = ShopMapper.map(shop.withOrder(Objects.requireNonNull(enquiry)), faults);
      Enquiry quote =
          withValidPlan(mapped, Objects.requireNonNullElse(request.mode(), QuoteMode.KEEP_PLAN));
      return new MappedQuote(quote, mapped, places, warnings(shop, mapped, quote, places));
    } catch (InvalidRequestException invalid) {
      invalid.faults().moved(places::inQuote).throwIfAny();
      throw invalid;
    }
  }

  /**
   * Mending a plan would move work, or promise time that unplanned work needs. So both are faults.
   */
  private static Enquiry withValidPlan(MappedShop mapped, QuoteMode mode) {
    Faults faults = new Faults();
    ShopWords words = new ShopWords(mapped);
    Enquiry.unplanned(mapped.shop())
        .forEach(
            op ->
                faults.add(
                    words.pointerTo(op).at("plannedStart"),
                    "Is required: a quote needs today's whole plan. job-shop/solve completes a partial one."));
    faults.throwIfAny();
    Enquiry quote = new Enquiry(mapped.shop(), mode == QuoteMode.KEEP_PLAN);
    List<Violation> broken = quote.brokenRules();
    ViolationWords breaches = new ViolationWords(mapped, quote.plan());
    for (Violation violation : broken) {
      faults.add(
          words.pointerTo(violation.subject()),
          () -> "Today's plan breaks a rule. " + breaches.describe(violation));
    }
    faults.throwIfAny();
    return quote;
  }

  private static List<Remark> warnings(
      JobShopRequest shop, MappedShop mapped, Enquiry quote, QuotePlaces places) {
    List<Remark> warnings = new ArrayList<>();
    shop.carriedWarnings().forEach(warning -> warnings.add(places.inQuote(warning)));
    mapped.warnings().forEach(warning -> warnings.add(places.inQuote(warning)));
    if (shop.options() != null) {
      warnings.add(
          Remark.at(
              QuotePlaces.SHOP.at("options"),
              "Is ignored: a quote takes its options at /options."));
    }
    boolean suggestsStarts =
        mapped.shop().tasks().stream()
            .skip(quote.first())
            .anyMatch(operation -> operation.plan() != null && operation.pin() == null);
    if (suggestsStarts) {
      warnings.add(
          Remark.at(
              QuotePlaces.ENQUIRY.at("operations"),
              "A plannedStart binds the enquiry only where it is pinned."));
    }
    return warnings;
  }
}
