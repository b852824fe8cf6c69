package dev.termin.quote.api;

import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remark;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns pointers into a job shop, whose last orders are the enquiries, into pointers into the
 * quote.
 *
 * @param first the index of the first enquiry among the orders
 * @param listed the request has {@code enquiries}, not one {@code enquiry}
 */
record QuotePlaces(int first, boolean listed) {
  static final Pointer SHOP = Pointer.to("shop");
  static final Pointer ENQUIRY = Pointer.to("enquiry");
  static final Pointer ENQUIRIES = Pointer.to("enquiries");

  private static final Pattern IN_AN_ORDER =
      Pattern.compile("/orders/(\\d+)(/.*)?", Pattern.DOTALL);

  String inQuote(String inShop) {
    Matcher place = IN_AN_ORDER.matcher(inShop);
    int enquiry = place.matches() ? Integer.parseInt(place.group(1)) - first : -1;
    return enquiry < 0
        ? SHOP + inShop
        : (listed ? ENQUIRIES.at(enquiry) : ENQUIRY)
            + Objects.requireNonNullElse(place.group(2), "");
  }

  Remark inQuote(Remark inShop) {
    return new Remark(inQuote(inShop.pointer()), inShop.detail());
  }
}
