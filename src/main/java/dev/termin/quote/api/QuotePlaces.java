package dev.termin.quote.api;

import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remark;

/**
 * Turns pointers into a job shop, whose last order is the enquiry, into pointers into the quote.
 *
 * @param enquiry its index among the orders
 */
record QuotePlaces(int enquiry) {
  static final Pointer SHOP = Pointer.to("shop");
  static final Pointer ENQUIRY = Pointer.to("enquiry");

  String inQuote(String inShop) {
    String order = "/orders/" + enquiry;
    return inShop.equals(order) || inShop.startsWith(order + "/")
        ? ENQUIRY + inShop.substring(order.length())
        : SHOP + inShop;
  }

  Remark inQuote(Remark inShop) {
    return new Remark(inQuote(inShop.pointer()), inShop.detail());
  }
}
