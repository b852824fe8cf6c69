package dev.termin.quote.api;

import dev.termin.jobshop.api.mapping.MappedShop;
import dev.termin.jobshop.api.request.JobShopRequest;
import dev.termin.quote.enquiry.Enquiry;
import dev.termin.web.error.Remark;
import java.util.List;

/**
 * A valid request's model, with what it takes to answer in the request's own terms.
 *
 * @param request the shop's, with the enquiries as its last orders
 * @param shop the model of that
 * @param warnings with pointers into the quote's request
 */
record MappedQuote(
    Enquiry quote,
    JobShopRequest request,
    MappedShop shop,
    QuotePlaces places,
    List<Remark> warnings) {}
