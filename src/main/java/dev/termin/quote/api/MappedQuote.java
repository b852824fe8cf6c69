package dev.termin.quote.api;

import dev.termin.jobshop.api.mapping.MappedShop;
import dev.termin.quote.enquiry.Enquiry;
import dev.termin.web.error.Remark;
import java.util.List;

/**
 * A valid request's model, with what it takes to answer in the request's own terms.
 *
 * @param shop with the enquiry as its last order
 * @param warnings with pointers into the quote's request
 */
record MappedQuote(Enquiry quote, MappedShop shop, QuotePlaces places, List<Remark> warnings) {}
