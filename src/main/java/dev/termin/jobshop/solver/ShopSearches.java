package dev.termin.jobshop.solver;

import dev.termin.cpsat.CpSat;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.Objective;
import dev.termin.jobshop.solver.common.ShopMethod;
import dev.termin.jobshop.solver.common.ShopSearch;
import dev.termin.jobshop.solver.floor.Floor;
import dev.termin.jobshop.solver.floor.FloorSearch;
import dev.termin.jobshop.solver.textbook.TextbookSearch;
import dev.termin.jobshop.solver.total.TotalSearch;
import java.util.Optional;

/**
 * Picks the search that a shop calls for, so that a shop pays only for the features that it uses.
 */
final class ShopSearches {
  private ShopSearches() {}

  static ShopSearch of(Floor floor, ShopMethod method, CpSat cpSat) {
    JobShop shop = floor.shop;
    if (shop.objective() == Objective.TOTAL_PENALTY) {
      ShopMethod forLimits = method == ShopMethod.LOCAL_SEARCH ? method : ShopMethod.AUTO;
      return new TotalSearch(floor, method, plain -> of(new Floor(plain), forLimits, cpSat));
    }
    return TextbookSearch.suits(shop)
        ? new TextbookSearch(shop, method, cpSat)
        : new FloorSearch(floor, method, cpSat);
  }

  static Optional<String> refusal(JobShop shop, ShopMethod method) {
    if (shop.objective() == Objective.TOTAL_PENALTY) {
      return TotalSearch.refusal(shop, method);
    }
    return TextbookSearch.suits(shop)
        ? TextbookSearch.refusal(shop, method)
        : FloorSearch.refusal(shop, method);
  }
}
