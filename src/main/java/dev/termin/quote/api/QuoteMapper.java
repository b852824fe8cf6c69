package dev.termin.quote.api;

import dev.termin.jobshop.api.mapping.MappedShop;
import dev.termin.jobshop.api.mapping.ShopMapper;
import dev.termin.jobshop.api.request.JobShopRequest;
import dev.termin.jobshop.api.request.ShopOrder;
import dev.termin.jobshop.api.result.ShopWords;
import dev.termin.jobshop.api.result.ViolationWords;
import dev.termin.planning.mapping.Lists;
import dev.termin.quote.enquiry.Enquiry;
import dev.termin.quote.model.QuoteMode;
import dev.termin.scheduling.check.Violation;
import dev.termin.scheduling.model.Goal;
import dev.termin.scheduling.model.Model;
import dev.termin.web.error.Faults;
import dev.termin.web.error.InvalidRequestException;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remark;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks a request, today's plan included, and builds its model. */
final class QuoteMapper {
  private QuoteMapper() {}

  /** The model. Throws if there are faults. */
  static MappedQuote map(QuoteRequest request) {
    Faults faults = new Faults();
    if (request.shop() == null) {
      faults.missing(QuotePlaces.SHOP);
    }
    List<ShopOrder> enquiries = enquiriesOf(request, faults);
    Integer maxMoves = request.maxMoves();
    if (maxMoves != null) {
      faults.inRange(maxMoves, 0, Integer.MAX_VALUE, Pointer.to("maxMoves"));
    }
    faults.throwIfAny();
    JobShopRequest shop = Objects.requireNonNull(request.shop());
    List<ShopOrder> planned = Lists.orEmpty(shop.orders());
    QuotePlaces places = new QuotePlaces(planned.size(), request.enquiry() == null);
    JobShopRequest whole =
        shop.withOrders(Stream.concat(planned.stream(), enquiries.stream()).toList());
    try {
      MappedShop mapped = ShopMapper.map(whole, faults);
      Enquiry quote = withValidPlan(mapped, planned.size(), request);
      return new MappedQuote(
          quote, whole, mapped, places, warnings(request, mapped, quote, places));
    } catch (InvalidRequestException invalid) {
      invalid.faults().moved(places::inQuote).throwIfAny();
      throw invalid;
    }
  }

  private static List<ShopOrder> enquiriesOf(QuoteRequest request, Faults faults) {
    ShopOrder one = request.enquiry();
    // Generated clients send an empty list for one that was never set.
    List<ShopOrder> several = Lists.orEmpty(request.enquiries());
    if (one == null && several.isEmpty()) {
      faults.missing(QuotePlaces.ENQUIRY);
    } else if (one != null && !several.isEmpty()) {
      faults.add(
          QuotePlaces.ENQUIRIES,
          "Stands in place of enquiry. Leave that out, and list it here too.");
    }
    return one == null ? several : List.of(one);
  }

  /**
   * Mending a plan would move work, or promise time that unplanned work needs. So both are faults.
   */
  private static Enquiry withValidPlan(MappedShop mapped, int first, QuoteRequest request) {
    Model shop = mapped.shop();
    Faults faults = new Faults();
    ShopWords words = new ShopWords(mapped);
    IntStream.range(shop.orders().get(first).first(), shop.tasks().size())
        .filter(shop.progress()::hasBegun)
        .forEach(
            op ->
                faults.add(
                    words.pointerTo(op),
                    "An enquiry cannot have begun. List the order in the shop."));
    Enquiry.unplanned(shop, first)
        .forEach(
            op ->
                faults.add(
                    words.pointerTo(op).at("plannedStart"),
                    "Is required: a quote needs today's whole plan. job-shop/solve completes a partial one."));
    faults.throwIfAny();
    boolean keepsPlan = request.mode() != QuoteMode.RESEQUENCE;
    Goal goal = shop.goal();
    int maxMoves =
        keepsPlan ? Goal.ANY_MOVES : Objects.requireNonNullElse(request.maxMoves(), Goal.ANY_MOVES);
    Enquiry quote =
        new Enquiry(
            shop.with(new Goal(goal.objective(), goal.placement(), goal.moveCost(), maxMoves)),
            first,
            keepsPlan);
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
      QuoteRequest request, MappedShop mapped, Enquiry quote, QuotePlaces places) {
    JobShopRequest shop = Objects.requireNonNull(request.shop());
    List<Remark> warnings = new ArrayList<>();
    shop.carriedWarnings().forEach(warning -> warnings.add(places.inQuote(warning)));
    mapped.warnings().forEach(warning -> warnings.add(places.inQuote(warning)));
    if (shop.options() != null) {
      warnings.add(
          Remark.at(
              QuotePlaces.SHOP.at("options"),
              "Is ignored: a quote takes its options at /options."));
    }
    if (request.maxMoves() != null && quote.keepsPlan()) {
      warnings.add(Remark.at(Pointer.to("maxMoves"), "Is ignored: only RESEQUENCE moves work."));
    }
    boolean suggestsStarts =
        mapped.shop().tasks().stream()
            .skip(quote.first())
            .anyMatch(operation -> operation.plan() != null && operation.pin() == null);
    if (suggestsStarts) {
      warnings.add(
          Remark.at(
              places.listed() ? QuotePlaces.ENQUIRIES : QuotePlaces.ENQUIRY.at("operations"),
              "A plannedStart binds the enquiry only where it is pinned."));
    }
    return warnings;
  }
}
