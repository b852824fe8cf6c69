package dev.termin.quote.api;

import dev.termin.jobshop.api.request.JobShopRequest;
import dev.termin.jobshop.api.request.ShopOperation;
import dev.termin.jobshop.api.request.ShopOrder;
import dev.termin.jobshop.api.result.JobShopResult.ScheduledOperation;
import dev.termin.planning.mapping.Lists;
import dev.termin.planning.request.ReportedWork;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Writes a quote's schedule into its shop, as today's plan. */
final class AcceptedQuote {
  private AcceptedQuote() {}

  /**
   * The shop's request with a plan for all that has not begun.
   *
   * @param shop with the enquiries among its orders
   * @param rows one for each operation, in the request's order
   */
  static JobShopRequest of(JobShopRequest shop, List<ScheduledOperation> rows) {
    Iterator<ScheduledOperation> next = rows.iterator();
    List<ShopOrder> orders = new ArrayList<>();
    for (ShopOrder order : Lists.orEmpty(shop.orders())) {
      List<ShopOperation> route = new ArrayList<>();
      Lists.orEmpty(order.operations())
          .forEach(operation -> route.add(planned(operation, next.next())));
      orders.add(order.withOperations(route));
    }
    return shop.withOrders(orders);
  }

  private static ShopOperation planned(ShopOperation operation, ScheduledOperation row) {
    return ReportedWork.hasBegun(operation)
        ? operation
        : operation.withPlan(
            row.startAt() == null ? row.start() : null,
            row.startAt(),
            row.machine(),
            row.unit(),
            row.alternative());
  }
}
